import { type ReactNode, useState } from 'react';
import type { AssemblyOrder } from '../../shared/contract/assembly';
import { Select } from '../ui/controls';
import { ListBox } from '../ui/ListBox';
import { count } from '../ui/text';
import { AssemblyDialog, pagesOf } from './AssemblyDialog';
import { assemble, type Close, edited, outlineLevels, usePreview } from './order';

type Order = Extract<AssemblyOrder, { kind: 'split' }>;

function SplitDialog({ items, close }: { items?: number[]; close: Close }): ReactNode {
  const [order, setOrder] = useState<Order>(() => ({
    kind: 'split',
    ...edited(),
    cuts: items ? { items } : { level: 1 },
  }));
  const [levels] = useState(outlineLevels);
  const [selected, setSelected] = useState(-1);
  const live = usePreview(order);
  const parts = live.result?.stretches ?? [];
  const shared = parts.filter(({ first }, index) => first === parts[index - 1]?.last).length;
  return (
    <AssemblyDialog
      {...{ order, live, close }}
      title={items ? 'Save Selected Chapters As PDFs' : 'Split by Outline'}
      button="Save…"
      summary={`${count(parts.length, 'file')}.${shared ? ` Where a chapter starts in mid-page, that page is in both files.` : ''}`}
      onDecrypt={(decrypt) => setOrder({ ...order, decrypt })}
    >
      {'level' in order.cuts && (
        <label className="row">
          One file for each item of level
          <Select
            value={String(order.cuts.level)}
            options={levels.map((value) => ({ value, label: value }))}
            onChange={(value) => setOrder({ ...order, cuts: { level: Number(value) } })}
          />
        </label>
      )}
      <div className="assembly-list" aria-busy={!live.isCurrent}>
        {parts.length > 0 && (
          <ListBox
            label="Files"
            entries={parts}
            selected={selected}
            onSelect={(_, index) => setSelected(index)}
          >
            {(part) => (
              <>
                <span className="clipped" title={part.name}>
                  {part.name}
                </span>
                <span className="spring" />
                <span className="muted">{pagesOf(part)}</span>
              </>
            )}
          </ListBox>
        )}
      </div>
    </AssemblyDialog>
  );
}

/** `items` are the places of the selected ones in reading order. */
export function showSplit(items?: number[]): Promise<void> {
  return assemble((close) => <SplitDialog items={items} close={close} />);
}
