import type { Actions } from '../commands/registry';
import { hasOutline, isReady } from '../document/store';
import { host } from '../host';
import { showExport } from './ExportDialog';
import { showImport } from './ImportDialog';
import { editAsText } from './TextDialog';

export const exchangeActions = {
  importOutline: {
    enabled: isReady,
    run: async () => {
      const file = await host.readTextFile();
      if (file) await showImport(file);
    },
  },
  exportOutline: { enabled: hasOutline, run: showExport },
  outlineFromText: { enabled: isReady, run: () => showImport('') },
  editAsText: { enabled: isReady, run: editAsText },
} satisfies Actions;
