import { count } from '../statistics';
import { keyOf } from '../text';
import { SET_OFF } from './candidates';
import { describe, isLarge } from './look';
import type { Numbered } from './sequence';
import type { Survey } from './survey';

/** Covers, title pages and imprints come within this many pages, and this share of the document. */
const FRONT_PAGES = 12;
const FRONT_SHARE = 0.25;

function typeOf({ look }: Numbered): string {
  return describe({ ...look, capitals: false });
}

/** Both flush or both centred, allowing for mirrored margins. */
function areAligned({ boxes: [a], look }: Numbered, { boxes: [b] }: Numbered): boolean {
  if (!a || !b) return false;
  return (
    Math.min(
      Math.abs(a.left - b.left),
      Math.abs(a.left + a.right - b.left - b.right) / 2,
      Math.abs(a.right - b.right),
    ) <
    3 * look.size
  );
}

/** Leaves out the title, the authors and the imprint: lines at the front that head no text, or whose look never returns. */
export function withoutTitleMatter(
  candidates: readonly Numbered[],
  { norm, prosePages }: Survey,
  pageCount: number,
): Numbered[] {
  const lastFront = Math.max(1, Math.min(FRONT_PAGES, Math.floor(FRONT_SHARE * pageCount)));
  const [top] = candidates.filter(({ page }) => page === 1).sort((a, b) => b.look.size - a.look.size);
  const [firstProse = Infinity] = prosePages;

  const heads = (own: Numbered): boolean => {
    if (own.tag || own.exemplary || own.inSequence || own.number?.division) return true;
    if (
      top &&
      own !== top &&
      !top.inSequence &&
      keyOf(own.title).startsWith(keyOf(top.title)) &&
      own.page > 1
    )
      return false;
    const type = typeOf(own);
    const alike = candidates.filter(
      (other) =>
        other.look.size === own.look.size &&
        other !== own &&
        areAligned(other, own) &&
        typeOf(other) === type,
    );
    const returns =
      alike.some(({ page }) => page > lastFront) ||
      count(alike, ({ leadsToText, above }) => leadsToText && above > SET_OFF) >= pageCount ** 2;
    if (!returns) return false;
    // On a page without paragraphs, only a look that is common later tells a heading from a title.
    if (own.page < firstProse)
      return own.page > 1
        ? count(alike, ({ page }) => page > own.page) > 1 && own.leadsToText
        : own.leadsToText && own.below < 2;
    return own.leadsToText || own.page > firstProse;
  };
  const bodyStart = candidates.findIndex(
    (own) => own.page > lastFront || (own.inSequence && (isLarge(own.look, norm) || own.look.bold)),
  );
  let started = false;
  return candidates.filter((own, index) => {
    if (bodyStart >= 0 && index >= bodyStart) return true;
    // In a document without numbers, the body starts with the first heading over paragraphs.
    if (started && prosePages.has(own.page)) return true;
    const kept = heads(own);
    started ||=
      kept && prosePages.has(own.page) && isLarge(own.look, norm) && !candidates[bodyStart]?.inSequence;
    return kept;
  });
}
