import './find.css';
import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Replacement } from '../../shared/find';
import { attempt } from '../commands/registry';
import { present, useContent, useDocument } from '../document/store';
import { Checkbox, IconButton, Select } from '../ui/controls';
import { count } from '../ui/text';
import {
  applyToMatches,
  closeFind,
  findNext,
  MATCH_ACTIONS,
  replaceCurrent,
  replaceEverywhere,
} from './actions';
import { Results } from './Results';
import { refresh, useFind } from './store';

type MatchAction = keyof typeof MATCH_ACTIONS;

const TYPING_PAUSE_MS = 100;
const ACTION_OPTIONS = (Object.keys(MATCH_ACTIONS) as MatchAction[]).map((value) => ({
  value,
  label: value,
}));

function setQuery(changes: Partial<Replacement>): void {
  useFind.setState(({ query }) => ({ query: { ...query, ...changes } }));
}

function QueryField({
  field,
  label,
  onEnter,
}: {
  field: 'find' | 'replace';
  label: string;
  onEnter: () => Promise<void>;
}): ReactNode {
  const text = useFind((state) => state.query[field]);
  const problem = useFind(({ findings }) =>
    findings?.problem?.field === field ? findings.problem.message : null,
  );
  return (
    <>
      <label htmlFor={`${field}-field`}>{label}</label>
      <input
        id={`${field}-field`}
        data-pane-focus
        autoComplete="off"
        spellCheck={false}
        aria-invalid={problem !== null}
        aria-describedby={problem ? `${field}-problem` : undefined}
        value={text}
        onChange={(event) => setQuery({ [field]: event.target.value })}
        onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && attempt(onEnter)}
      />
      {problem && (
        <>
          <span />
          <p id={`${field}-problem`} role="alert" className="danger">
            {problem}
          </p>
        </>
      )}
    </>
  );
}

/** Keeps the findings up to date with the query, the outline and the user's selection. */
function useLiveSearch(): void {
  const outline = useContent((content) => content.outline);
  const query = useFind((state) => state.query);
  const scope = useFind((state) => state.scope);
  useEffect(() => {
    const timer = setTimeout(() => attempt(refresh), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [outline, query, scope]);

  useEffect(() => {
    const adopt = (): void =>
      useFind.setState((state) => ({ scope: state.scope && present().selection.keys }));
    adopt();
    return useDocument.subscribe(
      (state, before) =>
        state.history.present.selection.keys !== before.history.present.selection.keys && adopt(),
    );
  }, []);
}

export function FindPane(): ReactNode {
  useLiveSearch();
  const { query, scope, findings } = useFind();
  const [action, setAction] = useState<MatchAction>('Indent');
  const hits = useMemo(() => [...(findings?.hits.values() ?? [])], [findings]);
  const matches = hits.reduce((sum, hit) => sum + hit.ranges.length, 0);
  const summary = matches
    ? `${count(matches, 'match', 'matches')} in ${count(hits.length, 'item')}`
    : 'No matches';
  // The buttons search afresh when pressed, so they need not wait for the findings.
  const button = (label: string, run: () => Promise<void>): ReactNode => (
    <button className="button" disabled={!query.find} onClick={() => attempt(run)}>
      {label}
    </button>
  );
  const onKeyDown = ({ key, nativeEvent }: KeyboardEvent): void =>
    void (key === 'Escape' && !nativeEvent.isComposing && closeFind());
  return (
    <section className="pane find" aria-labelledby="find-title" onKeyDown={onKeyDown}>
      <div className="pane-bar">
        <h2 id="find-title">Find and Replace</h2>
        <output className="muted clipped spring">
          {findings && findings.problem?.field !== 'find' && summary}
        </output>
        <IconButton label="Close Find and Replace" icon={X} onClick={closeFind} />
      </div>
      <div className="find-body">
        <div className="form">
          <QueryField field="find" label="Find" onEnter={findNext} />
          <QueryField field="replace" label="Replace" onEnter={replaceCurrent} />
        </div>
        <div className="row find-options">
          <Checkbox
            label="Regular expression"
            checked={query.regex}
            onChange={(regex) => setQuery({ regex })}
          />
          <Checkbox
            label="Match case"
            checked={query.matchCase}
            onChange={(matchCase) => setQuery({ matchCase })}
          />
          <Checkbox
            label="In selection"
            checked={scope !== null}
            onChange={(on) => useFind.setState({ scope: on ? present().selection.keys : null })}
          />
        </div>
        <div className="row">
          {button('Find Next', findNext)}
          <span className="spring" />
          {button('Replace', replaceCurrent)}
          {button('Replace All', replaceEverywhere)}
        </div>
        <Results hits={hits} />
        <div className="row">
          <label htmlFor="match-action" className="muted spring">
            With every matching item
          </label>
          <Select id="match-action" value={action} options={ACTION_OPTIONS} onChange={setAction} />
          {button('Apply', () => applyToMatches(action))}
        </div>
      </div>
    </section>
  );
}
