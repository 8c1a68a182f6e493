import { type ReactNode, useMemo, useState } from 'react';
import { toFailure } from '../../shared/errors';
import type { Outline } from '../../shared/outline/model';
import { pageOf } from '../../shared/outline/target';
import { idsOf, itemsOf } from '../../shared/outline/tree';
import { fromHereDown, shiftPages, withHidden } from '../../shared/outline/views';
import { edit } from '../document/edit';
import { allPages, hasSelection, present } from '../document/store';
import { itemsIn } from '../outline/rows';
import { Select } from '../ui/controls';
import { Dialog, showDialog } from '../ui/dialogs';
import { count } from '../ui/text';
import { parseNumber } from './common';

const SCOPES = [
  { value: 'selection', label: 'The selected items' },
  { value: 'down', label: 'Everything from here down' },
  { value: 'all', label: 'The whole outline' },
] as const;
type Scope = (typeof SCOPES)[number]['value'];

function tryShift(scope: Scope, text: string): { outline?: Outline; summary: string } {
  const by = parseNumber(text);
  if (!Number.isInteger(by) || by === 0)
    return { summary: 'Enter a whole number; a negative one moves towards the front.' };
  const { content, selection } = present();
  const { outline } = content;
  const ids =
    scope === 'selection'
      ? withHidden(outline, selection.keys)
      : scope === 'down'
        ? fromHereDown(outline, selection.keys)
        : idsOf(itemsIn(outline));
  const pages = itemsOf(outline, ids).flatMap((item) => pageOf(item.target) ?? []);
  const [first] = pages;
  if (first === undefined) return { summary: 'None of these items leads to a page.' };
  try {
    const summary = `Shifts ${count(pages.length, 'item')}, the first from page ${first} to page ${first + by}.`;
    return { outline: shiftPages(outline, ids, by, allPages().length), summary };
  } catch (error) {
    return { summary: toFailure(error).message };
  }
}

function ShiftDialog({ close }: { close: (outline: Outline | null) => void }): ReactNode {
  const [scope, setScope] = useState<Scope>(hasSelection() ? 'selection' : 'all');
  const [text, setText] = useState('1');
  const { outline, summary } = useMemo(() => tryShift(scope, text), [scope, text]);
  const options = SCOPES.map((option) => ({
    ...option,
    disabled: option.value !== 'all' && !hasSelection(),
  }));
  return (
    <Dialog
      title="Shift Target Pages"
      onCancel={() => close(null)}
      submit={{ label: 'Shift', disabled: !outline, run: () => close(outline ?? null) }}
    >
      <div className="form">
        <label htmlFor="shift-by">Pages</label>
        <input
          id="shift-by"
          className="short"
          type="number"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <label htmlFor="shift-scope">Apply to</label>
        <Select id="shift-scope" value={scope} options={options} onChange={setScope} />
      </div>
      <p role="status" className="muted">
        {summary}
      </p>
    </Dialog>
  );
}

export async function showShiftDialog(): Promise<void> {
  const outline = await showDialog<Outline>((close) => <ShiftDialog close={close} />);
  if (outline) edit('Shift Pages', { outline });
}
