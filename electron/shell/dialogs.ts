import { basename, join } from 'node:path';
import { app, dialog, type FileFilter, type OpenDialogOptions } from 'electron';
import type { Workspace } from '../documents/workspace';
import type { DocumentWindow } from './window';

const ALL_FILES: FileFilter = { name: 'All Files', extensions: ['*'] };

const FILTERS = {
  pdf: [{ name: 'PDF Documents', extensions: ['pdf'] }],
  'ocr-language': [{ name: 'Tesseract Language Data', extensions: ['traineddata', 'gz'] }],
  text: [],
} satisfies Record<string, FileFilter[]>;

type Kind = keyof typeof FILTERS;

/** Beside the document, or else the one that was opened last. Left to itself, Electron starts in Downloads. */
function startingFolder(workspace: Workspace, window: DocumentWindow | undefined): string {
  return window?.session.file?.folder ?? workspace.recentFiles()[0]?.folder ?? app.getPath('documents');
}

async function whileInDialog<T>(window: DocumentWindow, show: () => Promise<T>): Promise<T> {
  window.inDialog = true;
  try {
    return await show();
  } finally {
    window.inDialog = false;
  }
}

export async function askToOpen(
  workspace: Workspace,
  window: DocumentWindow | undefined,
  kind: Kind,
): Promise<string | undefined> {
  const options: OpenDialogOptions = {
    defaultPath: kind === 'ocr-language' ? app.getPath('downloads') : startingFolder(workspace, window),
    properties: ['openFile'],
    filters: [...FILTERS[kind], ALL_FILES],
  };
  const { filePaths } = await (window
    ? whileInDialog(window, () => dialog.showOpenDialog(window.native, options))
    : dialog.showOpenDialog(options));
  return filePaths[0];
}

export async function askWhereToSave(
  workspace: Workspace,
  window: DocumentWindow,
  kind: Kind,
  name: string,
): Promise<string | undefined> {
  const { canceled, filePath } = await whileInDialog(window, () =>
    dialog.showSaveDialog(window.native, {
      defaultPath: join(startingFolder(workspace, window), basename(name)),
      filters: FILTERS[kind],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    }),
  );
  return canceled ? undefined : filePath;
}
