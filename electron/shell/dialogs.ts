import { basename, join } from 'node:path';
import { app, dialog, type FileFilter, type OpenDialogOptions } from 'electron';
import type { Workspace } from '../documents/workspace';
import type { DocumentWindow } from './window';

const ALL_FILES: FileFilter = { name: 'All Files', extensions: ['*'] };

const FILTERS = {
  pdf: [{ name: 'PDF Documents', extensions: ['pdf'] }],
  'ocr-language': [{ name: 'Tesseract Language Data', extensions: ['traineddata', 'gz'] }],
  font: [{ name: 'Fonts', extensions: ['ttf', 'otf', 'ttc', 'otc'] }],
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

export async function askForPdfs(workspace: Workspace, window: DocumentWindow): Promise<string[]> {
  const options: OpenDialogOptions = {
    defaultPath: startingFolder(workspace, window),
    properties: ['openFile', 'multiSelections'],
    filters: [...FILTERS.pdf, ALL_FILES],
  };
  return (await whileInDialog(window, () => dialog.showOpenDialog(window.native, options))).filePaths;
}

export async function askForFolder(
  workspace: Workspace,
  window: DocumentWindow,
): Promise<string | undefined> {
  const options: OpenDialogOptions = {
    defaultPath: startingFolder(workspace, window),
    buttonLabel: 'Save Here',
    properties: ['openDirectory', 'createDirectory'],
  };
  return (await whileInDialog(window, () => dialog.showOpenDialog(window.native, options))).filePaths[0];
}

export async function askToReplace(window: DocumentWindow, detail: string): Promise<boolean> {
  const { response } = await whileInDialog(window, () =>
    dialog.showMessageBox(window.native, {
      type: 'warning',
      message: 'Replace the files of the same names?',
      detail,
      buttons: ['Cancel', 'Replace'],
      defaultId: 0,
      cancelId: 0,
    }),
  );
  return response === 1;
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
