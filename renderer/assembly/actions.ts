import { flatten } from '../../shared/outline/model';
import type { Actions } from '../commands/registry';
import { hasOutline, hasSelection, present } from '../document/store';
import { showContentsPage } from './ContentsPageDialog';
import { showJoin } from './JoinDialog';
import { showSplit } from './SplitDialog';

function selectedPlaces(): number[] {
  const { content, selection } = present();
  return flatten(content.outline).flatMap(({ item }, index) => (selection.keys.has(item.id) ? index : []));
}

export const assemblyActions = {
  splitByOutline: { enabled: hasOutline, run: () => showSplit() },
  saveChapters: { enabled: hasSelection, run: () => showSplit(selectedPlaces()) },
  joinFiles: { run: showJoin },
  contentsPage: { enabled: hasOutline, run: showContentsPage },
} satisfies Actions;
