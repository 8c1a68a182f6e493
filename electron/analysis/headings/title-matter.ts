import { best, count } from '../../../shared/statistics';
import { keyOf } from '../../../shared/text';
import { isLarge } from './look';
import type { Numbered } from './sequence';
import type { Survey } from './survey';

/** Covers, title pages and imprints come within this many pages, and this share of the document. */
const FRONT_PAGES = 12;
const FRONT_SHARE = 0.25;

/** In font sizes. Enough for mirrored margins. */
const IN_LINE = 3;
/** In sizes of the running text. A title stands further from what follows than a heading does. */
const NEAR_TEXT = 3.5;

/** In the same type, and both flush or both centred. */
function areAlike({ boxes: [a], look }: Numbered, { boxes: [b], look: other }: Numbered): boolean {
  if (!a || !b || look.size !== other.size || look.bold !== other.bold || look.italic !== other.italic)
    return false;
  const [left, right] = [a.left - b.left, a.right - b.right];
  return [left, right, (left + right) / 2].some((offset) => Math.abs(offset) < IN_LINE * look.size);
}

/** Leaves out the title, the authors and the imprint: lines at the front that head no text, or whose look never returns. */
export function withoutTitleMatter(
  candidates: readonly Numbered[],
  { norm, prosePages }: Survey,
  pageCount: number,
): Numbered[] {
  const lastFront = Math.max(1, Math.min(FRONT_PAGES, Math.floor(FRONT_SHARE * pageCount)));
  const [firstProse = Infinity] = prosePages;
  const title = best(
    candidates.filter(({ page }) => page === 1),
    ({ look }) => look.size,
  );
  const repeatsTitle = (own: Numbered): boolean =>
    title !== undefined &&
    !title.inSequence &&
    own.page > 1 &&
    own.page <= firstProse &&
    keyOf(own.title).startsWith(keyOf(title.title));

  const isHeading = (own: Numbered): boolean => {
    if (own.tag || own.exemplary || own.inSequence || own.number?.division) return true;
    const alike = candidates.filter((other) => other !== own && areAlike(other, own));
    const returns = alike.some(({ page, leadsToText }) => (pageCount === 1 ? leadsToText : page > lastFront));
    if (!returns || repeatsTitle(own)) return false;
    if (own.page >= firstProse) return own.leadsToText || own.page > firstProse;
    return (
      own.leadsToText &&
      (own.page === 1 ? own.below < NEAR_TEXT : count(alike, ({ page }) => page > own.page) > 1)
    );
  };

  const body = candidates.find(
    (own) => own.page > lastFront || (own.inSequence && (isLarge(own.look, norm) || own.look.bold)),
  );
  // Without numbers to go by, the body starts with the first large heading over paragraphs.
  const opening = body?.inSequence
    ? undefined
    : candidates.find(
        (own) =>
          own.page <= lastFront && prosePages.has(own.page) && isLarge(own.look, norm) && isHeading(own),
      );
  return candidates.filter(
    (own) =>
      own.position >= (body?.position ?? Infinity) ||
      (own.position >= (opening?.position ?? Infinity) && prosePages.has(own.page)) ||
      isHeading(own),
  );
}
