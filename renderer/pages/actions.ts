import type { Actions } from '../commands/registry';
import { hasPages, isReady } from '../document/store';
import { insertItems } from '../outline/insert';
import { itemsForPages, usePageList } from './store';

export const pageActions = {
  pageList: {
    enabled: hasPages,
    checked: () => usePageList.getState().isShown,
    run: () => usePageList.setState(({ isShown }) => ({ isShown: !isShown })),
  },
  addPages: {
    enabled: () => isReady() && usePageList.getState().selection.keys.size > 0,
    run: () => insertItems('Add Pages', itemsForPages(usePageList.getState().selection.keys)),
  },
} satisfies Actions;
