// Edits of link annotations. The file's own links have no ids, so they are known by their place and target.
import type { AddedLink, Link } from '../document';
import { pageOf } from './target';

/** How a document's links differ from those of the file as it was opened. */
export interface LinkEdits {
  links: readonly AddedLink[];
  removedLinks?: readonly Link[];
}

/** In points. Writing a rectangle rounds it. */
const ROUNDING = 0.05;

export function sameLink(a: Link, b: Link): boolean {
  return (
    a.page === b.page &&
    a.rect.every((edge, index) => Math.abs(edge - (b.rect[index] ?? NaN)) < ROUNDING) &&
    a.target.kind === b.target.kind &&
    pageOf(a.target) === pageOf(b.target)
  );
}

function without<Kept extends Link>(links: readonly Kept[], others: readonly Link[] = []): Kept[] {
  return links.filter((link) => !others.some((other) => sameLink(link, other)));
}

/** The links that a page has now, given the file's own. */
export function editedLinks(page: number, own: readonly Link[], { links, removedLinks }: LinkEdits): Link[] {
  return [...without(own, removedLinks), ...links.filter((link) => link.page === page)];
}

/** Deletes links, the file's own and added ones alike. */
export function removeLinks(
  { links, removedLinks = [] }: LinkEdits,
  leaving: readonly Link[],
): Required<LinkEdits> {
  return { links: without(links, leaving), removedLinks: [...removedLinks, ...without(leaving, links)] };
}

/** A link of the file's own can be written again if it leads to a page by number. */
const isAddable = (link: Link): link is AddedLink => link.target.kind === 'page';

/** What is left to do to a file that already holds the `saved` edits. */
export function unsavedLinks(edits: LinkEdits, saved: LinkEdits): Required<LinkEdits> {
  return {
    links: [
      ...without(edits.links, saved.links),
      ...without(saved.removedLinks ?? [], edits.removedLinks).filter(isAddable),
    ],
    removedLinks: [
      ...without(edits.removedLinks ?? [], saved.removedLinks),
      ...without(saved.links, edits.links),
    ],
  };
}
