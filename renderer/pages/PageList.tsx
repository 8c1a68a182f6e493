import './page-list.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { useDrag } from 'react-dnd';
import { getEmptyImage } from 'react-dnd-html5-backend';
import type { PageGeometry } from '../../shared/geometry';
import { labelOf } from '../../shared/labels';
import { CommandContextMenu } from '../commands/menus';
import { runCommand } from '../commands/registry';
import { allPages, useContent, useDocument } from '../document/store';
import { choose, type Gesture, gestureOf, rowAfterKey, selectionOf } from '../ui/selection';
import { type Size, useSize } from '../ui/useSize';
import { sizeOf } from '../viewer/layout';
import { showPage, useView } from '../viewer/store';
import { type DraggedPages, PAGES, usePageList } from './store';
import { Thumbnail } from './Thumbnail';

const SIDE_MARGINS = 44;
const LABEL_HEIGHT = 32;
const TALLEST = 1.5;

function thumbnailSize(geometry: PageGeometry | undefined, room: number): Size {
  const { width, height } = geometry ? sizeOf(geometry) : { width: 1, height: 1 };
  const scale = Math.min(room / width, (room * TALLEST) / height);
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}

function select(page: number, gesture: Gesture): void {
  const order = allPages().map((_, index) => index + 1);
  usePageList.setState(({ selection }) => ({ selection: choose(selection, order, page, gesture) }));
  if (gesture === 'only') showPage(page);
}

/** Dragging or right-clicking a page outside the selection means that page alone. */
function include(page: number): ReadonlySet<number> {
  if (!usePageList.getState().selection.keys.has(page))
    usePageList.setState({ selection: selectionOf([page]) });
  return usePageList.getState().selection.keys;
}

function PageOption({
  page,
  top,
  size,
  total,
}: {
  page: number;
  top: number;
  size: Size;
  total: number;
}): ReactNode {
  const label = useContent((content) => labelOf(content.labels, page));
  const isSelected = usePageList((state) => state.selection.keys.has(page));
  const isCurrent = useView((state) => state.page === page);
  const [, connect, preview] = useDrag(
    () => ({ type: PAGES, item: (): DraggedPages => ({ pages: include(page) }) }),
    [page],
  );
  useEffect(() => void preview(getEmptyImage()), [preview]);
  return (
    <div
      ref={(element) => void connect(element)}
      id={`page-option-${page}`}
      className="page-option"
      role="option"
      aria-label={`Page ${label}`}
      aria-selected={isSelected}
      aria-current={isCurrent && 'page'}
      aria-posinset={page}
      aria-setsize={total}
      style={{ top }}
      onClick={(event) => select(page, gestureOf(event))}
      onContextMenu={() => include(page)}
    >
      <Thumbnail page={page} {...size} />
      <span className="clipped">{label}</span>
    </div>
  );
}

export function PageList(): ReactNode {
  const pages = useDocument((state) => state.pages);
  const current = useView((state) => state.page);
  const cursor = usePageList((state) => state.selection.cursor);
  const scroller = useRef<HTMLDivElement>(null);
  const room = Math.max(SIDE_MARGINS, useSize(scroller).width - SIDE_MARGINS);
  const list = useVirtualizer({
    count: pages.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => thumbnailSize(pages[index], room).height + LABEL_HEIGHT,
    paddingStart: 4,
    overscan: 1,
  });
  useLayoutEffect(() => list.measure(), [list, pages, room]);
  useEffect(() => list.scrollToIndex(current - 1), [list, current, room]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const index = rowAfterKey(event.key, (cursor ?? current) - 1, pages.length, 5);
    if (index !== null) {
      select(index + 1, event.shiftKey ? 'range' : 'only');
      list.scrollToIndex(index);
    } else if (event.key === 'Enter') {
      include(cursor ?? current);
      runCommand('addPages');
    } else return;
    event.preventDefault();
  };

  const rows = list.getVirtualItems();
  return (
    <section className="pane" aria-labelledby="pages-title">
      <div className="pane-bar">
        <h2 id="pages-title">Pages</h2>
      </div>
      <CommandContextMenu entries={['addPages']}>
        <div
          ref={scroller}
          className="page-list"
          role="listbox"
          tabIndex={0}
          data-pane-focus
          aria-labelledby="pages-title"
          aria-multiselectable
          aria-activedescendant={
            rows.some((row) => row.index + 1 === cursor) ? `page-option-${cursor}` : undefined
          }
          onKeyDown={onKeyDown}
        >
          <div style={{ height: list.getTotalSize() }}>
            {rows.map(({ index, start }) => (
              <PageOption
                key={index}
                page={index + 1}
                top={start}
                size={thumbnailSize(pages[index], room)}
                total={pages.length}
              />
            ))}
          </div>
        </div>
      </CommandContextMenu>
    </section>
  );
}
