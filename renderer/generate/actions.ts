import type { Actions } from '../commands/registry';
import { isRunning } from '../document/jobs';
import { isReady } from '../document/store';
import { useLinks } from '../viewer/links';
import { createOutline, outlineFromLinks } from './create-outline';

export const generateActions = {
  createOutline: { enabled: () => isReady() && !isRunning('generate'), run: createOutline },
  outlineFromLinks: {
    enabled: () => useLinks.getState().selected.size > 0 && !isRunning('outlineFromLinks'),
    run: outlineFromLinks,
  },
} satisfies Actions;
