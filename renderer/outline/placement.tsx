import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { insert } from '../../shared/outline/arrange';
import { openToFit, setOpen } from '../../shared/outline/disclosure';
import { flatten, type Outline } from '../../shared/outline/model';
import { destinationOf } from '../../shared/outline/target';
import { idsOf } from '../../shared/outline/tree';
import { amend, editOutline } from '../document/edit';
import { hasOutline, hasSelection, present } from '../document/store';
import { Select } from '../ui/controls';
import { placeBySelection } from './insert';
import { ROW_HEIGHT } from './rows';
import { preview } from './selecting';
import { focusTree, TREE_AREA_ID, useTree } from './store';

const PLACEMENTS = [
  { value: 'replace', label: 'Replace the outline' },
  { value: 'append', label: 'Append to the outline' },
  { value: 'under', label: 'Insert under the selection' },
] as const;

export type Placement = (typeof PLACEMENTS)[number]['value'];

/** Asks where new items go, unless there is no outline for them to meet. */
export function PlacementField(props: {
  value: Placement;
  onChange: (placement: Placement) => void;
}): ReactNode {
  const options = PLACEMENTS.map((option) => ({
    ...option,
    disabled: option.value === 'under' && !hasSelection(),
  }));
  return hasOutline() && <Select aria-label="Where the items go" options={options} {...props} />;
}

/** How many rows the tree shows. */
function rowsThatFit(): number {
  return Math.floor((document.getElementById(TREE_AREA_ID)?.clientHeight ?? 0) / ROW_HEIGHT);
}

/**
 * Puts a generated or imported outline in, as one undo step, and shows its first target. Unless it says which items
 * are open, it is opened as far as fits. `doubt` is about the outline as a whole.
 */
export function placeOutline(label: string, items: Outline, placement: Placement, doubt?: string): void {
  const place = placement === 'under' ? placeBySelection('last') : null;
  const all = flatten(items).map(({ item }) => item);
  const kept = placement === 'replace' ? undefined : present().doubt;
  useTree.setState({ filter: '' });
  flushSync(() =>
    editOutline(label, (old) => (placement === 'replace' ? items : insert(old, items, place)), {
      select: idsOf(items.slice(0, 1)),
      doubt: doubt ?? kept,
    }),
  );
  if (all.every(({ open }) => open === undefined)) {
    const opened = flatten(openToFit(items, rowsThatFit())).flatMap(({ item }) => (item.open ? item : []));
    amend((outline) => setOpen(outline, idsOf(opened), true));
  }
  const first = all.find(({ target }) => destinationOf(target));
  if (first) preview(first);
  focusTree();
}
