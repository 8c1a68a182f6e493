import { dialog, type FileFilter, type OpenDialogOptions } from 'electron';
import type { DocumentWindow } from './window';

const ALL_FILES: FileFilter = { name: 'All Files', extensions: ['*'] };

const FILTERS = {
  pdf: [{ name: 'PDF Documents', extensions: ['pdf'] }],
  'ocr-language': [{ name: 'Tesseract Language Data', extensions: ['traineddata', 'gz'] }],
  text: [],
} satisfies Record<string, FileFilter[]>;

type Kind = keyof typeof FILTERS;

async function whileInDialog<T>(window: DocumentWindow, show: () => Promise<T>): Promise<T> {
  window.inDialog = true;
  try {
    return await show();
  } finally {
    window.inDialog = false;
  }
}

export async function askToOpen(window: DocumentWindow | undefined, kind: Kind): Promise<string | undefined> {
  const options: OpenDialogOptions = { properties: ['openFile'], filters: [...FILTERS[kind], ALL_FILES] };
  const { filePaths } = await (window
    ? whileInDialog(window, () => dialog.showOpenDialog(window.native, options))
    : dialog.showOpenDialog(options));
  return filePaths[0];
}

export async function askWhereToSave(
  window: DocumentWindow,
  kind: Kind,
  defaultPath: string,
): Promise<string | undefined> {
  const { canceled, filePath } = await whileInDialog(window, () =>
    dialog.showSaveDialog(window.native, {
      defaultPath,
      filters: FILTERS[kind],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    }),
  );
  return canceled ? undefined : filePath;
}
