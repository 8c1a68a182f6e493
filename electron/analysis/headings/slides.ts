// On slides the type says little: titles shrink to fit, and the content may be as large. Their place tells.
import { best, commonest, count, groupBy } from '../../../shared/statistics';
import { LETTER } from '../../../shared/text';
import { frameSize } from '../../text/frame';
import type { Candidate } from './candidates';
import type { BodyText } from './body-text';

/** The size of the text in page heights, from which a landscape page is a slide. */
const PROJECTED = 0.021;
/** No paper has these shapes, so a page that has one is a slide, however small its text. */
const SCREENS = [16 / 10, 16 / 9];
const FEWEST_SLIDES = 3;
/** Titles stand in this upper share of the page. */
const TITLE_ZONE = 0.3;
/** A slide with no more lines than this, and none at the top, opens a section. */
const DIVIDER_LINES = 4;

export interface Deck {
  titles: ReadonlySet<Candidate>;
  /** The titles of the slides that open sections. */
  dividers: ReadonlySet<Candidate>;
}

const heightOf = ({ boxes: [box], frame }: Candidate): number => Number(box?.top) / frameSize(frame).height;

/** A divider is the title of a slide that opens a section. */
export type Role = 'divider' | 'title' | 'content';

export function roleIn({ titles, dividers }: Deck, candidate: Candidate): Role {
  return dividers.has(candidate) ? 'divider' : titles.has(candidate) ? 'title' : 'content';
}

export function isOnSlide({ frame }: Candidate, bodyText: BodyText): boolean {
  const { width, height } = frameSize(frame);
  return (
    width > height &&
    (bodyText.size > PROJECTED * height || SCREENS.some((shape) => Math.abs(width / height - shape) < 0.005))
  );
}

/** `lineCounts` has the number of lines on each page. Absent unless the document is a deck of slides. */
export function deckOf(
  candidates: readonly Candidate[],
  lineCounts: ReadonlyMap<number, number>,
  bodyText: BodyText,
): Deck | undefined {
  const pages = [...groupBy(candidates, ({ page }) => page).values()];
  const slides = count(pages, ([first]) => first && isOnSlide(first, bodyText));
  if (slides < Math.max(FEWEST_SLIDES, lineCounts.size / 2)) return undefined;

  const worded = pages.map((own) => own.filter(({ title, page }) => page > 1 && LETTER.test(title)));
  const greatest = (some: readonly Candidate[]): Candidate | undefined =>
    best(some, (own) => Math.log(own.look.size) - 2 * heightOf(own));
  const atTop = worded.map((own) => greatest(own.filter((one) => heightOf(one) < TITLE_ZONE)));
  const usual = commonest(
    atTop.filter((own) => own !== undefined),
    ({ look }) => look.size,
  );
  const isTitle = (own: Candidate | undefined): own is Candidate =>
    own !== undefined &&
    usual !== undefined &&
    (own.look.size >= 0.85 * usual.look.size ||
      (own.opensPage && own.look.size >= 0.55 * usual.look.size && own.look.size > bodyText.size));
  const alone = worded
    .filter(
      (own, index) => !isTitle(atTop[index]) && Number(lineCounts.get(own[0]?.page ?? 0)) <= DIVIDER_LINES,
    )
    .map((own) => best(own, ({ look }) => look.size))
    .filter(isTitle);
  const titles = new Set([...atTop.filter(isTitle), ...alone]);
  const opening = alone.filter(({ page }) => atTop.some((own) => own?.page === page + 1 && titles.has(own)));
  return { titles, dividers: new Set(opening.length > 1 ? opening : []) };
}
