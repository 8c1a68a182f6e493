// JSON as other tools and chat assistants write it: objects with a title and a page, nested or with a level.
import * as z from 'zod';
import { checkLimits } from '../limits';
import { type Color, fieldsOf } from '../outline/model';
import { type FileRow, type Reader, refuse } from './format';
import { checked, hasKey, OBJECT_START, parseJson } from './json-syntax';
import { pageFields } from './rows';
import { quoted, readColor, readInteger } from './values';

type Node = Record<string, unknown>;

/** In lower case and without punctuation, each list with the best first. */
const KEYS = {
  title: ['title', 'name', 'text', 'heading', 'label', 'caption', 'chaptertitle', 'sectiontitle', '标题'],
  page: [
    'page',
    'pagenumber',
    'pagenum',
    'pageno',
    'startpage',
    'pagestart',
    'firstpage',
    'destpageposfrom1',
    'pages',
    '页码',
  ],
  level: ['level', 'depth', 'indent'],
};

const channel = z.number().min(0).max(1).default(0);
const styleSchema = z.object({
  open: z.boolean().nullish(),
  bold: z.boolean().nullish(),
  italic: z.boolean().nullish(),
});
const colorSchema = z.object({ R: channel, G: channel, B: channel });

const isNode = (value: unknown): value is Node => value instanceof Object && !Array.isArray(value);
const plainKey = (key: string): string => key.toLowerCase().replace(/[_\s-]/g, '');

function valueOf(node: Node, field: keyof typeof KEYS): unknown {
  const values = new Map(Object.entries(node).map(([key, value]) => [plainKey(key), value]));
  return values.get(KEYS[field].find((key) => values.has(key)) ?? '');
}

/** Whatever its name, a list of objects holds the children. So no branch can be lost to a name that is not known. */
function listsIn(node: Node): [string, unknown[]][] {
  return Object.entries(node).filter(
    (entry): entry is [string, unknown[]] =>
      Array.isArray(entry[1]) &&
      (entry[1].some(isNode) || (/child|kids|^sub|sections/i.test(entry[0]) && entry[1].length > 0)),
  );
}

function colorOf({ color }: Node, place: string): Color | undefined {
  if (typeof color === 'string') return readColor(color, place);
  if (Array.isArray(color)) return checked(z.tuple([channel, channel, channel]), color, place);
  if (!color) return undefined;
  const { R, G, B } = checked(colorSchema, color, place);
  return [R, G, B];
}

function pageOf(node: Node, place: string): ReturnType<typeof pageFields> {
  const page = valueOf(node, 'page');
  const unknown = Object.keys(node).find((key) => /page|dest|target|^p$/i.test(key) && node[key] !== null);
  if (page === undefined && unknown)
    refuse(
      place,
      `${quoted(unknown)} is not a key that Dogear knows; give the page as "page", counted from 1`,
    );
  if (page === undefined || page === null || page === -1) return {};
  if (typeof page !== 'number' && typeof page !== 'string') refuse(place, 'the page must be a number');
  return pageFields(String(page), place);
}

/** The list of items, which may lie within objects that describe the book. */
function topLevel(json: unknown): unknown[] {
  let node = json;
  while (isNode(node) && valueOf(node, 'page') === undefined) {
    if (Object.entries(node).some(([key, value]) => /offset/i.test(key) && value))
      refuse('The file', 'an offset within JSON is not read; remove it, and give the offset when you import');
    const lists = listsIn(node).filter(([, list]) =>
      list.some((item) => isNode(item) && valueOf(item, 'title') !== undefined),
    );
    if (lists.length > 0) return lists.flatMap(([, list]) => list);
    const inner = Object.values(node).filter(isNode);
    node = inner.length === 1 ? inner[0] : undefined;
  }
  if (isNode(node) && listsIn(node).length > 0 && valueOf(node, 'title') === undefined)
    return listsIn(node).flatMap(([, list]) => list);
  if (Array.isArray(node) || isNode(node)) return [node].flat();
  return refuse('The file', 'the JSON holds no list of items with a "title" and a "page"');
}

export const nestedJson: Reader = {
  // Dogear's and cpdf's own files must fail by their own rules, or a slip in one would lose its targets.
  recognises: ({ text }) =>
    OBJECT_START.test(text.replace(/^\s*\[/, '')) &&
    !hasKey(text, 'target') &&
    (!hasKey(text, 'items') || (hasKey(text, '\\w*page\\w*') && !/^\s*\{\s*"version"/.test(text))),

  read(source) {
    const rows: FileRow[] = [];
    const readLevel = (nodes: readonly unknown[], least: number, nesting: number): void => {
      for (const node of nodes) {
        checkLimits(rows.length + 1, nesting);
        const title = isNode(node) ? valueOf(node, 'title') : undefined;
        const number = `Item ${rows.length + 1}`;
        if (!isNode(node) || (typeof title !== 'string' && typeof title !== 'number'))
          refuse(number, 'expected an object with a "title" and a "page"');
        const place = `${number}, ${quoted(String(title))}`;
        const level = valueOf(node, 'level');
        const depth =
          least +
          (typeof level === 'number' || typeof level === 'string'
            ? Math.max(0, readInteger(String(level), 'level', place))
            : 0);
        const { open, bold, italic } = checked(styleSchema, node, place);
        const fields = fieldsOf({
          title: String(title),
          open: open === true,
          bold: bold === true,
          italic: italic === true,
          color: colorOf(node, place),
        });
        rows.push({ ...fields, ...pageOf(node, place), depth, place });
        for (const [, children] of listsIn(node)) readLevel(children, depth + 1, nesting + 1);
      }
    };
    readLevel(topLevel(parseJson(source)), 0, 1);
    return { rows, pageless: rows.every(({ target, label }) => !target && !label) };
  },
};
