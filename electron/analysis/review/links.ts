import type { AddedLink, Link } from '../../../shared/document';
import type { Rect } from '../../../shared/geometry';
import { sameLink } from '../../../shared/outline/links';

function holdsCentre([left, bottom, right, top]: Rect, other: Rect): boolean {
  const [x, y] = [(other[0] + other[2]) / 2, (other[1] + other[3]) / 2];
  return x >= left && x <= right && y >= bottom && y <= top;
}

/** What it takes for the lines under the `wanted` links to have those and no others. */
export function replacing(
  wanted: readonly AddedLink[],
  linksOn: (page: number) => readonly Link[],
): { links: AddedLink[]; replaced: Link[] } {
  const existing = [...new Set(wanted.map(({ page }) => page))].flatMap((page) => linksOn(page));
  const overlap = (a: Link, b: Link): boolean =>
    a.page === b.page && (holdsCentre(a.rect, b.rect) || holdsCentre(b.rect, a.rect));
  return {
    links: wanted.filter((link) => !existing.some((old) => sameLink(old, link))),
    replaced: existing.filter(
      (old) => wanted.some((link) => overlap(old, link)) && !wanted.some((link) => sameLink(old, link)),
    ),
  };
}
