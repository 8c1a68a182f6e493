// The part of the `electron` module that the shell uses. Whatever is missing here fails loudly.
import { mustBeReady } from './app.mjs';
import { call } from './link.mjs';

export { app, becomeReady, protocol } from './app.mjs';
export { Menu } from './menu.mjs';
export { BrowserWindow, ipcMain } from './window.mjs';

function display() {
  mustBeReady('screen');
  return { workArea: { x: 0, y: 30, width: 1600, height: 970 } };
}

export const screen = { getPrimaryDisplay: display, getDisplayMatching: display };
export const nativeTheme = { shouldUseDarkColors: false };
export const shell = { openExternal: async () => undefined };
export const clipboard = {
  readText: () => call('clipboard'),
  writeText: (text) => call('clipboard', text),
};

/** Nobody answers these, unless a test replaces them, as it must under Electron itself. */
export const dialog = {
  showOpenDialog: async () => ({ canceled: true, filePaths: [] }),
  showSaveDialog: async () => ({ canceled: true, filePath: '' }),
  showMessageBox: () => new Promise(() => undefined),
  showErrorBox: (title, content) => console.error(title, content),
};

const defaultSession = {
  setPermissionRequestHandler: (handler) => void (defaultSession.permissionRequestHandler = handler),
  setPermissionCheckHandler: (handler) => void (defaultSession.permissionCheckHandler = handler),
  setSpellCheckerEnabled: () => undefined,
};
export const session = { defaultSession };
