import { flatten, type Item, type Outline } from '../outline/model';
import type { Format } from './format';
import { hasKey, OBJECT_START } from './json-syntax';
import { toJsonText } from './json-text';
import { nestedJson } from './nested-json';
import { pagesOrNearest, quoted } from './values';

interface Bookmark {
  title: string;
  page: number;
  bold?: boolean;
  italic?: boolean;
  color?: { R: number; G: number; B: number };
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
    OBJECT_START.test(text) && hasKey(text, 'bookmarks') && !hasKey(text, 'items|children|pageNumber|target'),
  read: nestedJson.read,
  write: (outline) => `${toJsonText({ bookmarks: toBookmarks(outline) }, 2)}\n`,

  caveats(outline) {
    const [first] = outOfOrder(toBookmarks(outline), 1);
    return first ? [`pdfcpu refuses items that are out of page order, such as ${quoted(first.title)}.`] : [];
  },
};
