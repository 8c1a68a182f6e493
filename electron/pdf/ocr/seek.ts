// Reads as few lines of a page as will answer a request.
import { groupBy } from '../../../shared/statistics';
import { isOtherListTitle } from '../../../shared/structure/vocabulary';
import { beginsLike, keyOf, UNSPACED } from '../../../shared/text';
import type { TextRequest } from '../../text/book';
import type { Layout } from './layout';
import { widthOf } from './picture';
import { headingLines, looksLikeContents, marginLines, mayBeTitle, type Read, readProbes } from './skim';

/** How many of the lines that may be headings are read: without titles, for the title of contents, after a running head, and of the long ones. */
const TRIED = { blindly: 9, forContents: 2, besideHead: 3, runIn: 2 };
/** Reading costs by the width. This much is read for the titles that are sought, in heights of tall letters. */
const WIDTH_TRIED = { forAll: 110, forEach: 30, perLine: 2 };
const LIKENESS = 0.7;
/** A heading's first line has at least this many of its title's letters, and at most this many before them. */
const FIRST_LINE = { least: 5, number: 12 };
const LONGEST_HEADING = 4;

/** How many letters of the title's key the line holds, when it starts with them or with a number and them. */
function opening(line: string, title: string): number {
  for (let skip = 0; skip <= Math.min(FIRST_LINE.number, line.length); skip++) {
    const length = Math.min(title.length, line.length - skip);
    if (length < Math.min(FIRST_LINE.least, title.length)) break;
    if (beginsLike(line.slice(skip), title.slice(0, length), LIKENESS).likeness >= LIKENESS) return length;
  }
  return 0;
}

/** The widest that a heading may be with its number, in heights of its tall letters. */
function widthAtMost(title: string): number {
  return UNSPACED.test(title) ? 1.3 * (title.length + 6) : title.length + FIRST_LINE.number;
}

async function seek(layout: Layout, titles: readonly string[], read: Read): Promise<void> {
  const { lines } = layout;
  const missing = new Set(titles.map((title) => keyOf(title).replace(/^\d+(?=\D\D)/, '')).filter(Boolean));
  const margins = marginLines(layout);
  const widest = Math.max(...titles.map(widthAtMost));
  const byWidth = groupBy(headingLines(layout), (line) => widthOf(line) < widest * line.ascent);
  let budget = WIDTH_TRIED.forAll + WIDTH_TRIED.forEach * missing.size;
  const tried = [
    ...(byWidth.get(true) ?? []).filter(
      (line) => (budget -= WIDTH_TRIED.perLine + widthOf(line) / line.ascent) > -widest / 2,
    ),
    ...(byWidth.get(false) ?? []).slice(0, titles.some((title) => UNSPACED.test(title)) ? 0 : TRIED.runIn),
  ];
  for (const [nth, line] of tried.entries()) {
    if (!missing.size) return;
    const key = keyOf((await read([line])).join());
    const index = lines.indexOf(line);
    for (const title of missing) {
      let length = opening(key, title);
      if (!length) continue;
      // "Chapter 3" may stand on a line of its own.
      const above = lines[index - 1];
      if (above && widthOf(above) < FIRST_LINE.number * above.ascent) await read([above]);
      for (const next of lines.slice(index + 1, index + LONGEST_HEADING))
        if (length < title.length - 1) length += keyOf((await read([next])).join()).length;
      // In the margin it may be a running head, over the heading itself; and a long line may only mention it.
      if (margins.includes(line) && nth < TRIED.forContents)
        await read(headingLines(layout).slice(0, TRIED.besideHead));
      else if (key.length > 2 * title.length + FIRST_LINE.number) continue;
      missing.delete(title);
    }
  }
}

export async function readAsNeeded(
  layout: Layout,
  detail: TextRequest['detail'],
  sought: readonly string[] | undefined,
  read: Read,
): Promise<void> {
  if (detail === 'words') return void (await read(layout.lines));
  if (detail === 'margins') return void (await read(marginLines(layout)));
  if (sought?.length)
    return void (await Promise.all([read(marginLines(layout)), seek(layout, sought, read)]));
  const headings = sought
    ? headingLines(layout)
        .slice(0, TRIED.forContents)
        .filter((line) => mayBeTitle(line, layout))
    : headingLines(layout).slice(0, TRIED.blindly);
  const skimmed = [...marginLines(layout), ...headings];
  const others = await read(skimmed);
  const [first] = layout.lines;
  if (first?.cells.length === 1 && isOtherListTitle(others[skimmed.indexOf(first)] ?? '')) return;
  if (looksLikeContents(layout, await readProbes(layout, read), others)) await read(layout.lines);
}
