import './lists.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef } from 'react';

const ROW_HEIGHT = 24;

interface Props<Entry> {
  label: string;
  entries: readonly Entry[];
  /** An index, or -1. */
  selected: number;
  onSelect: (entry: Entry, index: number) => void;
  children: (entry: Entry) => ReactNode;
}

/** A list of any length to pick one row from. */
export function ListBox<Entry>({ label, entries, selected, onSelect, children }: Props<Entry>): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const rows = list.getVirtualItems();
  useEffect(() => void (selected >= 0 && list.scrollToIndex(selected)), [list, selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const moves: Record<string, number | undefined> = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      Home: 0,
      End: entries.length - 1,
    };
    const index = moves[event.key] ?? -1;
    const entry = entries[index];
    if (entry === undefined) return;
    event.preventDefault();
    onSelect(entry, index);
  };

  return (
    <div
      ref={scroller}
      className="list-box"
      role="listbox"
      aria-label={label}
      aria-activedescendant={rows.some(({ index }) => index === selected) ? `${id}-${selected}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: list.getTotalSize() }}>
        {rows.map(({ index, start, size }) => {
          const entry = entries[index];
          return (
            entry !== undefined && (
              <div
                key={index}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === selected}
                aria-posinset={index + 1}
                aria-setsize={entries.length}
                style={{ top: start, height: size }}
                onClick={() => onSelect(entry, index)}
              >
                {children(entry)}
              </div>
            )
          );
        })}
      </div>
    </div>
  );
}
