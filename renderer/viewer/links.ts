import type { Link } from '../../shared/document';
import { editedLinks, type LinkEdits, removeLinks } from '../../shared/outline/links';
import { edit } from '../document/edit';
import { requestJob } from '../document/jobs';
import { present, useDocument } from '../document/store';
import { createStore } from '../ui/store';

interface LinkState {
  /** The file's own links, for the pages that have been shown. */
  byPage: Readonly<Record<number, readonly Link[]>>;
  selected: ReadonlySet<Link>;
}

export const useLinks = createStore<LinkState>({ byPage: {}, selected: new Set() });

export async function loadLinks(page: number): Promise<void> {
  if (page in useLinks.getState().byPage) return;
  const links = await requestJob('pageLinks', { page });
  useLinks.setState(({ byPage }) => ({ byPage: { [page]: links, ...byPage } }));
}

/** The file's own links on a page, less the deleted ones, then those added since it was opened. */
export function linksOn(page: number): Link[] {
  return editedLinks(page, useLinks.getState().byPage[page] ?? [], present().content);
}

export function deleteSelectedLinks(): void {
  edit('Delete Links', removeLinks(present().content, [...useLinks.getState().selected]));
}

export function selectLinks(links: Iterable<Link>): void {
  const selected = new Set(links);
  if (selected.size || useLinks.getState().selected.size) useLinks.setState({ selected });
}

export function toggleLink(link: Link): void {
  const selected = new Set(useLinks.getState().selected);
  if (!selected.delete(link)) selected.add(link);
  selectLinks(selected);
}

export function linkEdits(): LinkEdits {
  const { links, removedLinks } = present().content;
  return { links, removedLinks };
}

// Undo may take a selected link away.
useDocument.subscribe(({ history: { present: now } }, { history: { present: old } }) => {
  if (now.content.links !== old.content.links || now.content.removedLinks !== old.content.removedLinks)
    selectLinks([]);
});
