import { dismissDoubts } from '../../shared/outline/fields';
import type { Outline } from '../../shared/outline/model';
import { type Action, type Actions } from '../commands/registry';
import { editAction } from '../document/edit';
import { present } from '../document/store';
import { memoize } from '../ui/store';
import { itemsIn } from './rows';
import { goToItem } from './selecting';
import { focusTree } from './store';

export const countDoubts = memoize(
  (outline: Outline): number => itemsIn(outline).filter((item) => item.doubt).length,
);

function stepAction(direction: 'next' | 'previous'): Action {
  return {
    enabled: () => countDoubts(present().content.outline) > 0,
    run: () => {
      const { content, selection } = present();
      const items = direction === 'next' ? itemsIn(content.outline) : itemsIn(content.outline).toReversed();
      const start = items.findIndex((item) => item.id === selection.cursor);
      const next =
        items.find((item, index) => index > start && item.doubt) ?? items.find((item) => item.doubt);
      if (next) goToItem(next);
      focusTree();
    },
  };
}

export const doubtActions = {
  nextDoubt: stepAction('next'),
  previousDoubt: stepAction('previous'),
  dismissDoubt: editAction('Mark as Checked', dismissDoubts),
} satisfies Actions;
