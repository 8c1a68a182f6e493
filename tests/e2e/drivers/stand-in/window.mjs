import { EventEmitter } from 'node:events';
import { app, fromLoopback, mustBeReady, toLoopback, windowClosed, windows } from './app.mjs';
import { call, cloned, listen, prevented } from './link.mjs';

const handlers = new Map();
let [lastId, focused] = [0, null];

export const ipcMain = { handle: (channel, handler) => void handlers.set(channel, handler) };

class WebContents extends EventEmitter {
  #id;

  constructor(id) {
    super();
    this.#id = id;
    for (const edit of ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'])
      this[edit] = () => void call('edit', id, edit);
  }

  send = (channel, ...args) => void call('send', this.#id, channel, cloned(args));
  executeJavaScript = (script) => call('execute', this.#id, script);
  forcefullyCrashRenderer = () => void call('crash', this.#id);
  setWindowOpenHandler = (handler) => void (this.windowOpenHandler = handler);
  setBackgroundThrottling = () => undefined;
}

export class BrowserWindow extends EventEmitter {
  static getAllWindows = () => [...windows];
  static getFocusedWindow = () => focused;
  static fromId = (id) => [...windows].find((window) => window.id === id) ?? null;
  static fromWebContents = (contents) =>
    [...windows].find((window) => window.webContents === contents) ?? null;

  id = ++lastId;
  #state;

  constructor({ x, y, width, height, webPreferences }) {
    super();
    mustBeReady('BrowserWindow');
    this.#state = { bounds: { x, y, width, height }, contents: new WebContents(this.id), webPreferences };
    windows.add(this);
    app.emit('web-contents-created', {}, this.webContents);
    setImmediate(() => this.isDestroyed() || this.focus());
  }

  get #alive() {
    if (this.isDestroyed()) throw new TypeError('Object has been destroyed');
    return this.#state;
  }

  #set(changes, event) {
    Object.assign(this.#alive, changes);
    if (event) this.emit(event);
  }

  get webContents() {
    return this.#alive.contents;
  }

  loadURL = async (address) => call('load', this.id, toLoopback(address), this.#alive.webPreferences);
  isDestroyed = () => !windows.has(this);
  getTitle = () => this.#alive.title;
  setTitle = (title) => this.#set({ title });
  isDocumentEdited = () => this.#alive.edited;
  setDocumentEdited = (edited) => this.#set({ edited });
  setRepresentedFilename = (path) => this.#set({ path });
  getNormalBounds = () => this.#alive.bounds;
  setBounds = (bounds) => this.#set({ bounds: { ...this.#alive.bounds, ...bounds } }, 'resize');
  isFullScreen = () => false;
  isMaximized = () => Boolean(this.#alive.maximized);
  maximize = () => this.#set({ maximized: true }, 'maximize');
  isMinimized = () => Boolean(this.#alive.minimized);
  minimize = () => this.#set({ minimized: true }, 'minimize');
  restore = () => this.#set({ minimized: false }, 'restore');
  close = () => void (prevented(this, 'close') || this.destroy());

  focus() {
    focused = BrowserWindow.fromId(this.id);
    this.#set({}, 'focus');
  }

  destroy() {
    if (!windows.delete(this)) return;
    if (focused === this) focused = null;
    void call('close', this.id);
    this.emit('closed');
    windowClosed();
  }
}

listen('invoke', async (id, frame, channel, args) => {
  const sender = BrowserWindow.fromId(id)?.webContents;
  const senderFrame = { url: fromLoopback(frame.url), parent: frame.isTop ? null : {} };
  return cloned(await handlers.get(channel)({ sender, senderFrame }, ...cloned(args)));
});
listen('emit', (id, name, ...args) => void BrowserWindow.fromId(id)?.webContents.emit(name, ...args));
