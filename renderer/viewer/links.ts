import type { Link } from '../../shared/document';
import { requestJob } from '../document/jobs';
import { present } from '../document/store';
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

/** The file's own links on a page, then those added since it was opened. */
export function linksOn(
  page: number,
  own = useLinks.getState().byPage[page],
  added = present().content.links,
): Link[] {
  return [...(own ?? []), ...added.filter((link) => link.page === page)];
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
