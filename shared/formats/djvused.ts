// What `djvused -e print-outline` prints: (bookmarks ("Title" "#3" ("Child" "#4"))).
import { checkLimits } from '../limits';
import { pageTarget, type Target } from '../outline/target';
import { decodeRuns, unescapeBytes } from './escapes';
import { type FileRow, lineFinder, type Reader, refuse } from './format';
import { WEB_ADDRESS } from './page-links';
import { quoted } from './values';

const START = /^\s*\(\s*bookmarks(?=\s*[()])/;
const STRING = String.raw`"([^"\\]*(?:\\[^][^"\\]*)*)"`;
/** The start of an entry, or the end of one. */
const STEP = String.raw`\(\s*${STRING}\s*${STRING}|\)`;

function readTarget(address: string, place: string): Target | undefined {
  const [, page] = /^(?:#|\?(?:djvuopts&)?page=)(\d{1,9})$/i.exec(address) ?? [];
  if (page) return pageTarget(Number(page));
  if (WEB_ADDRESS.test(address)) return { kind: 'uri', uri: address };
  return /^#?$/.test(address)
    ? undefined
    : refuse(
        place,
        `${quoted(address)} names a page of the DjVu file, where a number such as "#3" is needed`,
      );
}

export const djvused: Reader = {
  recognises: ({ text }) => START.test(text),

  read({ text }) {
    const placeAt = lineFinder(text);
    const [space, step] = [/\s*/y, new RegExp(STEP, 'y')];
    const rows: FileRow[] = [];
    let at = START.exec(text)?.[0].length ?? refuse('Line 1', 'expected "(bookmarks"');
    const skipSpace = (): number => {
      space.lastIndex = at;
      return (at += space.exec(text)?.[0].length ?? 0);
    };
    for (let depth = 0; depth >= 0; at = step.lastIndex) {
      const place = placeAt((step.lastIndex = skipSpace()));
      const [, title, address = ''] =
        step.exec(text) ?? refuse(place, 'expected a closing bracket, or an entry such as ("Title" "#3")');
      if (title === undefined) depth--;
      else {
        const target = readTarget(unescapeBytes(address), place);
        const row = {
          title: decodeRuns(unescapeBytes(title)),
          ...(target && { target }),
          depth: depth++,
          place,
        };
        checkLimits(rows.push(row), depth);
      }
    }
    if (skipSpace() < text.length) refuse(placeAt(at), 'there is more after the last closing bracket');
    return { rows };
  },
};
