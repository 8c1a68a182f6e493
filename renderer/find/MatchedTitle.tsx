import { Fragment, type ReactNode } from 'react';
import type { Item } from '../../shared/outline/model';
import { useFind } from './store';

/** An item's title, with what Find and Replace has found in it marked. */
export function MatchedTitle({ item: { id, title } }: { item: Item }): ReactNode {
  const hit = useFind((state) => (state.isOpen ? state.findings?.hits.get(id) : undefined));
  const current = useFind((state) => (state.current?.id === id ? state.current : null));
  if (hit?.item.title !== title) return title;
  const { ranges } = hit;
  return (
    <>
      {ranges.map(({ start, end }, index) => (
        <Fragment key={index}>
          {title.slice(ranges[index - 1]?.end ?? 0, start)}
          <mark data-current={(current?.start === start && current.end === end) || undefined}>
            {title.slice(start, end)}
          </mark>
        </Fragment>
      ))}
      {title.slice(ranges.at(-1)?.end)}
    </>
  );
}
