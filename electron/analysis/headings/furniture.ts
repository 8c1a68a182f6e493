import { count, groupBy } from '../../../shared/statistics';
import { withoutContinuation } from '../../../shared/structure/vocabulary';
import { keyOf } from '../../../shared/text';
import type { PageText } from '../../text/book';
import { frameSize, holdsCentreOf } from '../../text/frame';
import { foliosIn, marginLines } from '../page/folios';
import type { Line } from '../page/lines';
import { echoes, type Margin, marginOf, NEARBY_PAGES } from '../page/running-heads';
import type { Candidate } from './candidates';
import type { BodyText } from './body-text';
import { isOnSlide } from './slides';

/** Lines larger than this, in sizes of the text, are banners and no running heads. */
const LARGEST_HEAD = { page: 1.15, slide: 1.05 };
const FOLIATED = /^(?:(?<first>\d{1,4}) )?(?<words>\D+ \D+?)(?: (?<last>\d{1,4}))?$/;
const SLOT_SAMPLE = 100;
/** Banners stand in this upper share of the page. */
const BANNER_ZONE = 0.3;
/** What stands at one place on this many pages, and on this share of them, heads the document and no section. */
const THROUGHOUT = { pages: 3, share: 0.6 };

export function marginsOf(text: PageText, lines: readonly Line[], bodyText: BodyText): Margin[] {
  return marginLines(text, lines).map((line) => {
    // The number of a section is close to its title, and a folio is not.
    const hasFolio = line.text.includes('\t') && line.right - line.left > bodyText.width / 2;
    return marginOf(line, text.page, hasFolio ? foliosIn(line) : []);
  });
}

function runningHeads(
  margins: ReadonlyMap<number, readonly Margin[]>,
  bodyText: BodyText,
): (candidate: Candidate) => boolean {
  const echoed = (own: Margin): boolean =>
    NEARBY_PAGES.some((step) =>
      margins
        .get(own.page + step)
        ?.some((other) => Math.abs(other.size - own.size) < 0.15 * own.size && echoes(own, other)),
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
  return (candidate) => {
    const { page, boxes, look } = candidate;
    const largest = isOnSlide(candidate, bodyText) ? LARGEST_HEAD.slide : LARGEST_HEAD.page;
    const margin = margins.get(page)?.find(({ box }) => boxes.some((own) => holdsCentreOf(box, own)));
    if (!margin || Math.max(margin.size, look.size) > largest * bodyText.size) return false;
    return echoed(margin) || (boxes.length === 1 && isHeadSlot(slotOf(margin)));
  };
}

/** A banner, or the title of a slide, may return on the next pages. It counts once. */
function repeatedBanners(candidates: readonly Candidate[], pageCount: number): Set<Candidate> {
  const repeats = new Set<Candidate>();
  const seen = new Map<string, Candidate[]>();
  const lastInText = new Map<string, number>();
  const lookKey = ({ look, font }: Candidate): string => `${look.size} ${look.ink} ${font}`;
  let fresh: Candidate | undefined;
  for (const own of candidates) {
    const { page, frame, boxes, look, title, below } = own;
    const top = Number(boxes[0]?.top);
    if (top > BANNER_ZONE * frameSize(frame).height && below !== Infinity) {
      lastInText.set(lookKey(own), own.position);
      continue;
    }
    const words = withoutContinuation(title);
    const same = seen.get(keyOf(words)) ?? [];
    const before = same.at(-1);
    // Under a new title, the same words head a new section.
    const isUnderNew = fresh?.page === page && fresh.look.size >= look.size;
    // Sections of one name may by chance stand at one height, but others of their look come between.
    const returns =
      before !== undefined &&
      (lastInText.get(lookKey(own)) ?? -1) < before.position &&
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

/** However large, a line is a running head if it returns on every other page, with a number that counts the pages. */
function foliatedHeads(candidates: readonly Candidate[]): Candidate[] {
  const keyAt = ({ title, page, boxes }: Candidate): string | undefined => {
    const { first, words, last } = FOLIATED.exec(title)?.groups ?? {};
    const folio = first ?? last;
    return folio && `${page - Number(folio)} ${Math.round(Number(boxes[0]?.top))} ${words}`;
  };
  const alike = groupBy(
    candidates.filter(({ above }) => above === Infinity),
    keyAt,
  );
  // On every page, it may as well be "Problem Set 3".
  const isOneSided = (own: Candidate[]): boolean => new Set(own.map(({ page }) => page % 2)).size === 1;
  return [...alike].flatMap(([key, own]) => (key && own.length > 1 && isOneSided(own) ? own : []));
}

export function withoutFurniture(
  candidates: readonly Candidate[],
  margins: ReadonlyMap<number, readonly Margin[]>,
  bodyText: BodyText,
): Candidate[] {
  const isRunningHead = runningHeads(margins, bodyText);
  const foliated = new Set(foliatedHeads(candidates.filter((own) => !isOnSlide(own, bodyText))));
  const rest = candidates.filter((candidate) => !isRunningHead(candidate) && !foliated.has(candidate));
  const repeats = repeatedBanners(rest, margins.size);
  return rest.filter((candidate) => !repeats.has(candidate));
}
