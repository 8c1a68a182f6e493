// Rows are lost to OCR, to garbled fonts and to pictures of text. The numbers of the body's headings bring them back.
import type { SpecialTerm } from '../../../shared/generate/settings';
import type { Line } from '../page/lines';
import { aimAt } from '../targets/locate';
import { parseSectionNumber } from '../../../shared/structure/section-numbers';
import type { Reader } from '../page/reader';
import type { Sighting } from '../targets/sighting';
import { range } from '../../../shared/statistics';
import { joinWrapped } from '../../../shared/text';
import type { Located } from './read';
import { headingLines } from './recognised/heading-lines';
import { successors } from './recognised/numbers';

/** A greater step between two entries, in units of the font size, may hide a line that was not recognised. */
const BLANK = 3;
const LONGEST_GAP_PAGES = 12;
const LONGEST_SCANNED_GAP = 4;
const LARGER = 1.05;
const SUBSECTION = /^(\d{1,2}(?:\.\d{1,2})+)\.?\s+[\p{Lu}\d"“'‘]/u;

function pathOf({ number }: Located): number[] | null {
  const path = number?.path.map(Number);
  if (!path || path.includes(NaN)) return null;
  // "2.0" is chapter 2.
  return path.length > 1 && path.at(-1) === 0 ? path.slice(0, -1) : path;
}

/** Whether `path` comes right after `before`: as its first child, or as the next at its level or above. */
function succeeds(path: readonly number[], before: readonly number[]): boolean {
  return successors(before).some((next) => next.join() === path.join());
}

function hasBlankBetween({ rows }: Located, { rows: [below] }: Located): boolean {
  const { column, line } = rows.at(-1) ?? rows[0];
  return column === below.column ? below.line.baseline - line.baseline > BLANK * line.style.size : column.ocr;
}

function liesBetween(page: number, { top, bottom }: Line, from: Sighting, to: Sighting): boolean {
  const below = page > from.page || top > (from.lines.at(-1)?.top ?? 0);
  return below && (page < to.page || bottom < (to.lines[0]?.top ?? 0));
}

/** The numbered headings in the body between two entries that carry on the numbering of the first, down to `depth`. */
export async function lostBetween(
  reader: Reader,
  [before, after]: readonly [Located, Located],
  depth: number,
  terms: readonly SpecialTerm[],
): Promise<Located[]> {
  const [from, to, end] = [before.sighting, after.sighting, pathOf(after)];
  const isRecognised = before.rows[0].column.ocr;
  let path = pathOf(before);
  if (!from || !to || !path || to.page - from.page > LONGEST_GAP_PAGES) return [];
  // Dogear's own reading loses few lines, and takes long: it looks only where a number is plainly missing.
  if (await reader.isScan()) {
    if (!end || end.length < 2 || succeeds(end, path) || to.page - from.page > LONGEST_SCANNED_GAP) return [];
  } else if ((end ? succeeds(end, path) : !isRecognised) && !hasBlankBetween(before, after)) return [];

  const lost: Located[] = [];
  for (const page of range(from.page, to.page)) {
    const body = await reader.body(page);
    for (const [index, line] of body.lines.entries()) {
      const own = SUBSECTION.exec(line.text)?.[1]?.split('.').map(Number);
      if (!own || own.length > depth || !succeeds(own, path) || own.join() === end?.join()) continue;
      const runningHead = body.margins.includes(line) && !/\p{Ll}/u.test(line.text);
      const standsOut = isRecognised || line.style.bold || line.style.size > LARGER * body.bodySize;
      if (runningHead || !standsOut || !liesBetween(page, line, from, to)) continue;
      const lines = headingLines(body, index);
      const title = joinWrapped(lines.map(({ text }) => text));
      const found = {
        label: null,
        placement: null,
        sighting: undefined,
        target: aimAt(body, lines),
        doubt: undefined,
      };
      lost.push({
        ...found,
        rows: before.rows,
        title,
        number: parseSectionNumber(title, terms),
        recovered: true,
      });
      path = own;
    }
  }
  return lost;
}

export const deepestNumber = (entries: readonly Located[]): number =>
  Math.max(...entries.map(({ number }) => number?.path.length ?? 0));

/** For typeset contents. */
export async function withLost(
  reader: Reader,
  entries: readonly Located[],
  terms: readonly SpecialTerm[],
): Promise<Located[]> {
  const depth = deepestNumber(entries);
  const listed = new Set(entries.map(({ number }) => number?.path.join()));
  const whole: Located[] = [];
  for (const [index, entry] of entries.entries()) {
    const before = entries[index - 1];
    const lost = before && depth > 1 ? await lostBetween(reader, [before, entry], depth, terms) : [];
    whole.push(...lost.filter(({ number }) => !listed.has(number?.path.join())), entry);
  }
  return whole;
}
