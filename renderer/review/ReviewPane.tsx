import './review.css';
import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { CommandId } from '../../shared/commands';
import { isPressed } from '../../shared/keys';
import type { Mark } from '../../shared/outline/marks';
import { destinationOf } from '../../shared/outline/target';
import { CommandButton } from '../commands/CommandButton';
import { runCommand } from '../commands/registry';
import { useFindings, useMarks } from '../document/findings';
import { useContent } from '../document/store';
import { host } from '../host';
import { describeFix } from '../outline/describe-fix';
import { goToItem } from '../outline/selecting';
import { IconButton } from '../ui/controls';
import { ListBox } from '../ui/ListBox';
import { useDerived } from '../ui/store';
import { directionOf } from '../ui/text';
import { describeTarget } from '../viewer/follow';
import { describePage, withPageLabels } from '../viewer/page-numbers';
import { closeReview, step } from './actions';
import { Clipping } from './Clipping';
import { usePrintedLine } from './printed-line';
import { currentMark, REVIEW_ID } from './store';

const CHOICES: readonly { key: string; command: CommandId; label: string }[] = [
  { key: 'A', command: 'dismissDoubt', label: 'Accept' },
  { key: 'F', command: 'applyFix', label: 'Fix' },
  { key: 'S', command: 'nextDoubt', label: 'Skip' },
  { key: 'H', command: 'headingIsHere', label: 'Show the Heading' },
];

function onKeyDown(event: KeyboardEvent): void {
  const choice = CHOICES.find(({ key }) => isPressed(key, event, host.platform));
  if (event.defaultPrevented) return;
  if (choice) runCommand(choice.command);
  else if (event.key === 'Escape') closeReview();
  else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
    step(event.key === 'ArrowDown' ? 'next' : 'previous');
  else if (event.key === 'F2') runCommand('rename');
  else return;
  event.preventDefault();
}

function Evidence({ mark: { item, reason, fix, confirmed } }: { mark: Mark }): ReactNode {
  const labels = useContent((content) => content.labels);
  const line = usePrintedLine(item);
  const destination = destinationOf(item.target);
  const suggested = fix && 'target' in fix ? fix.target : undefined;
  const on = (page: number): string => `page ${describePage(labels, page)}`;
  return (
    <div className="review-item">
      <div role="status">
        <h3 dir={directionOf(item.title)}>{item.title.trim() || 'Untitled'}</h3>
        <p>
          <span className="reason">{withPageLabels(labels, reason)}.</span>{' '}
          <span className="muted">
            {fix
              ? `${confirmed ? 'Fix' : 'Unconfirmed fix'}: ${describeFix(fix, labels)}.`
              : 'No fix is known.'}
          </span>
        </p>
      </div>
      <div className="clippings">
        <Clipping
          caption={line ? `Printed on ${on(line.page)}` : 'In the contents'}
          subject={
            line ?? (line === null ? 'No line of the contents has this title.' : 'Reading the contents…')
          }
        />
        <Clipping
          caption={destination ? `Leads to ${on(destination.page)}` : 'Leads to'}
          subject={destination ?? describeTarget(item.target, labels)}
        />
        {suggested && <Clipping caption={`Suggested: ${on(suggested.page)}`} subject={suggested} />}
      </div>
    </div>
  );
}

export function ReviewPane(): ReactNode {
  const byId = useMarks();
  const marks = useMemo(() => [...byId.values()], [byId]);
  const mark = useDerived(currentMark);
  const labels = useContent((content) => content.labels);
  const { isBusy, isStale } = useFindings();
  const fixable = marks.filter(({ confirmed }) => confirmed).length;
  const index = mark ? marks.indexOf(mark) : -1;
  const pane = useRef<HTMLElement>(null);
  // What a look-up brings is shown at once, unless the user is at work elsewhere.
  useEffect(() => {
    if (!isBusy && !currentMark() && pane.current?.contains(document.activeElement)) step('next');
  }, [isBusy]);
  const nothing = isStale ? 'The outline has not been checked to the end.' : 'Nothing is left to check.';

  return (
    <section
      ref={pane}
      id={REVIEW_ID}
      className="pane review"
      aria-labelledby="review-title"
      aria-busy={isBusy}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div className="pane-bar">
        <h2 id="review-title">Review</h2>
        <span className="muted clipped spring">
          {mark && `${index + 1} of ${marks.length.toLocaleString('en')}`}
        </span>
        {CHOICES.map(({ key, command, label }) => (
          <CommandButton key={key} command={command} className="button">
            {label}
            <kbd aria-hidden>{key}</kbd>
          </CommandButton>
        ))}
        <span className="divider" />
        <CommandButton command="fixAll" className="button" detail="that the pages confirm">
          Fix All{fixable > 0 && ` (${fixable.toLocaleString('en')})`}
        </CommandButton>
        <IconButton label="Close the review" icon={X} onClick={closeReview} />
      </div>
      <div className="review-body">
        {marks.length > 0 && (
          <ListBox
            label="Items to check"
            entries={marks}
            selected={index}
            onSelect={({ item }) => goToItem(item)}
          >
            {({ item, reason }) => (
              <>
                <span className="clipped" dir={directionOf(item.title)} title={item.title}>
                  {item.title.trim() || 'Untitled'}
                </span>
                <span className="clipped muted">{withPageLabels(labels, reason)}</span>
              </>
            )}
          </ListBox>
        )}
        {mark ? (
          <Evidence mark={mark} />
        ) : (
          <p className="placeholder" role="status">
            {marks.length
              ? 'The selected item needs no checking. Skip goes to the next that does.'
              : isBusy
                ? 'Checking…'
                : nothing}
          </p>
        )}
      </div>
    </section>
  );
}
