import '../ui/lists.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowRight } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { goToMatch } from './actions';
import { MatchedTitle } from './MatchedTitle';
import type { Hit } from './store';

const ROW_HEIGHT = 22;

/** Each matching title beside what Replace All would make of it. */
export function Results({ hits }: { hits: readonly Hit[] }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: hits.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });
  return (
    <div ref={scroller} className="list-box find-results" role="group" aria-label="Preview" tabIndex={0}>
      <ul style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start, size }) => {
          const hit = hits[index];
          return (
            hit && (
              <li
                key={hit.item.id}
                style={{ top: start, height: size }}
                title={`${hit.item.title}\n${hit.replaced}`}
                onClick={() => goToMatch(hit)}
              >
                <span className="clipped" dir="auto">
                  <MatchedTitle item={hit.item} />
                </span>
                <ArrowRight role="img" aria-hidden={false} aria-label="becomes" />
                <span className="clipped" dir="auto">
                  {hit.replaced}
                </span>
              </li>
            )
          );
        })}
      </ul>
    </div>
  );
}
