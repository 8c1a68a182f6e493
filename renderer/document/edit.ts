// The only ways in which the content and the selection change.
import type { Content } from '../../shared/document';
import { foldAlike, reveal } from '../../shared/outline/disclosure';
import { type Carry, record } from '../../shared/outline/history';
import { accept, afterEdit } from '../../shared/outline/marks';
import type { Item, Outline } from '../../shared/outline/model';
import { type Ids, idsOf, itemsOf } from '../../shared/outline/tree';
import { type Action, attempt } from '../commands/registry';
import { type Selection, selectionOf } from '../ui/selection';
import { memoize } from '../ui/store';
import { currentMarks, useFindings } from './findings';
import { unlock } from './passwords';
import { isEdited, present, type Snapshot, useDocument } from './store';

interface EditOptions {
  /** The items to select and bring into view. Otherwise the selected ones that remain stay selected. */
  select?: Ids;
  /** Items, as the edit leaves them, that the user vouches for. */
  accepted?: readonly Item[];
  /** Replaces the doubt about the outline as a whole. */
  doubt?: string;
}

function within(outline: Outline, selection: Selection<string>): Selection<string> {
  const remaining = itemsOf(outline, selection.keys);
  // A new selection object is the tree's cue to scroll to it.
  return remaining.length === selection.keys.size ? { ...selection } : selectionOf(idsOf(remaining));
}

function commit(label: string, edited: Content, { select, accepted = [], ...rest }: EditOptions): void {
  const before = present();
  const { isStale } = useFindings.getState();
  const watched = afterEdit(
    { outline: before.content.outline, watch: before.watch },
    edited.outline,
    currentMarks(),
    isStale,
  );
  const { outline, watch } = accepted.length ? accept(watched, accepted) : watched;
  const after: Snapshot = {
    ...before,
    ...rest,
    watch,
    content: { ...edited, outline: select ? reveal(outline, select) : outline },
    selection: select ? selectionOf(select) : within(outline, before.selection),
  };
  useDocument.setState(({ history }) => ({ history: record(history, label, after) }));
}

/** Whether the PDF's permissions stand in the way of going from one content to the other. */
export function isForbidden(from: Content, to: Content): boolean {
  const { links, outline } = useDocument.getState().traits?.restricted ?? {};
  const changed = (part: keyof Content): boolean => from[part] !== to[part];
  return Boolean(
    (links && (changed('links') || changed('removedLinks'))) ||
    (outline && (['outline', 'labels', 'showOutline'] as const).some(changed)),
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

/** One undo step that takes the marks off the items. It changes nothing that is saved. */
export function acceptItems(items: readonly Item[]): void {
  commit('Accept', present().content, { accepted: items });
}

/** Changes the outline without an undo step. */
export function amend(change: (outline: Outline) => Outline): void {
  const before = present().content;
  const content = { ...before, outline: change(before.outline) };
  if (content.outline === before.outline) return;
  useDocument.setState(({ history, saved }) => ({
    history: { ...history, present: { ...history.present, content } },
    // A PDF that forbids edits can still be browsed.
    saved: isForbidden(before, content) && !isEdited() ? content : saved,
  }));
}

/** Undo and redo leave rows open or closed as the user has set them since, but show what they select. */
export const keepFolds: Carry<Snapshot> = (to, from, now) => {
  const folded = foldAlike(to.content.outline, from.content.outline, now.content.outline);
  if (folded === to.content.outline) return to;
  const { cursor } = to.selection;
  return {
    ...to,
    content: { ...to.content, outline: reveal(folded, new Set(cursor === null ? [] : [cursor])) },
  };
};

export function dismissOutlineDoubt(): void {
  useDocument.setState(({ history }) => ({
    history: { ...history, present: { ...history.present, doubt: undefined } },
  }));
}

export function setSelection(selection: Selection<string>): void {
  useDocument.setState(({ history }) => ({
    history: { ...history, present: { ...history.present, selection } },
  }));
}

/** Selects the items, opening whatever hides them. */
export function selectItems(ids: Ids, cursor?: string | null): void {
  amend((outline) => reveal(outline, ids));
  setSelection(cursor ? { keys: ids, cursor, anchor: cursor } : selectionOf(ids));
}
