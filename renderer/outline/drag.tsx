import { createDragDropManager } from 'dnd-core';
import { type ReactNode, type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useDragLayer, useDrop, type XYCoord } from 'react-dnd';
import { HTML5Backend } from 'react-dnd-html5-backend';
import { canMove, move } from '../../shared/outline/arrange';
import { editOutline } from '../document/edit';
import { isReady, present, selectedItems } from '../document/store';
import { type DraggedPages, itemsForPages, PAGES } from '../pages/store';
import { count } from '../ui/text';
import { type Drop, dropAt } from './drop';
import { insertItems } from './insert';
import { currentRows, isMirrored, ROW_HEIGHT } from './rows';
import { setItemOpen } from './selecting';
import { focusTree, TREE_ID } from './store';

/** One for the window's life, shared by the tree, the page list and file drops. */
export const dragManager = createDragDropManager(HTML5Backend, window);

/** react-arborist's name for dragged rows. They are the selection. */
const ROWS = 'NODE';

type Dragged = DraggedPages | { id: string };

const OPEN_AFTER_MS = 700;
const SCROLL_ZONE = 1.25 * ROW_HEIGHT;
const FASTEST_SCROLL_PER_MS = 0.9;

const draggedType = (): unknown => dragManager.getMonitor().getItemType();
const isDragging = (): boolean => isReady() && (draggedType() === ROWS || draggedType() === PAGES);

function findDrop(pointer: XYCoord | null): Drop | null {
  if (!pointer || !isDragging()) return null;
  const tree = document.getElementById(TREE_ID);
  if (!tree) return { place: null, gap: 0, depth: 0 };
  const { left, right, top } = tree.getBoundingClientRect();
  const drop = dropAt(
    currentRows(),
    isMirrored() ? right - pointer.x : pointer.x - left,
    pointer.y - top + tree.scrollTop,
  );
  const { content, selection } = present();
  return draggedType() === PAGES || canMove(content.outline, selection.keys, drop.place) ? drop : null;
}

function scrollNearEdge(pointer: XYCoord, elapsedMs: number): void {
  const tree = document.getElementById(TREE_ID);
  if (!tree) return;
  const { top, bottom } = tree.getBoundingClientRect();
  const depth = Math.max(0, pointer.y - (bottom - SCROLL_ZONE)) - Math.max(0, top + SCROLL_ZONE - pointer.y);
  tree.scrollTop += Math.round((depth / SCROLL_ZONE) * FASTEST_SCROLL_PER_MS * elapsedMs);
}

const describe = (drop: Drop | null): string =>
  JSON.stringify(drop && [drop.place, 'gap' in drop && drop.gap]);

/** Lets rows and pages be dropped on an element around the tree. Gives where they would land now. */
export function useTreeDrop(area: RefObject<HTMLElement | null>): Drop | null {
  const [drop, setDrop] = useState<Drop | null>(null);
  const shown = useRef(drop);
  useLayoutEffect(() => void (shown.current = drop), [drop]);
  const [, connect] = useDrop<Dragged, undefined, unknown>(() => ({
    accept: [ROWS, PAGES],
    canDrop: isReady,
    // Where the indicator is, even if the pointer has slipped since.
    drop: (dragged) => {
      const place = shown.current?.place;
      if (place === undefined) return;
      if ('pages' in dragged) insertItems('Add Pages', itemsForPages(dragged.pages), place);
      else editOutline('Move', (outline, ids) => move(outline, ids, place));
      focusTree();
    },
  }));
  useEffect(() => void connect(area), [connect, area]);

  // The drag library learns of the pointer a frame late, so the events are read here.
  useEffect(() => {
    let pointer: XYCoord | null = null;
    let frame = 0;
    const show = (): void => {
      const next = findDrop(pointer);
      if (describe(shown.current) !== describe(next)) flushSync(() => setDrop(next));
    };
    // Rows scroll and open under a pointer that stands still.
    const follow =
      (before: number | undefined) =>
      (now: number): void => {
        if (pointer && isDragging()) scrollNearEdge(pointer, Math.min(50, now - (before ?? now)));
        show();
        frame = pointer && isDragging() ? requestAnimationFrame(follow(now)) : 0;
      };
    const onMove = ({ target, clientX: x, clientY: y }: DragEvent): void => {
      pointer = target instanceof Node && area.current?.contains(target) ? { x, y } : null;
      show();
      frame ||= requestAnimationFrame(follow(undefined));
    };
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('dragenter', onMove, options);
    addEventListener('dragover', onMove, options);
    addEventListener('dragend', () => (pointer = null), options);
    return () => {
      listening.abort();
      cancelAnimationFrame(frame);
    };
  }, [area]);

  const hovered = drop && 'onto' in drop ? drop.onto.item : null;
  useEffect(() => {
    if (!hovered) return;
    const timer = setTimeout(() => setItemOpen(hovered, true), OPEN_AFTER_MS);
    return () => clearTimeout(timer);
  }, [hovered]);

  return drop;
}

/** Says beside the pointer what is being dragged. */
export function DragBadge(): ReactNode {
  const { type, dragged, pointer } = useDragLayer((monitor) => ({
    type: monitor.getItemType(),
    dragged: monitor.getItem() as Dragged,
    pointer: monitor.getClientOffset(),
  }));
  if (!pointer || (type !== ROWS && type !== PAGES)) return null;
  const items = selectedItems();
  const rowsText = items.length === 1 ? items[0]?.title : count(items.length, 'item');
  return (
    <div
      className="drag-badge clipped"
      dir="auto"
      aria-hidden
      style={{ left: pointer.x + 14, top: pointer.y + 14 }}
    >
      {'pages' in dragged ? count(dragged.pages.size, 'page') : rowsText}
    </div>
  );
}
