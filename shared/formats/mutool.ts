// What `mutool show FILE outline` prints: a mark, a tab for each level, the title in quotes and a link.
import { fieldsOf } from '../outline/model';
import { pageTarget, type Target } from '../outline/target';
import { unescapeBytes } from './escapes';
import { mostLinesMatch, type Pages, type Reader, refuse } from './format';
import { readPageLink, unescaped, WEB_ADDRESS } from './page-links';
import { indentMeasure, readInteger } from './values';

/** The mark is "-" for an open item, "+" for a closed one and "|" for one without children. */
const LINE = /^([-+|])(\s+)"((?:[^"\\]|\\.)*)"\s+(\S.*)$/s;

function readTitle(escaped: string): string {
  return escaped.replace(
    /\\(?:u([\da-f]{4})|x([\da-f]{2})|[^])/gi,
    (escape, long?: string, short?: string) =>
      (long ?? short) ? String.fromCharCode(parseInt(long ?? short ?? '', 16)) : unescapeBytes(escape),
  );
}

function readTarget(link: string, pages: Pages, place: string): Target | undefined {
  if (link === '(null)') return undefined;
  if (WEB_ADDRESS.test(link)) return { kind: 'uri', uri: link };
  // Older versions write "#3,72,100", with a position whose direction changed between them.
  const [, page] = /^#(\d+)(?:,|$)/.exec(link) ?? [];
  if (page) return pageTarget(readInteger(page, 'page', place));
  if (link.startsWith('#'))
    return readPageLink(link, pages, place) ?? { kind: 'named', name: unescaped(link.slice(1)) };
  const [path = '', fragment = ''] = link.replace(/^file:(?:\/\/)?/, '').split('#');
  const file = unescaped(path);
  return /\.pdf$/i.test(file)
    ? { ...readPageLink(fragment, [], place), kind: 'remote', file }
    : { kind: 'launch', file };
}

export const mutool: Reader = {
  recognises: (source) => mostLinesMatch(source, /^[-+|]\s+".*"\s+(?:#|\(null\)|[a-z]+:)/s),

  read({ lines }, { pages }) {
    const indentOf = indentMeasure(lines.map(({ text }) => ({ text: text.slice(1) })));
    const rows = lines.map(({ text, place }) => {
      const [, mark, indent = '', title = '', link = ''] =
        LINE.exec(text) ?? refuse(place, 'expected "+", "-" or "|", a title in double quotes and a link');
      const fields = fieldsOf({
        title: readTitle(title),
        target: readTarget(link, pages, place),
        open: mark === '-',
      });
      return { ...fields, depth: indentOf(indent), place };
    });
    return { rows };
  },
};
