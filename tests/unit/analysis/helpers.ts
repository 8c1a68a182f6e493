import { expect, onTestFinished } from 'vitest';
import { Engine } from '../../../electron/documents/engine';
import type { Source } from '../../../shared/generate/proposal';
import { type ContentsSettings, DEFAULT_SETTINGS } from '../../../shared/generate/settings';
import { flatten, type Outline } from '../../../shared/outline/model';
import { pageOf } from '../../../shared/outline/target';
import { type BookOptions, buildBook, chapterPage, folio, outdent, type Text } from '../../builders/book';

export function open(pages: Text[][], options?: BookOptions) {
  const engine = new Engine({ bytes: buildBook(pages, options), name: 'book.pdf' });
  onTestFinished(() => engine.close());
  return engine;
}

export const settingsWith = (contents: Partial<ContentsSettings> = {}) => ({
  ...DEFAULT_SETTINGS,
  contents: { ...DEFAULT_SETTINGS.contents, ...contents },
});

export const propose = (
  engine: Engine,
  contents?: Partial<ContentsSettings>,
  from: Source | 'auto' = 'contents',
) => engine.generate({ from, settings: settingsWith(contents) }, {});

/** An outline as lines such as `  1.1 Scope @4`, each with its doubt. */
export const show = (outline: Outline) =>
  flatten(outline).map(
    ({ item, depth }) =>
      `${'  '.repeat(depth)}${item.title} @${pageOf(item.target)}${item.doubt ? ` (${item.doubt})` : ''}`,
  );

export const read = async (engine: Engine, contents?: Partial<ContentsSettings>) =>
  show((await propose(engine, contents)).outline);

/** What a physical page prints as its number. */
export type Numbering = (page: number) => string | number | null;

/**
 * The given pages, then pages of running text with the headings of `outline`, written as `show` writes it.
 * Unless told otherwise, these are numbered from 1.
 */
export function withChapters(
  front: Text[][],
  outline: string,
  numbering: Numbering = (page) => page - front.length,
): Text[][] {
  const headings = outdent(outline).map((line) => /^ *(.*) @(\d+)/.exec(line) ?? []);
  const last = Math.max(...headings.map(([, , page]) => Number(page))) + 1;
  const body = Array.from({ length: last - front.length }, (_, index) => {
    const page = front.length + index + 1;
    const number = numbering(page);
    const own = headings.filter(([, , at]) => Number(at) === page).map(([, text = '']) => text);
    return [...chapterPage(own), ...(number === null ? [] : [folio(number)])];
  });
  return [...front, ...body];
}

/** Builds a book with this front matter and these headings, and expects the contents to be read as them. */
export async function expectOutline(
  front: Text[][],
  outline: string,
  options: BookOptions & { numbering?: Numbering } = {},
) {
  expect(await read(open(withChapters(front, outline, options.numbering), options))).toEqual(
    outdent(outline),
  );
}

export const SHORE = `
  *1 Tides|1
    1.1 Spring tides|2
    1.2 Neap tides|4
  *2 Dunes|5
    2.1 Marram grass|5
    2.2 Slacks|7`;

/** The outline of `SHORE` in a book whose page 1 is this physical page. */
export const shoreOutline = (first = 2) =>
  SHORE.replaceAll('*', '').replace(/\|(\d+)/g, (_, page) => ` @${Number(page) + first - 1}`);
