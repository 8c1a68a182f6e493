import { count, groupBy } from '../../../shared/statistics';
import { seriesOf } from '../../../shared/structure/page-numbers';
import { withoutContinuation } from '../../../shared/structure/vocabulary';
import { keyOf } from '../../../shared/text';
import type { PageText } from '../../text/book';
import { type Box, enclose, frameSize, holdsCentreOf } from '../../text/frame';
import { foliosIn, marginLines } from '../page/folios';
import type { Line } from '../page/lines';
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
/** Banners stand in this upper share of the page. */
const BANNER_ZONE = 0.3;
const NEARBY = [-2, -1, 1, 2];
/** What stands at one place on this many pages, and on this share of them, heads the document and no section. */
const THROUGHOUT = { pages: 3, share: 0.6 };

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

/** Tells running heads and feet by their return in the margins of the pages around. */
function runningHeads(
  margins: ReadonlyMap<number, readonly Margin[]>,
  norm: Norm,
): (candidate: Candidate) => boolean {
  const echoed = (own: Margin): boolean =>
    NEARBY.some((step) =>
      margins
        .get(own.page + step)
        ?.some(
          ({ box, size, marks }) =>
            Math.abs(box.top - own.box.top) < own.size &&
            Math.abs(size - own.size) < 0.15 * own.size &&
            marks.some((mark) => own.marks.includes(mark)),
        ),
    );
  const slotOf = ({ box, size }: Margin): string => `${Math.round(box.top / 3)} ${Math.round(size)}`;
  const slots = groupBy([...margins.values()].flat(), slotOf);
  const verdicts = new Map<string, boolean>();
  // A head that a one-page chapter shows only once is known by the place it shares with the others.
  const isHeadSlot = (slot: string): boolean => {
    if (!verdicts.has(slot)) {
      const lines = slots.get(slot)?.slice(0, SLOT_SAMPLE) ?? [];
      verdicts.set(slot, 2 * count(lines, echoed) > lines.length + 1);
    }
    return verdicts.get(slot) === true;
  };
  return ({ page, boxes, look }) => {
    const margin = margins.get(page)?.find(({ box }) => boxes.some((own) => holdsCentreOf(box, own)));
    if (!margin || Math.max(margin.size, look.size) > LARGEST_HEAD * norm.size) return false;
    return echoed(margin) || (boxes.length === 1 && isHeadSlot(slotOf(margin)));
  };
}

/** A banner, or the title of a slide, may return on the next pages. It counts once. */
function repeatedBanners(candidates: readonly Candidate[], pageCount: number): Set<Candidate> {
  const repeats = new Set<Candidate>();
  const seen = new Map<string, Candidate[]>();
  let fresh: Candidate | undefined;
  for (const own of candidates) {
    const { page, frame, boxes, look, title, below } = own;
    const top = Number(boxes[0]?.top);
    if (top > BANNER_ZONE * frameSize(frame).height && below !== Infinity) continue;
    const words = withoutContinuation(title);
    const same = seen.get(keyOf(words)) ?? [];
    const before = same.at(-1);
    // Under a new title, the same words head a new section.
    const isUnderNew = fresh?.page === page && fresh.look.size >= look.size;
    const returns =
      before !== undefined &&
      page - before.page <= 2 &&
      Math.abs(top - Number(before.boxes[0]?.top)) < look.size &&
      Math.abs(look.size - before.look.size) < 0.15 * look.size;
    if (before && (words !== title || (returns && !isUnderNew))) repeats.add(own);
    else if (!isUnderNew) fresh = own;
    if (same.push(own) === 1) seen.set(keyOf(words), same);
  }
  for (const same of seen.values())
    if (
      count(same, (own) => repeats.has(own)) + 1 >=
      Math.max(THROUGHOUT.pages, THROUGHOUT.share * pageCount)
    )
      for (const own of same) repeats.add(own);
  return repeats;
}

export function withoutFurniture(
  candidates: readonly Candidate[],
  margins: ReadonlyMap<number, readonly Margin[]>,
  norm: Norm,
): Candidate[] {
  const isRunningHead = runningHeads(margins, norm);
  const rest = candidates.filter((candidate) => !isRunningHead(candidate));
  const repeats = repeatedBanners(rest, margins.size);
  return rest.filter((candidate) => !repeats.has(candidate));
}
