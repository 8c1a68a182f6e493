import './check.css';
import { type ReactNode, useCallback, useState } from 'react';
import type { Fault, Fix } from '../../shared/outline/fault';
import { applyFixes } from '../../shared/outline/fixes';
import { itemsOf } from '../../shared/outline/tree';
import type { JobControl } from '../../shared/progress';
import type { Actions } from '../commands/registry';
import { editOutline, selectItems } from '../document/edit';
import { requestJob } from '../document/jobs';
import { allPages, hasOutline, present, useContent } from '../document/store';
import { useLiveJob } from '../document/useLiveJob';
import { goToItem } from '../outline/selecting';
import { focusTree } from '../outline/store';
import { Dialog, showDialog } from '../ui/dialogs';
import { ListBox } from '../ui/ListBox';
import { count } from '../ui/text';

function describeFix(fix: Fix | null): string {
  if (fix?.kind === 'retarget') return `Aim at page ${fix.target.page}`;
  if (fix?.kind === 'retitle') return `Name it “${fix.title}”`;
  if (fix?.kind === 'sort') return 'Sort by position';
  return fix ? 'Delete the item' : 'No automatic fix';
}

const fixAll = (faults: readonly Fault[]): void =>
  editOutline('Fix Outline', (outline) => applyFixes(outline, faults, allPages()));

/** Answers with the id of an item to show. */
function CheckDialog({ close }: { close: (itemId: string | null) => void }): ReactNode {
  const outline = useContent((content) => content.outline);
  const live = useLiveJob(
    useCallback((control: JobControl) => requestJob('check', { outline }, control), [outline]),
  );
  const faults = live.result ?? [];
  const fixable = live.isCurrent ? faults.filter((fault) => fault.fix) : [];
  const [wanted, setWanted] = useState(0);
  const selected = Math.min(wanted, faults.length - 1);
  const fault = faults[selected];
  const summary = `${count(faults.length, 'fault')}; ${fixable.length} can be fixed. Each fix is one undo step.`;
  return (
    <Dialog
      size="medium"
      title="Check Outline"
      cancelLabel={null}
      onCancel={() => close(null)}
      submit={{ label: 'Done', run: () => close(null) }}
      extra={
        <>
          <button
            type="button"
            className="button"
            disabled={!fault}
            onClick={() => close(fault?.itemId ?? null)}
          >
            Show Item
          </button>
          <button
            type="button"
            className="button"
            disabled={!fault || !fixable.includes(fault)}
            onClick={() => fault && fixAll([fault])}
          >
            Fix
          </button>
          <button
            type="button"
            className="button"
            disabled={fixable.length === 0}
            onClick={() => fixAll(fixable)}
          >
            Fix All
          </button>
        </>
      }
    >
      <div className="faults" aria-busy={!live.isCurrent}>
        {faults.length > 0 ? (
          <ListBox
            label="Faults"
            entries={faults}
            selected={selected}
            onSelect={(_, index) => setWanted(index)}
          >
            {({ title, message, fix }) => (
              <>
                <span className="clipped" dir="auto" title={title}>
                  {title.trim() || '(no title)'}
                </span>
                <span className="clipped" title={message}>
                  {message}
                </span>
                <span className="clipped muted">{describeFix(fix)}</span>
              </>
            )}
          </ListBox>
        ) : (
          <p className="placeholder">{live.isCurrent && (live.error ?? 'No faults were found.')}</p>
        )}
      </div>
      <p role="status" className="muted">
        {live.isCurrent ? faults.length > 0 && summary : (live.progress?.message ?? 'Checking…')}
      </p>
    </Dialog>
  );
}

export const checkActions = {
  checkOutline: {
    enabled: hasOutline,
    run: async () => {
      const itemId = await showDialog<string>((close) => <CheckDialog close={close} />);
      const ids = new Set(itemId ? [itemId] : []);
      const [item] = itemsOf(present().content.outline, ids);
      if (!item) return;
      selectItems(ids);
      goToItem(item);
      focusTree();
    },
  },
} satisfies Actions;
