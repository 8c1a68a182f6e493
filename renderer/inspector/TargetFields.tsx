import { Crosshair } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { relativePath } from '../../shared/contract/paths';
import { labelOf } from '../../shared/labels';
import { retarget } from '../../shared/outline/fields';
import type { Item } from '../../shared/outline/model';
import {
  destinationOf,
  pageOf,
  pageTarget,
  type RemoteTarget,
  type Target,
} from '../../shared/outline/target';
import { pageViewOf } from '../../shared/outline/views';
import { CommandButton } from '../commands/CommandButton';
import { attempt } from '../commands/registry';
import { editOutline } from '../document/edit';
import { allPages, openedDocument, selectedItems, useContent } from '../document/store';
import { host } from '../host';
import { preview } from '../outline/selecting';
import { DraftField, Select } from '../ui/controls';
import { findPage, PAGE_FIELD_HINT, pageSuffix } from '../viewer/page-numbers';
import { currentView } from '../viewer/store';
import { aimSelection } from './actions';
import { common, parseNumber, shown } from './common';
import { NameField } from './NameField';
import { ViewFields } from './ViewFields';

type Kind = Target['kind'] | 'none';
type Targets = readonly (Target | undefined)[];

const KINDS: readonly { value: Kind; label: string; disabled?: boolean }[] = [
  { value: 'page', label: 'Page' },
  { value: 'named', label: 'Named destination' },
  { value: 'remote', label: 'Another PDF' },
  { value: 'uri', label: 'Web address' },
  { value: 'action', label: 'Named action' },
  { value: 'launch', label: 'File to launch' },
  { value: 'none', label: 'None' },
  // These are shown and kept, but cannot be chosen.
  { value: 'script', label: 'JavaScript', disabled: true },
  { value: 'other', label: 'Other action', disabled: true },
  { value: 'dead', label: 'Broken target', disabled: true },
];
const NAMED_ACTIONS = ['NextPage', 'PrevPage', 'FirstPage', 'LastPage', 'GoBack', 'GoForward'];

function changeTargets(change: (target: Target | undefined) => Target | undefined): void {
  editOutline('Change Target', (outline, ids) => retarget(outline, ids, change));
}

/** A field of the targets of one kind, as text. */
function textOf<K extends Target['kind']>(
  targets: Targets,
  kind: K,
  pick: (target: Extract<Target, { kind: K }>) => string | number | undefined,
): string | null {
  return common(targets, (target) =>
    target?.kind === kind ? String(pick(target as Extract<Target, { kind: K }>) ?? '') : '',
  );
}

function TextRow({
  label,
  text,
  hint,
  onCommit,
  children,
}: {
  label: string;
  text: string | null;
  hint?: string;
  onCommit: (text: string) => string | undefined;
  children?: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <>
      <label htmlFor={id}>{label}</label>
      <div className="row">
        <DraftField
          id={id}
          className="spring"
          {...shown(text, hint)}
          onCommit={(typed) => (typed.trim() ? onCommit(typed.trim()) : 'This cannot be empty.')}
        />
        {children}
      </div>
    </>
  );
}

function PageRow({ targets }: { targets: Targets }): ReactNode {
  const labels = useContent((content) => content.labels);
  const page = common(targets, pageOf);
  const commit = (text: string): string | undefined => {
    const next = findPage(text);
    if (!next) return `There is no page “${text}”.`;
    changeTargets((target) => pageTarget(next, destinationOf(target) ?? undefined));
    selectedItems().slice(0, 1).forEach(preview);
  };
  return (
    <>
      <label htmlFor="target-page">Page</label>
      <div className="row">
        <DraftField
          id="target-page"
          className="short"
          title={PAGE_FIELD_HINT}
          {...shown(page === null ? null : labelOf(labels, page))}
          onCommit={commit}
        />
        <span className="muted clipped">{pageSuffix(labels, page, allPages().length)}</span>
      </div>
    </>
  );
}

