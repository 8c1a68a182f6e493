import { flushSync } from 'react-dom';
import { applyFixes } from '../../shared/outline/fixes';
import type { Mark } from '../../shared/outline/marks';
import type { Item } from '../../shared/outline/model';
import type { Actions } from '../commands/registry';
import { acceptItems, editOutline } from '../document/edit';
import { currentMarks, useFindings } from '../document/findings';
import { allPages, hasOutline, hasSelection, present, selectedItems } from '../document/store';
import { itemsIn } from '../outline/rows';
import { goToItem } from '../outline/selecting';
import { focusTree } from '../outline/store';
import { focusById } from '../ui/focus';
import { notify } from '../ui/notices';
import { count } from '../ui/text';
import { aimAtHeadings, fixTheRest } from './aim';
import { lookUpSoon } from './look-up';
import { currentMark, REVIEW_ID, useReview } from './store';

export function openReview(): void {
  flushSync(() => useReview.setState({ isOpen: true }));
  focusById(REVIEW_ID);
}

export function closeReview(): void {
  useReview.setState({ isOpen: false });
  focusTree();
}

/** The marked item after the cursor, going round at the end. */
function nextMarked(direction: 'next' | 'previous', except: readonly Item[] = []): Item | undefined {
  const { content, selection } = present();
  const items = direction === 'next' ? itemsIn(content.outline) : itemsIn(content.outline).toReversed();
  const start = items.findIndex((item) => item.id === selection.cursor) + 1;
  return [...items.slice(start), ...items.slice(0, start)].find(
    (item) => currentMarks().has(item.id) && !except.includes(item),
  );
}

export function step(direction: 'next' | 'previous'): void {
  const next = nextMarked(direction);
  if (next) goToItem(next);
}

/** In the review, dealing with items brings up the next. */
function dealWith(items: readonly Item[], change: () => void): void {
  const nextId = useReview.getState().isOpen && nextMarked('next', items)?.id;
  const before = present();
  change();
  const next = itemsIn(present().content.outline).find(({ id }) => id === nextId);
  if (next && present() !== before) goToItem(next);
}

function fix(label: string, marks: readonly Mark[]): void {
  const fixes = marks.map((mark) => ({ itemId: mark.item.id, fix: mark.fix }));
  editOutline(label, (outline) => applyFixes(outline, fixes, allPages()));
}

const selectedMarks = (): Mark[] => selectedItems().flatMap(({ id }) => currentMarks().get(id) ?? []);
const hasMarks = (): boolean => currentMarks().size > 0;

export const confirmedMarks = (): Mark[] => [...currentMarks().values()].filter(({ confirmed }) => confirmed);

function stepAndOpen(direction: 'next' | 'previous'): void {
  // The first press shows the item that is selected already.
  if (useReview.getState().isOpen || !currentMark()) step(direction);
  openReview();
}

export const reviewActions = {
  checkOutline: {
    enabled: hasOutline,
    run: () => {
      useFindings.setState({ checksAll: true });
      lookUpSoon();
      openReview();
    },
  },
  nextDoubt: { enabled: hasMarks, run: () => stepAndOpen('next') },
  previousDoubt: { enabled: hasMarks, run: () => stepAndOpen('previous') },
  dismissDoubt: {
    enabled: () => selectedMarks().length > 0,
    run: () => dealWith(selectedItems(), () => acceptItems(selectedMarks().map(({ item }) => item))),
  },
  applyFix: {
    enabled: () => selectedMarks().some((mark) => mark.fix),
    run: () => dealWith(selectedItems(), () => fix('Fix', selectedMarks())),
  },
  fixAll: {
    enabled: () => !useFindings.getState().isBusy && confirmedMarks().length > 0,
    run: () => {
      const [marks, { content }] = [confirmedMarks(), present()];
      fix('Fix All', marks);
      if (present().content !== content) notify(`Fixed ${count(marks.length, 'item')}.`);
    },
  },
  aimAtHeading: { enabled: hasSelection, run: aimAtHeadings },
  headingIsHere: { enabled: hasSelection, run: fixTheRest },
} satisfies Actions;
