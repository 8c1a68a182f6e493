import { count, groupBy } from '../../../shared/statistics';
import type { Rankable } from '../../../shared/structure/nesting';
import type { InCompany } from './company';
import { sizesByRank } from './precedence';

/** A kind of heading starts pages if this share of its members does, and they are this many. */
const OPENERS = { share: 0.8, least: 3 };

/** A centred line that is nearly full starts where the text does. As a share of a full line. */
const NEARLY_FULL = 0.7;

function mayBeCentred({ own, bodyText }: InCompany): boolean {
  return (
    own.place !== 'flush' || own.boxes.some(({ left, right }) => right - left > NEARLY_FULL * bodyText.width)
  );
}

/** What the nesting needs to know of each heading. */
export function rankablesOf(headings: readonly InCompany[]): Rankable[] {
  const opening = new Set<InCompany>();
  const centred = new Set<InCompany>();
  for (const kind of groupBy(headings, ({ kindKey }) => kindKey).values()) {
    const opens =
      count(kind, ({ own }) => own.opensPage) >= Math.max(OPENERS.least, OPENERS.share * kind.length);
    const isCentred = count(kind, ({ own }) => own.place === 'centred') > kind.length / 3;
    for (const heading of kind) {
      if (opens) opening.add(heading);
      if (isCentred && mayBeCentred(heading)) centred.add(heading);
    }
  }
  const openingLooks = new Set([...opening].map(({ own: { look } }) => JSON.stringify(look)));
  const sizes = sizesByRank(headings.map(({ own }) => own));
  return headings.map((heading, index) => {
    const { title, number, look, tag, position, boxes } = heading.own;
    const { onSlide = 'content' } = heading;
    if (onSlide !== 'content' && !tag) return { title, number: null, heads: onSlide === 'divider' };
    const { bold, italic, capitals, banded, underlined, ink = 'black' } = look;
    const next = headings[index + 1]?.own;
    const isStacked = next?.position === position + boxes.length && next.page === heading.own.page;
    return {
      title,
      number,
      page: heading.own.page,
      // Where the sizes differ, they say it already.
      heads: isStacked && sizes[index] === sizes[index + 1],
      type: {
        size: sizes[index] ?? 0,
        bold: banded ?? bold,
        italic,
        capitals,
        underlined,
        ink,
        font: look.face === 'other' ? heading.own.font : '',
        latin: true,
      },
      centred: centred.has(heading),
      opensPages: opening.has(heading) || (!number && openingLooks.has(JSON.stringify(look))),
      tag,
    };
  });
}
