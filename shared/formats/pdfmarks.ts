// Adobe's pdfmark operator, which Ghostscript and Distiller read: [/Count 1 /Page 3 /Title (Tides) /OUT pdfmark
import { fieldsOf, flatten, type Item } from '../outline/model';
import { destinationOf, pageTarget, type PageTarget, type Target } from '../outline/target';
import { type FileRow, type Format, refuse, toLines } from './format';
import { type Mark, marksIn, type Operand, pairsOf, wordOf, writeString } from './postscript';
import { readChannels, readInteger, readView, rounded, writeView } from './values';

type Fields = Mark['fields'];

const [ITALIC, BOLD] = [1, 2];

const textOf = (operand: Operand | undefined): string | undefined =>
  operand && 'text' in operand ? operand.text : wordOf(operand)?.replace(/^\//, '');

const wordsOf = (operand: Operand | undefined): string[] =>
  Array.isArray(operand) ? operand.map((element) => wordOf(element) ?? '') : [];

function integerAt({ fields, place }: Mark, key: string): number {
  return fields.has(key) ? readInteger(wordOf(fields.get(key)) ?? '', key, place) : 0;
}

/** Page 0 is the operator's way to say "none". */
function destinationIn(mark: Mark): PageTarget | undefined {
  const [page, view] = [integerAt(mark, '/Page'), wordsOf(mark.fields.get('/View'))];
  return page === 0
    ? undefined
    : pageTarget(page, view.length ? readView(view.join(' '), mark.place) : undefined);
}

function readTarget(
  mark: Mark,
  named: ReadonlyMap<string | undefined, PageTarget | undefined>,
): Target | undefined {
  const action = mark.fields.get('/Action');
  const fields: Fields = Array.isArray(action) ? pairsOf(action, mark.place) : mark.fields;
  const [uri, file, name] = ['/URI', '/File', '/Dest'].map((key) => textOf(fields.get(key)));
  if (uri !== undefined) return { kind: 'uri', uri };
  if (file !== undefined)
    return wordOf(action) === '/Launch'
      ? { kind: 'launch', file }
      : { ...(name ? { name } : destinationIn(mark)), kind: 'remote', file };
  return name ? (named.get(name) ?? { kind: 'named', name }) : destinationIn(mark);
}

function writeTarget(target: Target | undefined): string {
  if (target?.kind === 'uri') return `/Action << /Subtype /URI /URI ${writeString(target.uri)} >>`;
  const destination = destinationOf(target);
  return destination ? `/Page ${destination.page} /View [/${writeView(destination)}]` : '/Page 0';
}

function writeItem({ title, target, open, bold, italic, color, children }: Item): string {
  const flags = (bold ? BOLD : 0) + (italic ? ITALIC : 0);
  return [
    `[/Title ${writeString(title)}`,
    children.length > 0 && `/Count ${open ? children.length : -children.length}`,
    writeTarget(target),
    color && `/C [${color.map(rounded).join(' ')}]`,
    flags > 0 && `/F ${flags}`,
    '/OUT pdfmark',
  ]
    .filter(Boolean)
    .join(' ');
}

export const pdfmarks: Format = {
  extension: 'ps',
  recognises: ({ text }) =>
    /^[ \t]*(?:\[|mark\s)\s{0,80}\/[A-Z]/m.test(text) && /\/OUT\s+pdfmark\s*(?:%.*)?$/m.test(text),

  read({ text }) {
    const marks = marksIn(text, ['/OUT', '/DEST']);
    const named = new Map(
      marks
        .filter(({ kind }) => kind === '/DEST')
        .map((mark) => [textOf(mark.fields.get('/Dest')), destinationIn(mark)]),
    );
    // /Count is the number of an item's own children, and negative if it is closed.
    const parents: { awaited: number; place: string }[] = [];
    const rows = marks
      .filter(({ kind }) => kind === '/OUT')
      .map((mark): FileRow => {
        const { fields, place } = mark;
        while (parents.at(-1)?.awaited === 0) parents.pop();
        const [parent, depth] = [parents.at(-1), parents.length];
        if (parent) parent.awaited--;
        const [children, flags] = [integerAt(mark, '/Count'), integerAt(mark, '/F')];
        parents.push({ awaited: Math.abs(children), place });
        const color = wordsOf(fields.get('/C') ?? fields.get('/Color'));
        const own = fieldsOf({
          title: textOf(fields.get('/Title')) ?? refuse(place, 'the bookmark has no /Title'),
          target: readTarget(mark, named),
          open: children > 0,
          bold: (flags & BOLD) > 0,
          italic: (flags & ITALIC) > 0,
          color: color.length ? readChannels(color, place) : undefined,
        });
        return { ...own, depth, place };
      });
    const unfinished = parents.find(({ awaited }) => awaited > 0);
    if (unfinished) refuse(unfinished.place, '/Count promises more children than follow');
    return { rows };
  },

  write: (outline) => toLines(flatten(outline).map(({ item }) => writeItem(item))),
};
