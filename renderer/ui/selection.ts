// Selecting in a list, as the tree and the page list both do.
import { host } from '../host';

export interface Selection<Key> {
  readonly keys: ReadonlySet<Key>;
  /** Where the keyboard is. */
  readonly cursor: Key | null;
  /** Where a Shift range starts. */
  readonly anchor: Key | null;
}

export type Gesture = 'only' | 'range' | 'toggle';

export function selectionOf<Key>(keys: Iterable<Key>): Selection<Key> {
  const all = new Set(keys);
  const [first = null] = all;
  return { keys: all, cursor: first, anchor: first };
}

export function gestureOf(event: { shiftKey: boolean; ctrlKey: boolean; metaKey: boolean }): Gesture {
  if (event.shiftKey) return 'range';
  return (host.platform === 'mac' ? event.metaKey : event.ctrlKey) ? 'toggle' : 'only';
}

export function choose<Key>(
  selection: Selection<Key>,
  order: readonly Key[],
  key: Key,
  gesture: Gesture,
): Selection<Key> {
  if (gesture === 'toggle') {
    const keys = new Set(selection.keys);
    if (!keys.delete(key)) keys.add(key);
    return { keys, cursor: key, anchor: key };
  }
  const from = gesture === 'range' && selection.anchor !== null ? order.indexOf(selection.anchor) : -1;
  if (from < 0) return selectionOf([key]);
  const to = order.indexOf(key);
  return {
    ...selection,
    keys: new Set(order.slice(Math.min(from, to), Math.max(from, to) + 1)),
    cursor: key,
  };
}

/** The row that a navigation key leads to from `index`, or null for any other key. */
export function rowAfterKey(key: string, index: number, length: number, pageful: number): number | null {
  const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -pageful, PageDown: pageful, Home: -length, End: length }[
    key
  ];
  return step === undefined ? null : Math.max(0, Math.min(length - 1, index + step));
}
