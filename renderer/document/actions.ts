import { redo, undo } from '../../shared/outline/history';
import type { Actions } from '../commands/registry';
import { host } from '../host';
import { notify } from '../ui/notices';
import { edit, keepFolds } from './edit';
import { isRunning } from './jobs';
import { openFile } from './open';
import { restoreEdits } from './rescue';
import { closeWindow, save } from './save';
import { useStartup } from './startup';
import { isEdited, isReady, openedDocument, present, useDocument } from './store';

const canSave = (): boolean => isReady() && !isRunning('save');

export const documentActions = {
  open: {
    run: async () => {
      const file = await host.chooseFile('pdf');
      if (file) await openFile(file);
    },
  },
  openSample: {
    enabled: () => useStartup.getState() !== null,
    run: async () => {
      const sample = useStartup.getState()?.sample;
      if (sample) await openFile(sample);
    },
  },
  save: {
    enabled: canSave,
    run: () => {
      const isPointless =
        !isEdited() && openedDocument().file.folder !== null && !useDocument.getState().traits?.damaged;
      return isPointless ? notify('There are no changes to save.') : save(false);
    },
  },
  saveAs: { enabled: canSave, run: () => save(true) },
  restoreEdits: { enabled: isReady, run: restoreEdits },
  close: { run: closeWindow },
  showOutlineOnOpen: {
    enabled: isReady,
    checked: () => present().content.showOutline,
    run: () => edit('Document Option', { showOutline: !present().content.showOutline }),
  },
  undo: {
    enabled: () => useDocument.getState().history.done.length > 0,
    run: () => useDocument.setState(({ history }) => ({ history: undo(history, keepFolds) })),
  },
  redo: {
    enabled: () => useDocument.getState().history.undone.length > 0,
    run: () => useDocument.setState(({ history }) => ({ history: redo(history, keepFolds) })),
  },
} satisfies Actions;
