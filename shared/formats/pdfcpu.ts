import * as z from 'zod';
import { checkLimits } from '../limits';
import { fieldsOf, flatten, type Item, type Outline } from '../outline/model';
import { pageTarget } from '../outline/target';
import { type FileRow, type Format } from './format';
import { checked, parseJson } from './json-syntax';
import { pagesOrNearest, quoted } from './values';

const channel = z.number().min(0).max(1).default(0);
const bookmarkSchema = z.object({
  title: z.string(),
  page: z.int(),
  bold: z.boolean().optional(),
  italic: z.boolean().optional(),
  color: z.object({ R: channel, G: channel, B: channel }).nullish(),
  kids: z.array(z.unknown()).nullish(),
});
const fileSchema = z.object({ bookmarks: z.array(z.unknown()) });

interface Bookmark extends z.infer<typeof bookmarkSchema> {
  kids?: Bookmark[];
}

function toBookmarks(outline: Outline): Bookmark[] {
  const numbers = pagesOrNearest(flatten(outline));
  let index = 0;
  const convert = ({ title, bold, italic, color, children }: Item): Bookmark => ({
    title,
    page: numbers[index++] ?? 1,
    ...(bold && { bold }),
    ...(italic && { italic }),
    ...(color && { color: { R: color[0], G: color[1], B: color[2] } }),
    ...(children.length > 0 && { kids: children.map(convert) }),
  });
  return outline.map(convert);
}

function outOfOrder(bookmarks: Bookmark[], parentPage: number): Bookmark[] {
  return bookmarks.flatMap((bookmark, index) => [
    ...(bookmark.page < (bookmarks[index - 1]?.page ?? parentPage) ? [bookmark] : []),
    ...outOfOrder(bookmark.kids ?? [], bookmark.page),
  ]);
}

export const pdfcpu: Format = {
  extension: 'json',
  recognises: ({ text }) =>
    /^\s*\{/.test(text) && /[{,]\s*["']?bookmarks["']?\s*:\s*\[/.test(text) && !/"items"\s*:/.test(text),

  read(source) {
    const rows: FileRow[] = [];
    const readLevel = (nodes: unknown[], depth: number): void => {
      for (const node of nodes) {
        checkLimits(rows.length + 1, depth + 1);
        const place = `Item ${rows.length + 1}`;
        const { page, color, kids, ...fields } = checked(bookmarkSchema, node, place);
        const rgb = color ? ([color.R, color.G, color.B] as const) : undefined;
        rows.push({ ...fieldsOf({ ...fields, target: pageTarget(page), color: rgb }), depth, place });
        readLevel(kids ?? [], depth + 1);
      }
    };
    readLevel(checked(fileSchema, parseJson(source), 'The file').bookmarks, 0);
    return { rows };
  },

  write: (outline) => `${JSON.stringify({ bookmarks: toBookmarks(outline) }, null, 2)}\n`,

  caveats(outline) {
    const [first] = outOfOrder(toBookmarks(outline), 1);
    return first ? [`pdfcpu refuses items that are out of page order, such as ${quoted(first.title)}.`] : [];
  },
};