function RemoteRows({ targets }: { targets: Targets }): ReactNode {
  const change = (next: (old: RemoteTarget) => RemoteTarget): undefined =>
    void changeTargets((old) =>
      next(old?.kind === 'remote' ? old : { kind: 'remote', file: '', page: 1, fit: 'Fit' }),
    );
  const setPlace = (text: string): string | undefined => {
    const page = parseNumber(text);
    if (Number.isNaN(page))
      return change(({ kind, file, newWindow }) => ({ kind, file, newWindow, name: text }));
    if (!Number.isInteger(page) || page < 1) return 'Enter a page from 1 up, or a name.';
    change(({ name, ...old }) => ({ fit: 'Fit', ...old, page }));
  };
  const setFile = (path: string): undefined => change((old) => ({ ...old, file: path }));
  const browse = async (): Promise<void> => {
    const chosen = await host.chooseFile('pdf');
    if (chosen) setFile(relativePath(openedDocument().file, chosen));
  };
  const file = textOf(targets, 'remote', (target) => target.file);
  return (
    <>
      <TextRow label="File" hint="other.pdf" text={file} onCommit={setFile}>
        <button className="button" onClick={() => attempt(browse)}>
          Browse…
        </button>
      </TextRow>
      {file !== '' && (
        <TextRow
          label="Place"
          hint="A page number or a name"
          text={textOf(targets, 'remote', (target) => target.name ?? target.page)}
          onCommit={setPlace}
        />
      )}
    </>
  );
}

function KindFields({ kind, targets }: { kind: Kind | null; targets: Targets }): ReactNode {
  switch (kind) {
    case 'page':
      return <PageRow targets={targets} />;
    case 'named':
      return (
        <>
          <label htmlFor="target-name">Name</label>
          <NameField id="target-name" name={textOf(targets, kind, (target) => target.name)} />
        </>
      );
    case 'remote':
      return <RemoteRows targets={targets} />;
    case 'uri': {
      const commit = (text: string): undefined =>
        void aimSelection({ kind, uri: /^[a-z][a-z\d+.-]*:/i.test(text) ? text : `https://${text}` });
      return (
        <TextRow
          label="Address"
          hint="https://"
          text={textOf(targets, kind, (target) => target.uri)}
          onCommit={commit}
        />
      );
    }
    case 'launch':
      return (
        <TextRow
          label="File"
          text={textOf(targets, kind, (target) => target.file)}
          onCommit={(file) => void aimSelection({ kind, file })}
        />
      );
    case 'action': {
      const name = textOf(targets, kind, (target) => target.name);
      const options = [...new Set(name ? [...NAMED_ACTIONS, name] : NAMED_ACTIONS)].map((value) => ({
        value,
        label: value,
      }));
      return (
        <>
          <label htmlFor="target-action">Action</label>
          <Select
            id="target-action"
            value={name}
            options={options}
            onChange={(next) => aimSelection({ kind, name: next })}
          />
        </>
      );
    }
    case 'script':
    case 'other': {
      const text =
        textOf(targets, 'script', (target) => target.script) ||
        textOf(targets, 'other', (target) => target.action);
      return (
        <>
          <label htmlFor="target-kept">{kind === 'script' ? 'Script' : 'Action'}</label>
          <textarea id="target-kept" readOnly rows={kind === 'script' ? 3 : 1} {...shown(text)} />
          <span />
          <p className="muted">Kept as it is, and never run.</p>
        </>
      );
    }
    default:
      return null;
  }
}

/** Give it a new key for each selection. */
export function TargetFields({ items }: { items: readonly Item[] }): ReactNode {
  const targets = items.map((item) => item.target);
  const actual = common(targets, (target): Kind => target?.kind ?? 'none');
  // A kind that needs an address, a file or a name replaces the old target only once it has one.
  const [pending, setPending] = useState<{ kind: Kind; items: readonly Item[] } | null>(null);
  const kind = pending?.items === items ? pending.kind : actual;

  const choose = (next: Kind): void => {
    setPending(null);
    if (next === actual) return;
    if (next === 'none') aimSelection(undefined);
    else if (next === 'action') aimSelection({ kind: next, name: 'NextPage' });
    else if (next !== 'page') setPending({ kind: next, items });
    else
      changeTargets((target) => {
        const destination = destinationOf(target) ?? currentView();
        return pageTarget(destination.page, destination);
      });
  };

  return (
    <>
      <label htmlFor="target-kind">Target</label>
      <div className="row">
        <Select
          id="target-kind"
          className="spring"
          value={kind}
          options={KINDS.filter((option) => !option.disabled || option.value === kind)}
          onChange={choose}
        />
        <CommandButton command="useCurrentView" className="button">
          Use current view
        </CommandButton>
        <CommandButton command="pickSpot" icon={Crosshair} className="button square" />
      </div>
      <KindFields kind={kind} targets={targets} />
      {kind === actual && <ViewFields views={targets.flatMap((target) => pageViewOf(target) ?? [])} />}
    </>
  );
}
