import './inspector.css';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { useSelectedItems, useSelection } from '../document/store';
import { count } from '../ui/text';
import { StyleFields } from './StyleFields';
import { TargetFields } from './TargetFields';

function Doubt({ reason }: { reason: string }): ReactNode {
  return (
    <div className="doubt" role="status">
      <TriangleAlert />
      <p className="spring">{reason}</p>
      <CommandButton command="dismissDoubt" className="button">
        Mark as checked
      </CommandButton>
    </div>
  );
}

export function Inspector(): ReactNode {
  const items = useSelectedItems();
  const { cursor } = useSelection();
  const [only] = items.length === 1 ? items : [];
  const doubts = items.filter((item) => item.doubt).length;
  return (
    <section className="pane inspector" aria-labelledby="inspector-title" tabIndex={-1}>
      <div className="pane-bar">
        <h2 id="inspector-title">Inspector</h2>
        <span className="muted clipped" dir="auto">
          {only?.title ?? (items.length ? count(items.length, 'item') : '')}
        </span>
      </div>
      {items.length ? (
        <div className="inspector-body">
          {doubts > 0 && <Doubt reason={only?.doubt ?? `${count(doubts, 'item')} to check`} />}
          <div className="form">
            <TargetFields key={cursor} items={items} />
            <StyleFields items={items} />
          </div>
        </div>
      ) : (
        <p className="placeholder">Select an item to edit its target and style.</p>
      )}
    </section>
  );
}
