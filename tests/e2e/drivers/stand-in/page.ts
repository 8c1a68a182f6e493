// A window's page: real Chromium, with the built preload script and what Electron gives such a script.
import { readFileSync } from 'node:fs';
import type { BrowserContext, Page } from '@playwright/test';

/** Runs in the page, ahead of its own scripts. */
function runPreload(preload, process) {
  const { standInInvoke, standInEmit } = globalThis as never as Record<string, (...args) => Promise<unknown>>;
  const listeners: [string, (...args) => void][] = [];
  const files: File[] = [];
  const deliver = (channel, args) =>
    listeners.forEach(([wanted, listener]) => wanted === channel && listener({}, ...args));
  Object.assign(globalThis, { standIn: { files, deliver } });

  /** What crosses the context bridge is copied, except functions, which are proxied, and files. */
  function bridged(value) {
    if (typeof value === 'function') return (...args) => bridged(value(...args.map(bridged)));
    if (value instanceof Promise)
      return value.then(bridged, (error) => Promise.reject(new Error(error.message)));
    if (value instanceof File) return value;
    if (Array.isArray(value)) return value.map(bridged);
    if (Object.prototype.toString.call(value) !== '[object Object]') return structuredClone(value);
    return Object.fromEntries(Object.entries(value).map(([key, held]) => [key, bridged(held)]));
  }

  const electron = {
    contextBridge: { exposeInMainWorld: (key, api) => (globalThis[key] = Object.freeze(bridged(api))) },
    ipcRenderer: {
      invoke: async (channel, ...args) => standInInvoke(channel, structuredClone(args)),
      on: (channel, listener) => void listeners.push([channel, listener]),
    },
    // Only the debugger knows the path, and not at once, so it is filled in on the way.
    webUtils: { getPathForFile: (file) => `\0${files.push(file) - 1}` },
  };
  const require = (name) => {
    if (name !== 'electron') throw new Error(`module not found: ${name}`);
    return electron;
  };
  try {
    preload(require, process, {});
  } catch (error) {
    void standInEmit('preload-error', {}, '', { message: error.message });
  }

  // Libraries that look at the scheme must see what they would under Electron.
  const protocol = Object.getOwnPropertyDescriptor(URL.prototype, 'protocol') as PropertyDescriptor;
  Object.defineProperty(URL.prototype, 'protocol', {
    ...protocol,
    get() {
      return this.origin === location.origin ? 'app:' : protocol.get?.call(this);
    },
  });

  function onContextMenu(event) {
    const isEditable = (event.target as Element).matches(':read-write');
    const selectionText = String(getSelection());
    const can = (edit) => document.queryCommandEnabled(edit);
    const editFlags = {
      canUndo: can('undo'),
      canRedo: can('redo'),
      canCut: isEditable && selectionText !== '',
      canCopy: selectionText !== '',
      canPaste: isEditable,
      canSelectAll: true,
    };
    const params = { x: event.x, y: event.y, isEditable, selectionText, editFlags, menuSourceType: 'mouse' };
    setTimeout(() => event.defaultPrevented || standInEmit('context-menu', {}, params));
  }
  addEventListener('contextmenu', onContextMenu, { capture: true });
}

export async function debug(page: Page, method, params = {}) {
  const session = await page.context().newCDPSession(page);
  return session.send(method, params);
}

async function withPath(page: Page, value) {
  if (typeof value !== 'string' || !value.startsWith('\0')) return value;
  const session = await page.context().newCDPSession(page);
  const { result } = await session.send('Runtime.evaluate', {
    expression: `standIn.files[${value.slice(1)}]`,
  });
  return (await session.send('DOM.getFileInfo', { objectId: result.objectId as string })).path;
}

/** `main` calls the main process on behalf of this window. */
export async function createPage(
  context: BrowserContext,
  preferences,
  platform: string,
  main,
): Promise<Page> {
  const page = await context.newPage();
  const emit = (...args) => main('emit', ...args);
  let queue: Promise<unknown> = Promise.resolve();
  await page.exposeFunction('standInEmit', emit);
  await page.exposeBinding('standInInvoke', async ({ frame }, channel, args) => {
    // Messages keep their order, although finding a path takes a while.
    const ready = (queue = queue.then(() => Promise.all(args.map((value) => withPath(page, value)))));
    return main('invoke', { url: frame.url(), isTop: !frame.parentFrame() }, channel, await ready);
  });
  const process = {
    platform,
    sandboxed: preferences.sandbox && !preferences.nodeIntegration,
    contextIsolated: preferences.contextIsolation,
  };
  const preload = `function (require, process, exports) {\n${readFileSync(preferences.preload, 'utf8')}\n}`;
  await page.addInitScript(`(${runPreload})(${preload}, ${JSON.stringify(process)})`);
  page.on('console', (message) =>
    emit('console-message', { level: message.type(), message: message.text() }),
  );
  page.on('pageerror', ({ message }) => emit('console-message', { level: 'error', message }));
  page.on('crash', () => emit('render-process-gone', {}, { reason: 'crashed' }));
  return page;
}
