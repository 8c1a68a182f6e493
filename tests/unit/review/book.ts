import { onTestFinished } from 'vitest';
import { Engine } from '../../../electron/documents/engine';
import { flatten, nest, type Outline } from '../../../shared/outline/model';
import { pageOf, pageTarget } from '../../../shared/outline/target';
import { buildBook, chapterPage, folio } from '../../builders/book';

const CHAPTERS = ['Tides', 'Dunes', 'Marshes', 'Cliffs'];
const CHAPTER_PAGES = 6;
export const PAGE_COUNT = 1 + CHAPTERS.length * CHAPTER_PAGES;

/** Titles that repeat, with and without a number, are what a wrong target meets by chance. */
export const HEADINGS = CHAPTERS.flatMap((name, index) => {
  const [number, page] = [index + 1, 2 + index * CHAPTER_PAGES];
  return [
    { title: `${number} ${name}`, page, depth: 0 },
    { title: `${number}.1 Life on the ${name.toLowerCase()}`, page: page + 1, depth: 1 },
    { title: `${number}.2 Summary`, page: page + 3, depth: 1 },
    { title: 'Exercises', page: page + 4, depth: 1 },
  ];
});

/** Each chapter has running heads, and ends with a blank page. */
export function openBook() {
  const pages = Array.from({ length: PAGE_COUNT }, (_, index) => {
    const page = index + 1;
    if (page % CHAPTER_PAGES === 1) return [];
    const chapter = HEADINGS.findLast((heading) => heading.depth === 0 && heading.page < page);
    const own = HEADINGS.filter((heading) => heading.page === page);
    const head =
      chapter && !own.some(({ depth }) => depth === 0)
        ? [
            { text: chapter.title, x: 60, y: 30 },
            { ...folio(page), x: 430, y: 30 },
          ]
        : [];
    return [...head, ...chapterPage(own.map(({ title }) => title))];
  });
  const engine = new Engine({ bytes: buildBook(pages), name: 'book.pdf' });
  onTestFinished(() => engine.close());
  return engine;
}

/** The book's outline, with each target off by so many pages. */
export const outlineOff = (by: (index: number) => number = () => 0) =>
  nest(
    HEADINGS.map(({ page, ...row }, index) => ({
      ...row,
      target: pageTarget(Math.max(1, Math.min(PAGE_COUNT, page + by(index)))),
    })),
  );

export const itemsIn = (outline: Outline) => flatten(outline).map(({ item }) => item);
export const pagesOf = (outline: Outline) => itemsIn(outline).map(({ target }) => pageOf(target));
export const RIGHT_PAGES = HEADINGS.map(({ page }) => page);
