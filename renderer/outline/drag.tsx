import { createDragDropManager } from 'dnd-core';
import { type ReactNode, type RefObject, useEffect, useState } from 'react';
import { useDragLayer, useDrop, type XYCoord } from 'react-dnd';
import { HTML5Backend } from 'react-dnd-html5-backend';
import { canMove, move } from '../../shared/outline/arrange';
import { editOutline } from '../document/edit';
import { isReady, present, selectedItems } from '../document/store';
import { type DraggedPages, itemsForPages, PAGES } from '../pages/store';
import { count } from '../ui/text';
import { type Drop, dropAt } from './drop';
import { insertItems } from './insert';
import { currentRows, ROW_HEIGHT } from './rows';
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

function findDrop(pointer: XYCoord | null, dragged: Dragged | null): Drop | null {
  if (!pointer || !dragged) return null;
  const tree = document.getElementById(TREE_ID);
  if (!tree) return { place: null, gap: 0, depth: 0 };
  const { left, top } = tree.getBoundingClientRect();
  const drop = dropAt(currentRows(), pointer.x - left, pointer.y - top + tree.scrollTop);
  const { content, selection } = present();
  return 'pages' in dragged || canMove(content.outline, selection.keys, drop.place) ? drop : null;
}

function scrollNearEdge(pointer: XYCoord | null, elapsedMs: number): void {
  const tree = document.getElementById(TREE_ID);
  if (!tree || !pointer) return;
  const { top, bottom } = tree.getBoundingClientRect();
  const depth = Math.max(0, pointer.y - (bottom - SCROLL_ZONE)) - Math.max(0, top + SCROLL_ZONE - pointer.y);
  tree.scrollTop += Math.round((depth / SCROLL_ZONE) * FASTEST_SCROLL_PER_MS * elapsedMs);
}

const describe = (drop: Drop | null): string =>
  JSON.stringify(drop && [drop.place, 'gap' in drop && drop.gap]);

/** Lets rows and pages be dropped on an element around the tree. Gives where they would land now. */
export function useTreeDrop(area: RefObject<HTMLElement | null>): Drop | null {
  const [drop, setDrop] = useState<Drop | null>(null);
  const [isOver, connect] = useDrop<Dragged, undefined, boolean>(() => ({
    accept: [ROWS, PAGES],
    canDrop: isReady,
    collect: (monitor) => monitor.isOver(),
    drop: (dragged, monitor) => {
      const place = findDrop(monitor.getClientOffset(), dragged)?.place;
      if (place === undefined) return;
      if ('pages' in dragged) insertItems('Add Pages', itemsForPages(dragged.pages), place);
      else editOutline('Move', (outline, ids) => move(outline, ids, place));
      focusTree();
    },
  }));
  useEffect(() => void connect(area), [connect, area]);

  // Rows scroll and open under a pointer that stands still, so the drop is worked out on every frame.
  useEffect(() => {
    if (!isOver) return;
    const monitor = dragManager.getMonitor();
    let before: number | undefined;
    let frame = requestAnimationFrame(function follow(now) {
      scrollNearEdge(monitor.getClientOffset(), Math.min(50, now - (before ?? now)));
      before = now;
      const next = findDrop(monitor.getClientOffset(), monitor.getItem() as Dragged | null);
      setDrop((old) => (describe(old) === describe(next) ? old : next));
      frame = requestAnimationFrame(follow);
    });
    return () => {
      cancelAnimationFrame(frame);
      setDrop(null);
    };
  }, [isOver]);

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
