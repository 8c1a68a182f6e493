import type { ReactNode } from 'react';
import { insert } from '../../shared/outline/arrange';
import type { Outline } from '../../shared/outline/model';
import { idsOf } from '../../shared/outline/tree';
import { editOutline } from '../document/edit';
import { hasOutline, hasSelection } from '../document/store';
import { Select } from '../ui/controls';
import { placeBySelection } from './insert';
import { focusTree, useTree } from './store';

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

/** Puts a generated or imported outline in, as one undo step. */
export function placeOutline(label: string, items: Outline, placement: Placement): void {
  const place = placement === 'under' ? placeBySelection('last') : null;
  useTree.setState({ filter: '' });
  editOutline(label, (old) => (placement === 'replace' ? items : insert(old, items, place)), {
    select: idsOf(items.slice(0, 1)),
  });
  focusTree();
}
