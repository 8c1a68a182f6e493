// A typed stand-in for the `electron` module: the part that the shell uses, recording what it is asked.
import { EventEmitter } from 'node:events';
import type * as Electron from 'electron';
import { vi } from 'vitest';

type Item = Electron.MenuItemConstructorOptions;

function preventable() {
  const event = { defaultPrevented: false, preventDefault: () => void (event.defaultPrevented = true) };
  return event;
}

/** Emits an event, and tells whether a listener prevented it. */
export function prevented(emitter: EventEmitter, name: string, ...args: unknown[]) {
  const event = preventable();
  emitter.emit(name, event, ...args);
  return event.defaultPrevented;
}

export const allItems = (items: Item[]): Item[] =>
  items.flatMap((item) => [item, ...allItems((item.submenu as Item[] | undefined) ?? [])]);

export function standIn({ firstInstance = true } = {}) {
  const handlers = new Map<string, Parameters<Electron.IpcMain['handle']>[1]>();
  const windows: BrowserWindow[] = [];
  let becomeReady = (): void => undefined;
  const ready = new Promise<void>((resolve) => (becomeReady = resolve));
  let menu: { items: Item[]; getMenuItemById: (id: string) => Item | undefined } | null = null;

  const app = Object.assign(new EventEmitter(), {
    whenReady: () => ready,
    requestSingleInstanceLock: vi.fn(() => firstInstance),
    setName: vi.fn(),
    setPath: vi.fn(),
    getPath: () => '/documents',
    quit: vi.fn(),
  } satisfies Partial<Electron.App>);

  class WebContents
    extends EventEmitter
    implements Pick<Electron.WebContents, 'send' | 'setWindowOpenHandler' | 'undo'>
  {
    /** The page's `ipcRenderer`. */
    readonly renderer = new EventEmitter();
    setWindowOpenHandler = vi.fn();
    undo = vi.fn();
    send = (channel: string, ...args: unknown[]) =>
      void this.renderer.emit(channel, {}, ...structuredClone(args));
  }

  type Used =
    | 'loadURL'
    | 'focus'
    | 'isMinimized'
    | 'isDestroyed'
    | 'close'
    | 'destroy'
    | 'setTitle'
    | 'setDocumentEdited'
    | 'setRepresentedFilename';

  class BrowserWindow extends EventEmitter implements Pick<Electron.BrowserWindow, Used> {
    static getFocusedWindow = () => null;
    static fromWebContents = (contents: unknown) =>
      windows.find((window) => window.webContents === contents) ?? null;
    readonly webContents = new WebContents();
    readonly options: Electron.BrowserWindowConstructorOptions;
    url = '';
    title = '';
    private destroyed = false;

    constructor(options: Electron.BrowserWindowConstructorOptions) {
      super();
      this.options = options;
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }

    loadURL = vi.fn(async (url: string) => void (this.url = url));
    focus = vi.fn();
    setDocumentEdited = vi.fn();
    setRepresentedFilename = vi.fn();
    setTitle = (title: string) => void (this.title = title);
    isMinimized = () => false;
    isDestroyed = () => this.destroyed;
    close = () => void (prevented(this, 'close') || this.destroy());
    destroy = () => {
      this.destroyed = true;
      this.emit('closed');
    };
  }

  const electron = {
    app,
    BrowserWindow,
    ipcMain: {
      handle: (channel, handler) => void handlers.set(channel, handler),
    } satisfies Partial<Electron.IpcMain>,
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() } satisfies Partial<Electron.Protocol>,
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
      } satisfies Partial<Electron.Session>,
    },
    dialog: {
      showOpenDialog: vi.fn(),
      showSaveDialog: vi.fn(),
      showMessageBox: vi.fn(),
      showErrorBox: vi.fn(),
    } satisfies Partial<Electron.Dialog>,
    clipboard: {
      readText: vi.fn(async () => 'copied'),
      writeText: vi.fn(),
    } satisfies Partial<Electron.Clipboard>,
    shell: { openExternal: vi.fn() } satisfies Partial<Electron.Shell>,
    nativeTheme: { shouldUseDarkColors: false } satisfies Partial<Electron.NativeTheme>,
    Menu: {
      buildFromTemplate: (items: Item[]) => ({
        items,
        getMenuItemById: (id: string) => allItems(items).find((item) => item.id === id),
      }),
      setApplicationMenu: (built: typeof menu) => void (menu = built),
      getApplicationMenu: () => menu,
      sendActionToFirstResponder: vi.fn(),
    } satisfies Partial<Record<keyof typeof Electron.Menu, unknown>>,
  };

  /** A message from a frame, cloned both ways as IPC does. */
  async function invoke(sender: unknown, senderFrame: unknown, channel: string, ...args: unknown[]) {
    const event = { sender, senderFrame } as Electron.IpcMainInvokeEvent;
    return structuredClone(await handlers.get(channel)?.(event, ...structuredClone(args)));
  }

  /** What `require('electron')` gives the sandboxed preload script of a window. */
  function forPreload(window: BrowserWindow, world: Record<string, unknown>) {
    return {
      contextBridge: {
        exposeInMainWorld: (key, api) => void (world[key] = api),
      } satisfies Partial<Electron.ContextBridge>,
      webUtils: {
        getPathForFile: (file) => (file as { onDisk?: string }).onDisk ?? '',
      } satisfies Electron.WebUtils,
      ipcRenderer: Object.assign(window.webContents.renderer, {
        invoke: (channel, ...args) =>
          invoke(window.webContents, { parent: null, url: window.url }, channel, ...args),
      } satisfies Partial<Electron.IpcRenderer>),
    };
  }

  return { electron, windows, becomeReady, invoke, forPreload };
}
