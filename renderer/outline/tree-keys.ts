// Moving about the tree by keyboard. The keys that edit are in the command table.
import type { KeyboardEvent } from 'react';
import { present } from '../document/store';
import { focusById } from '../ui/focus';
import { rowAfterKey } from '../ui/selection';
import { currentRows, isMirrored, type Row, ROW_HEIGHT } from './rows';
import { preview, selectRow, setItemOpen } from './selecting';

const TYPING_PAUSE_MS = 800;
let typed = { text: '', time: 0 };

function goTo(row: Row | null | undefined, extend = false): void {
  if (!row) return;
  selectRow(row.id, extend ? 'range' : 'only');
  if (!extend) preview(row.item);
}

/** The next row whose title starts with what was just typed. */
function typeAhead(rows: readonly Row[], index: number, { key, timeStamp }: KeyboardEvent): Row | undefined {
  const goesOn = timeStamp - typed.time < TYPING_PAUSE_MS;
  typed = { text: (goesOn ? typed.text : '') + key.toLowerCase(), time: timeStamp };
  const matches = (row: Row): boolean => row.item.title.toLowerCase().startsWith(typed.text);
  return rows.slice(Math.max(0, goesOn ? index : index + 1)).find(matches) ?? rows.find(matches);
}

export function onTreeKey(event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget: tree } = event;
  if (event.target !== tree || event.ctrlKey || event.metaKey) return;
  const rows = currentRows();
  const index = rows.findIndex((row) => row.id === present().selection.cursor);
  const row = rows[index];
  const next = rowAfterKey(key, index, rows.length, Math.floor(tree.clientHeight / ROW_HEIGHT) - 1);
  const [inwards, outwards] = isMirrored() ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];

  if (next !== null) goTo(rows[next], event.shiftKey);
  else if (key === inwards && row) {
    if (row.children.length && !event.altKey) goTo(row.children[0]);
    else setItemOpen(row.item, true, event.altKey);
  } else if (key === outwards && row) {
    if (row.children.length && row.item.open) setItemOpen(row.item, false, event.altKey);
    else goTo(row.parent);
  } else if (key === 'Escape') focusById('below-outline');
  else if (key.length === 1 && !event.altKey) goTo(typeAhead(rows, index, event));
  else return;
  event.preventDefault();
}
