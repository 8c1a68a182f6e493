import { median } from '../../../../shared/statistics';
import { type Box, enclose } from '../../../text/frame';
import { heightOf, widthOf } from '../picture';
import { absorb, type Mark } from './marks';

/** The marks that stand over one another: a letter with its accent, the strokes of an ideograph. */
export interface Glyph extends Mark {
  isDot: boolean;
}

// In heights of the line's tall letters.
const DOT = 0.45;
const HEAVY_DOT = 0.6;
const SPECK = 0.2;
/** A full stop is never further from its word, not even from a narrow 1. */
const DETACHED = 0.6;
const WORD_GAP = 1.2;
/** The widths of the ideograph for "one", and of a long dash. */
const BAR = { least: 0.75, most: 1.7 };
/** A Chinese dash, and that ideograph after it. */
const LONGEST_DASH = 4.5;

const SHORTEST_LEADER = 4;
const SOLID = 0.62;
const TALLER = 1.4;

/** `marks` come from the left. */
export function toGlyphs(marks: readonly Mark[], ascent: number): Glyph[] {
  const glyphs: Glyph[] = [];
  for (const mark of marks) {
    const [last, width, height] = [glyphs.at(-1), widthOf(mark), heightOf(mark)];
    const isBlob = Math.max(width, height) < HEAVY_DOT * ascent && mark.ink > SOLID * width * height;
    const isFlat = isBlob || height < DOT * ascent;
    if (!last || last.right - mark.left < Math.min(widthOf(mark), widthOf(last)) / 2) {
      glyphs.push({ ...mark, isDot: isFlat });
      continue;
    }
    // A speck over a dot leaves it a dot, but flat strokes over one another make an ideograph.
    last.isDot &&= isFlat && Math.min(widthOf(mark), widthOf(last)) < DOT * ascent;
    absorb(last, mark);
  }
  return glyphs;
}

/** Takes out the rows of dots and the specks, which would be read as letters. */
export function splitLeaders(glyphs: readonly Glyph[], ascent: number): { glyphs: Glyph[]; leaders: Box[] } {
  const isBar = (glyph: Glyph): boolean =>
    widthOf(glyph) > BAR.least * ascent && widthOf(glyph) < BAR.most * ascent;
  const isSpeck = (glyph: Glyph): boolean => Math.max(widthOf(glyph), heightOf(glyph)) < SPECK * ascent;
  const kept: Glyph[] = [];
  const leaders: Box[] = [];
  let dots: Glyph[] = [];

  const settle = (next: Glyph | undefined): void => {
    const [before, first] = [kept.at(-1), dots[0]];
    if (!first) return;
    const gapBefore = (dot: Glyph): number => (dot.left - (before?.right ?? -Infinity)) / ascent;
    const level = median(dots.map(({ bottom }) => bottom)) ?? 0;
    const inRow = dots.filter(({ bottom }) => Math.abs(bottom - level) < SPECK * ascent);
    const isDash =
      before &&
      next &&
      next.left - before.right < LONGEST_DASH * ascent &&
      dots.every((dot) => widthOf(dot) > BAR.least * ascent);
    const isLeader =
      !isDash &&
      (inRow.length >= SHORTEST_LEADER ||
        dots.some((dot) => widthOf(dot) > 2 * BAR.most * ascent) ||
        (before && inRow.length > 1 && gapBefore(inRow.at(-1) as Glyph) > 2 * WORD_GAP));
    if (!isLeader)
      kept.push(
        ...dots.filter(
          (dot) =>
            gapBefore(dot) < DETACHED ||
            isBar(dot) ||
            isDash ||
            (!isSpeck(dot) &&
              Math.min(gapBefore(dot), ((next?.left ?? Infinity) - dot.right) / ascent) < WORD_GAP),
        ),
      );
    else if (before || next) {
      // The last stroke of a title may look like a dot, but does not stand in their row.
      const isStroke =
        gapBefore(first) < DETACHED &&
        (!inRow.includes(first) || (isBar(first) && !dots.slice(1).some(isBar)));
      if (isStroke && dots.length > 1) kept.push(dots.shift() as Glyph);
      // So may a small letter that is clogged with ink, but it is taller.
      const usual = median(dots.map(heightOf)) ?? 0;
      const isLetter = (dot: Glyph | undefined): dot is Glyph =>
        dot !== undefined && heightOf(dot) > Math.max(DOT * ascent, TALLER * usual);
      while (isLetter(dots[0]) && dots[0].left - (kept.at(-1)?.right ?? -Infinity) < DETACHED * ascent)
        kept.push(dots.shift() as Glyph);
      leaders.push(enclose(dots));
    }
    dots = [];
  };
  for (const glyph of glyphs) {
    if (glyph.isDot) dots.push(glyph);
    else {
      settle(glyph);
      kept.push(glyph);
    }
  }
  settle(undefined);
  return { glyphs: kept, leaders };
}
