import './inspector.css';
import { ChevronDown, ChevronUp, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Item } from '../../shared/outline/model';
import { CommandButton } from '../commands/CommandButton';
import { runCommand } from '../commands/registry';
import { useMarks } from '../document/findings';
import { useContent, useSelectedItems, useSelection } from '../document/store';
import { describeFix } from '../outline/describe-fix';
import { IconButton } from '../ui/controls';
import { count, directionOf } from '../ui/text';
import { withPageLabels } from '../viewer/page-numbers';
import { useInspector } from './store';
import { StyleFields } from './StyleFields';
import { TargetFields } from './TargetFields';

function Doubt({ items }: { items: readonly Item[] }): ReactNode {
  const all = useMarks();
  const labels = useContent((content) => content.labels);
  const marks = items.flatMap(({ id }) => all.get(id) ?? []);
  const [only] = items.length === 1 ? marks : [];
  if (!marks.length) return null;
  return (
    <div className="doubt" role="status">
      <TriangleAlert />
      <p className="spring">
        {only ? withPageLabels(labels, only.reason) : `${count(marks.length, 'item')} to check`}
      </p>
      {only?.fix && (
        <CommandButton command="applyFix" className="button">
          <span className="clipped">{describeFix(only.fix, labels)}</span>
        </CommandButton>
      )}
      <CommandButton command="dismissDoubt" className="button">
        Accept
      </CommandButton>
    </div>
  );
}

/** Without `showsDoubt`, something else tells why the items are marked. */
export function Inspector({ showsDoubt }: { showsDoubt: boolean }): ReactNode {
  const items = useSelectedItems();
  const { cursor } = useSelection();
  const { isFolded } = useInspector();
  const [only] = items.length === 1 ? items : [];
  return (
    <section className="pane inspector" aria-label="Inspector" tabIndex={-1}>
      <div className="pane-bar">
        <h2 className="spring" dir={directionOf(only?.title ?? '')}>
          {only ? only.title.trim() || 'Untitled' : count(items.length, 'item')}
        </h2>
        <IconButton
          label={isFolded ? 'Show the inspector' : 'Fold the inspector away'}
          icon={isFolded ? ChevronUp : ChevronDown}
          aria-expanded={!isFolded}
          onClick={() => runCommand('inspector')}
        />
      </div>
      {!isFolded && (
        <div className="inspector-body">
          {showsDoubt && <Doubt items={items} />}
          <div className="form">
            <TargetFields key={cursor} items={items} />
            <StyleFields items={items} />
          </div>
        </div>
      )}
    </section>
  );
}
