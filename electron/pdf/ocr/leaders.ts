import { type Box, enclose } from '../../text/frame';
import type { Mark } from './marks';

// In heights of the line's tall letters.
const DOT = 0.36;
const SPECK = 0.2;
const ON_BASELINE = 0.15;
/** A full stop is never further from its word, not even from a narrow 1. */
const DETACHED = 0.45;

const SHORTEST_LEADER = 4;

/** Takes out the rows of dots and the specks, which Tesseract would read as letters. `marks` come from the left. */
export function splitLeaders(
  marks: readonly Mark[],
  baseline: number,
  ascent: number,
): { marks: Mark[]; leaders: Box[] } {
  const isFlat = ({ top, bottom }: Mark): boolean => bottom - top < DOT * ascent;
  const isTiny = ({ left, top, right, bottom }: Mark): boolean =>
    Math.max(right - left, bottom - top) < SPECK * ascent;
  const isOnBaseline = ({ bottom }: Mark): boolean => Math.abs(bottom - baseline) < ON_BASELINE * ascent;
  // An accent, or the dot of an i or a colon, stands over or under a neighbour.
  const isAccent = (mark: Mark, index: number): boolean =>
    marks
      .slice(Math.max(0, index - 2), index + 3)
      .some(
        (other) =>
          other !== mark && !isFlat(other) && other.left < mark.right + 2 && other.right > mark.left - 2,
      );

  const kept: Mark[] = [];
  const leaders: Box[] = [];
  let dots: Mark[] = [];
  const settle = (): void => {
    const [first] = dots;
    const gap = ((first?.left ?? 0) - Math.max(...kept.slice(-2).map(({ right }) => right))) / ascent;
    const grounded = dots.filter(isOnBaseline);
    if (dots.length >= SHORTEST_LEADER || (gap > DETACHED && kept.length > 0 && grounded.length > 1))
      leaders.push(enclose(dots));
    else kept.push(...dots.filter((dot) => !isTiny(dot) || (gap <= DETACHED && grounded.length > 0)));
    dots = [];
  };
  marks.forEach((mark, index) => {
    if (isFlat(mark) && (isOnBaseline(mark) || !isAccent(mark, index))) dots.push(mark);
    else {
      settle();
      kept.push(mark);
    }
  });
  settle();
  return { marks: kept, leaders };
}
