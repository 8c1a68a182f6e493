import { copyOf, indent, nudge, outdent, remove, removeKeepingChildren } from '../../shared/outline/arrange';
import { showLevels } from '../../shared/outline/disclosure';
import { changeCase, type LetterCase } from '../../shared/outline/letter-case';
import type { Item, Outline } from '../../shared/outline/model';
import { mergeWithPrevious } from '../../shared/outline/merge';
import { type Likeness, similarTo } from '../../shared/outline/similar';
import { sortByPosition } from '../../shared/outline/sort';
import { type Ids, itemsOf } from '../../shared/outline/tree';
import { type Action, type Actions, shortcutOf } from '../commands/registry';
import { edit, editAction, editOutline, selectItems } from '../document/edit';
import { allPages, hasOutline, hasSelection, isReady, present, selectedItems } from '../document/store';
import { host } from '../host';
import { isInPageList, itemsForPages, selectAllPages, usePageList } from '../pages/store';
import { focusById } from '../ui/focus';
import { notify } from '../ui/notices';
import { memoize } from '../ui/store';
import { count } from '../ui/text';
import { follow } from '../viewer/follow';
import { selectedText } from '../viewer/selected-text';
import { copySelection } from './clipboard';
import { addItem, insertItems } from './insert';
import { currentRows, type Row } from './rows';
import { fold, goToItem, selectAll } from './selecting';
import { focusTree, TREE_ID, useTree } from './store';

function selectsPageText(): boolean {
  return document.activeElement?.id !== TREE_ID && selectedText() !== null;
}

function itemAtCursor(): Item | undefined {
  return selectedItems().find((item) => item.id === present().selection.cursor) ?? selectedItems()[0];
}

/** Deletes the selection, and selects the row that takes its place so that the keyboard can go on. */
function deleteSelection(label: string, keepsChildren = false): void {
  const { keys } = present().selection;
  const stays = (row: Row | null): boolean =>
    !row || (!keys.has(row.id) && (keepsChildren || stays(row.parent)));
  const rows = currentRows();
  const start = rows.findIndex((row) => keys.has(row.id));
  const heir = start < 0 ? undefined : (rows.slice(start).find(stays) ?? rows.findLast(stays));
  editOutline(label, keepsChildren ? removeKeepingChildren : remove, {
    select: new Set(heir ? [heir.id] : []),
  });
}

function levelsAction(levels: number): Action {
  const applies = memoize((outline: Outline) => showLevels(outline, levels) !== outline);
  return {
    enabled: () => !useTree.getState().filter && applies(present().content.outline),
    run: () => fold((outline) => showLevels(outline, levels)),
  };
}

/** Not an `editAction`: trying four cases on every title after every edit would cost more than it tells. */
function caseAction(letterCase: LetterCase): Action {
  return {
    enabled: hasSelection,
    run: () => editOutline('Change Case', (outline, ids) => changeCase(outline, ids, letterCase)),
  };
}

/** Several selected items are sorted among themselves; otherwise the whole outline is. */
function sort(outline: Outline, ids: Ids): Outline {
  const sorted = sortByPosition(outline, ids.size > 1 ? ids : null, allPages());
  if (sorted === outline) notify('The items are already in page order.');
  return sorted;
}

function similarAction(likeness: Likeness): Action {
  return {
    enabled: () => (likeness === 'style' ? selectedItems().some(({ origin }) => origin) : hasSelection()),
    run: () => {
      const { content, selection } = present();
      const ids = similarTo(content.outline, selection.keys, likeness);
      useTree.setState({ filter: '' });
      selectItems(ids, selection.cursor);
      focusTree();
      notify(
        ids.size > selection.keys.size
          ? `Selected ${count(ids.size, 'item')}.`
          : 'No other item is like that.',
      );
    },
  };
}

function startRenaming(): void {
  const item = itemAtCursor();
  if (item && !currentRows().some((row) => row.id === item.id)) goToItem(item);
  useTree.setState({ renaming: item?.id ?? null });
}

export const outlineActions = {
  addItem: { enabled: isReady, run: () => addItem('after') },
  addChild: { enabled: hasSelection, run: () => addItem('last') },
  addPages: {
    enabled: () => isReady() && usePageList.getState().selection.keys.size > 0,
    run: () => insertItems('Add Pages', itemsForPages(usePageList.getState().selection.keys)),
  },
  rename: { enabled: hasSelection, run: startRenaming },
  mergeWithPrevious: {
    enabled: () => selectedItems().some((item) => item !== present().content.outline[0]),
    run: () => {
      const { content, selection } = present();
      const { outline, merged } = mergeWithPrevious(content.outline, selection.keys);
      edit('Merge', { outline }, { select: merged });
    },
  },
  // The title field does the splitting, since only it has a caret.
  splitTitle: {
    enabled: hasSelection,
    run: () => {
      startRenaming();
      notify(`Put the caret where the title splits, and press ${shortcutOf('splitTitle')}.`);
    },
  },
  followTarget: {
    enabled: () => itemAtCursor()?.target !== undefined,
    run: () => follow(itemAtCursor()?.target),
  },
  delete: { enabled: hasSelection, run: () => deleteSelection('Delete') },
  deleteKeepingChildren: { enabled: hasSelection, run: () => deleteSelection('Delete', true) },
  selectSimilar: similarAction('look'),
  selectSameStyle: similarAction('style'),
  selectSameNumbering: similarAction('numbering'),
  selectSameLevel: similarAction('level'),
  copy: {
    enabled: () => hasSelection() || selectsPageText(),
    run: () => (selectsPageText() ? host.writeClipboard(selectedText()?.lines ?? '') : copySelection()),
  },
  cut: {
    enabled: hasSelection,
    run: async () => {
      const { keys } = present().selection;
      await copySelection();
      // Only what has reached the clipboard may go.
      if (present().selection.keys === keys) deleteSelection('Cut');
    },
  },
  duplicate: {
    enabled: hasSelection,
    run: () =>
      insertItems(
        'Duplicate',
        copyOf(itemsOf(present().content.outline, present().selection.keys, 'topmost')),
      ),
  },
  selectAll: {
    enabled: () => hasOutline() || isInPageList(),
    run: () => (isInPageList() ? selectAllPages() : selectAll()),
  },
  filter: { enabled: hasOutline, run: () => focusById('outline-filter') },
  indent: editAction('Indent', (outline, ids) => indent(outline, ids, 'last')),
  indentFirst: editAction('Indent', (outline, ids) => indent(outline, ids, 'first')),
  outdent: editAction('Outdent', outdent),
  moveUp: editAction('Move Up', (outline, ids) => nudge(outline, ids, 'up')),
  moveDown: editAction('Move Down', (outline, ids) => nudge(outline, ids, 'down')),
  sort: { enabled: hasOutline, run: () => editOutline('Sort', sort) },
  titleCase: caseAction('title'),
  sentenceCase: caseAction('sentence'),
  upperCase: caseAction('upper'),
  lowerCase: caseAction('lower'),
  expandAll: levelsAction(Infinity),
  collapseAll: levelsAction(1),
  showTwoLevels: levelsAction(2),
  showThreeLevels: levelsAction(3),
  showFourLevels: levelsAction(4),
} satisfies Actions;
