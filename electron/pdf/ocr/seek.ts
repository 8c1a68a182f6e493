// Reads as few lines of a page as will answer a request.
import { beginsLike, keyOf } from '../../../shared/text';
import type { TextRequest } from '../../text/book';
import type { Layout } from './layout';
import type { InkLine } from './layout/lines';
import { widthOf } from './picture';
import { headingLines, looksLikeContents, marginLines, probeLines } from './skim';

/** Gives the text of each line. Reading a line again is free. */
type Read = (lines: readonly InkLine[]) => Promise<string[]>;

/** How many of the lines that may be headings are read: without titles, for the title of contents, and for each sought. */
const TRIED = { blindly: 9, forContents: 2, forAll: 5, forEach: 4 };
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

async function seek(layout: Layout, titles: readonly string[], read: Read): Promise<void> {
  const { lines } = layout;
  const missing = new Set(titles.map((title) => keyOf(title).replace(/^\d+(?=\D\D)/, '')).filter(Boolean));
  const margins = marginLines(layout);
  for (const [nth, line] of headingLines(layout)
    .slice(0, TRIED.forAll + TRIED.forEach * missing.size)
    .entries()) {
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
        await read(headingLines(layout).slice(0, TRIED.forAll));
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
  const headings = headingLines(layout).slice(0, sought ? TRIED.forContents : TRIED.blindly);
  const [probes, others] = await Promise.all([
    read(probeLines(layout)),
    read([...marginLines(layout), ...headings]),
  ]);
  if (looksLikeContents(layout, probes, others)) await read(layout.lines);
}
