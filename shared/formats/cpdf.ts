import { fieldsOf, flatten } from '../outline/model';
import { destinationOf, pageTarget, type Target } from '../outline/target';
import { type Format, mostLinesMatch, refuse, toLines } from './format';
import { oneLine, readInteger, readView, writeView } from './values';

const LINE = /^\s*(\S+)\s+"((?:[^"\\]|\\.)*)"\s+(\S+)(\s+open)?(?:\s+"(.*)")?$/s;

function quote(text: string): string {
  return `"${text.replace(/[\\"]/g, '\\$&').split('\n').map(oneLine).join('\\n')}"`;
}

function unquote(text: string): string {
  return text.replace(/\\([\\"n])/g, (_, character: string) => (character === 'n' ? '\n' : character));
}

function unquotePdf(text: string): string {
  return text.replace(/\\([\\()])/g, '$1');
}

/** The destination is in PDF syntax: an array, a name as a string, or an action. */
function readTarget(page: number, destination: string, place: string): Target | undefined {
  const uri = /\/URI\s*\(((?:[^\\)]|\\.)*)\)/.exec(destination)?.[1];
  if (uri !== undefined) return { kind: 'uri', uri: unquotePdf(uri) };
  const view = /\[[^/[\]]*(\/(?:XYZ|Fit)[^[\]]*)\]/.exec(destination)?.[1];
  if (page !== 0) return pageTarget(page, view ? readView(view, place) : undefined);
  const name = /^\((.*)\)$/.exec(destination)?.[1];
  return name ? { kind: 'named', name: unquotePdf(name) } : undefined;
}

export const cpdf: Format = {
  extension: 'txt',
  recognises: (source) =>
    /^\s*[0０]\s+"/.test(source.text) && mostLinesMatch(source, /^\s*\p{Nd}+\s+".*"\s+\S/su),

  read: ({ lines }) => ({
    rows: lines.map(({ text, place }) => {
      const [, level = '', title = '', page = '', open, destination = ''] =
        LINE.exec(text) ?? refuse(place, 'expected a level, a title in double quotes and a page');
      const target = readTarget(readInteger(page, 'page', place), unquote(destination), place);
      return {
        ...fieldsOf({ title: unquote(title), target, open: Boolean(open) }),
        depth: readInteger(level, 'level', place),
        place,
      };
    }),
  }),

  write: (outline) =>
    toLines(
      flatten(outline).map(({ item, depth }) => {
        const destination = destinationOf(item.target);
        const view = destination ? ` "[${destination.page} /${writeView(destination)}]"` : '';
        return `${depth} ${quote(item.title)} ${destination?.page ?? 0}${item.open ? ' open' : ''}${view}`;
      }),
    ),
};
