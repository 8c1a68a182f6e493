import { memo, type ReactNode, useEffect } from 'react';
import type { PageGeometry } from '../../shared/geometry';
import { editedLinks } from '../../shared/outline/links';
import { attempt } from '../commands/registry';
import { useContent, useDocument } from '../document/store';
import { gestureOf } from '../ui/selection';
import { linksAreOn } from './click-mode';
import { describeTarget, follow } from './follow';
import { styleOver } from './layout';
import { loadLinks, selectLinks, toggleLink, useLinks } from './links';

/** Long enough to skip the pages that only fly past. */
const DELAY_MS = 80;

export const LinkLayer = memo(function LinkLayer({
  page,
  geometry,
}: {
  page: number;
  geometry: PageGeometry;
}): ReactNode {
  const isReady = useDocument((state) => state.traits !== null);
  const own = useLinks((state) => state.byPage[page]);
  const selected = useLinks((state) => state.selected);
  const links = useContent((content) => content.links);
  const removedLinks = useContent((content) => content.removedLinks);
  const labels = useContent((content) => content.labels);

  useEffect(() => {
    if (!isReady) return;
    const timer = setTimeout(() => attempt(() => loadLinks(page)), DELAY_MS);
    return () => clearTimeout(timer);
  }, [page, isReady]);

  return editedLinks(page, own ?? [], { links, removedLinks }).map((link, index) => (
    <button
      key={index}
      className="page-link"
      title={describeTarget(link.target, labels)}
      aria-label={`Link: ${describeTarget(link.target, labels)}`}
      aria-pressed={selected.has(link)}
      style={styleOver(geometry, link.rect)}
      onContextMenu={() => selected.has(link) || selectLinks([link])}
      onClick={(event) => {
        // The page under the link may be about to go, and the focus must not go with it.
        if (event.detail > 0 || linksAreOn())
          event.currentTarget.closest<HTMLElement>('.page-scroller')?.focus();
        if (gestureOf(event) !== 'only') toggleLink(link);
        else if (linksAreOn()) attempt(() => follow(link.target));
        else selectLinks([link]);
      }}
    />
  ));
});
