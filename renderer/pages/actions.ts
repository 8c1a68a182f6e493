import type { Actions } from '../commands/registry';
import { hasPages } from '../document/store';
import { usePageList } from './store';

export const pageActions = {
  pageList: {
    enabled: hasPages,
    checked: () => usePageList.getState().isShown,
    run: () => usePageList.setState(({ isShown }) => ({ isShown: !isShown })),
  },
} satisfies Actions;
