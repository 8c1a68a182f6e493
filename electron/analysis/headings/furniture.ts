import type { PageText } from '../../text/book';
import { foliosIn, marginLines } from '../page/folios';
import { holdsCentreOf, type Box, enclose } from '../../text/frame';
import type { Line } from '../page/lines';
import { seriesOf } from '../../../shared/structure/page-numbers';
import { count, groupBy } from '../../../shared/statistics';
import { keyOf } from '../../../shared/text';
import type { Candidate } from './candidates';
import type { Norm } from './norm';

/** A line at the top or the bottom of a page. */
export interface Margin {
  page: number;
  box: Box;
  size: number;
  /** What it would share with the same running head on another page: its words, or how its folio counts. */
  marks: readonly string[];
}

/** Lines larger than this, in sizes of the text, are running heads only if they return unchanged. */
const LARGEST_HEAD = 1.15;
const SLOT_SAMPLE = 100;
const NEARBY = [-2, -1, 1, 2];

export function marginsOf(text: PageText, lines: readonly Line[], norm: Norm): Margin[] {
  return marginLines(text, lines).map((line) => {
    const { size } = line.style;
    const small = size <= LARGEST_HEAD * norm.size;
    const words = keyOf(small && !/^\S+\s+\d+$/.test(line.text) ? line.text.replace(/\d+/g, '') : line.text);
    // The number of a section is close to its title, and a folio is not.
    const folios =
      small && line.text.includes('\t') && line.right - line.left > norm.width / 2 ? foliosIn(line) : [];
    const marks = [words, ...folios.map((folio) => `${seriesOf(folio)} ${text.page - folio.value}`)];
    return { page: text.page, box: enclose([line]), size, marks: marks.filter(Boolean) };
  });
}

/** Leaves out running heads and feet. `margins` has those of each page, from page 1. */
export function withoutFurniture(
  candidates: readonly Candidate[],
  margins: readonly (readonly Margin[])[],
  norm: Norm,
): Candidate[] {
  const echoed = (own: Margin, steps: readonly number[]): boolean =>
    steps.some((step) =>
      margins[own.page - 1 + step]?.some(
        ({ box, size, marks }) =>
          Math.abs(box.top - own.box.top) < own.size &&
          Math.abs(size - own.size) < 0.15 * own.size &&
          marks.some((mark) => own.marks.includes(mark)),
      ),
    );
  const slotOf = ({ box, size }: Margin): string => `${Math.round(box.top / 3)} ${Math.round(size)}`;
  const slots = groupBy(margins.flat(), slotOf);
  const verdicts = new Map<string, boolean>();
  // A head that a one-page chapter shows only once is known by the place it shares with the others.
  const isHeadSlot = (slot: string): boolean => {
    if (!verdicts.has(slot)) {
      const lines = slots.get(slot)?.slice(0, SLOT_SAMPLE) ?? [];
      verdicts.set(slot, 2 * count(lines, (line) => echoed(line, NEARBY)) > lines.length + 1);
    }
    return verdicts.get(slot) === true;
  };

  return candidates.filter(({ page, boxes }) => {
    const margin = margins[page - 1]?.find(({ box }) => boxes.every((own) => holdsCentreOf(box, own)));
    if (!margin) return true;
    // A slide's title may return on the next slides, and counts once.
    if (margin.size > LARGEST_HEAD * norm.size) return !echoed(margin, [-2, -1]);
    return !echoed(margin, NEARBY) && !isHeadSlot(slotOf(margin));
  });
}
