// The only ways in which the content and the selection change.
import type { Content } from '../../shared/document';
import { openAlike, reveal } from '../../shared/outline/disclosure';
import { record } from '../../shared/outline/history';
import type { Outline } from '../../shared/outline/model';
import { type Ids, idsOf, itemsOf } from '../../shared/outline/tree';
import { type Action, attempt } from '../commands/registry';
import { type Selection, selectionOf } from '../ui/selection';
import { memoize } from '../ui/store';
import { unlock } from './passwords';
import { isEdited, present, type Snapshot, useDocument } from './store';

const FOLDING = 'Expand or Collapse';

interface EditOptions {
  /** The items to select and bring into view. Otherwise the selected ones that remain stay selected. */
  select?: Ids;
}

function within(outline: Outline, selection: Selection<string>): Selection<string> {
  const remaining = itemsOf(outline, selection.keys);
  // A new selection object is the tree's cue to scroll to it.
  return remaining.length === selection.keys.size ? { ...selection } : selectionOf(idsOf(remaining));
}

function commit(label: string, content: Content, { select }: EditOptions): void {
  const after: Snapshot = select
    ? { content: { ...content, outline: reveal(content.outline, select) }, selection: selectionOf(select) }
    : { content, selection: within(content.outline, present().selection) };
  useDocument.setState(({ history }) => ({ history: record(history, label, after) }));
}

/** Whether the PDF's permissions stand in the way of going from one content to the other. */
export function isForbidden(from: Content, to: Content): boolean {
  const { links, outline } = useDocument.getState().traits?.restricted ?? {};
  const changed = (part: keyof Content): boolean => from[part] !== to[part];
  return Boolean(
    (links && changed('links')) || (outline && (['outline', 'labels', 'showOutline'] as const).some(changed)),
  );
}

/** One undo step, unless it changes nothing. Where the PDF forbids it, it waits for the owner password. */
export function edit(label: string, changes: Partial<Content>, options: EditOptions = {}): void {
  const { content } = present();
  if ((Object.keys(changes) as (keyof Content)[]).every((part) => changes[part] === content[part])) return;
  const next = { ...content, ...changes };
  const apply = (): void => commit(label, next, options);
  if (isForbidden(content, next)) attempt(async () => (await unlock()) && apply());
  else apply();
}

export type OutlineEdit = (outline: Outline, selected: Ids) => Outline;

export function editOutline(label: string, change: OutlineEdit, options?: EditOptions): void {
  const { content, selection } = present();
  edit(label, { outline: change(content.outline, selection.keys) }, options);
}

/** A command that is enabled exactly when its edit would change something. */
export function editAction(label: string, change: OutlineEdit): Action {
  const applies = memoize((outline: Outline, selected: Ids) => change(outline, selected) !== outline);
  return {
    enabled: () => applies(present().content.outline, present().selection.keys),
    run: () => editOutline(label, change),
  };
}

/**
 * Opens or closes items. Without a label, a run of such changes is one undo step. They are saved like any
 * edit, but need no password: a PDF that forbids edits can still be browsed.
 */
export function disclose(change: (outline: Outline) => Outline, label?: string): void {
  const before = present().content;
  const content = { ...before, outline: change(before.outline) };
  if (content.outline === before.outline) return;
  const { history, saved } = useDocument.getState();
  const after = { ...present(), content };
  const run = history.undone.length || label ? undefined : history.done.at(-1);
  if (isForbidden(before, content))
    useDocument.setState({ history: { ...history, present: after }, saved: isEdited() ? saved : content });
  // Looking into an item and closing it again leaves nothing to save or to undo.
  else if (run?.label === FOLDING && openAlike(run.before.content.outline, content.outline))
    useDocument.setState({
      history: {
        present: { ...after, content: run.before.content },
        done: history.done.slice(0, -1),
        undone: [],
      },
    });
  else useDocument.setState({ history: record(history, label ?? FOLDING, after, !label) });
}

export function setSelection(selection: Selection<string>): void {
  useDocument.setState(({ history }) => ({
    history: { ...history, present: { ...history.present, selection } },
  }));
}

/** Selects the items, opening whatever hides them. */
export function selectItems(ids: Ids): void {
  disclose((outline) => reveal(outline, ids));
  setSelection(selectionOf(ids));
}
