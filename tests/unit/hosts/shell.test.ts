// Runs the built main and preload bundles, and the renderer's side of the bridge, against the stand-in.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { electronHost } from '../../../renderer/host/electron';
import { COMMANDS } from '../../../shared/commands';
import { CHANNELS } from '../../../shared/contract/bridge';
import { DEFAULT_SETTINGS } from '../../../shared/generate/settings';
import { testFolder } from '../../builders/folder';
import { ROOT } from '../../builders/launch';
import { buildPdf } from '../../builders/pdf';
import { outlineRows } from '../../builders/qpdf';
import { allItems, prevented, standIn } from './electron-stand-in';

const SHELL = join(ROOT, 'dist/shell');
const EDITED = { edited: true, commands: { save: { enabled: true } } };
const eventually = (check) => vi.waitFor(check, { timeout: 30_000 });

afterEach(() => vi.unstubAllEnvs().unstubAllGlobals());

async function launch({
  files = [],
  platform = 'linux',
  firstInstance = true,
  beforeReady = (app, folder) => [app, folder],
} = {}) {
  const folder = testFolder();
  const shell = standIn({ firstInstance });
  onTestFinished(() => shell.windows.forEach((window) => window.destroy()));
  vi.stubEnv('DOGEAR_DATA', folder.path('data'));
  const argv = ['dogear', '--some-switch', ...files.map((name) => folder.file(name, buildPdf()))];
  vi.stubGlobal('process', Object.create(process, { argv: { value: argv }, platform: { value: platform } }));
  vi.resetModules();
  vi.doMock('electron', () => shell.electron);
  await import(join(SHELL, 'main.js'));
  vi.unstubAllGlobals();
  beforeReady(shell.electron.app, folder);
  shell.becomeReady();
  await shell.electron.app.whenReady();

  function pageIn(window) {
    const world = {};
    // A sandboxed preload script can require nothing else.
    const require = (name) => (expect(name).toBe('electron'), shell.forPreload(window, world));
    runInNewContext(readFileSync(join(SHELL, 'preload.cjs'), 'utf8'), {
      require,
      process: { platform },
      exports: {},
    });
    const host = electronHost(world.dogear);
    const events = [];
    host.onEvent((event) => events.push(event));
    return { host, events };
  }
  const menuItem = (label) =>
    allItems(shell.electron.Menu.getApplicationMenu().items).find((item) => item.label === label);
  return { ...shell, folder, pageIn, menuItem };
}

async function openOwnFile(host) {
  const { file } = await host.request('start', {});
  const { id: document } = await host.request('open', { file: file.id });
  const { content } = await host.request('structure', { document });
  return {
    document,
    content: { ...content, outline: [{ id: 'a', title: 'New', children: [] }] },
    saveAs: false,
    overwrite: false,
  };
}

test('windows are sandboxed and isolated, and can neither navigate nor be granted anything', async () => {
  const { electron, windows } = await launch();
  const [{ options, webContents, url }] = windows;
  expect(options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    preload: join(SHELL, 'preload.cjs'),
  });
  expect(prevented(webContents, 'will-frame-navigate')).toBe(true);
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  expect(electron.session.defaultSession.setPermissionCheckHandler.mock.calls[0][0]()).toBe(false);
  const serve = electron.protocol.handle.mock.calls[0][1];
  expect((await serve({ url })).headers.get('Content-Security-Policy')).toContain("default-src 'none'");
  for (const other of [`${url}..%2fcli.js`, 'app://other/'])
    expect((await serve({ url: other })).status).toBe(404);
});

test('IPC refuses foreign frames and malformed messages', async () => {
  const { windows, invoke, electron } = await launch();
  const [{ webContents, url }] = windows;
  const top = { parent: null, url };
  const code = async (sender, frame, ...message) =>
    (await invoke(sender, frame, CHANNELS.call, ...message)).failure?.code;
  expect(await code(webContents, top, 'readClipboard', {})).toBeUndefined();
  for (const [sender, frame] of [
    [{}, top],
    [webContents, null],
    [webContents, { parent: top, url }],
    [webContents, { parent: null, url: 'https://example.org/' }],
  ])
    expect(await code(sender, frame, 'readClipboard', {})).toBe('permission');
  for (const message of [
    [],
    ['constructor', {}],
    ['editText', { edit: 'openDevTools' }],
    ['save', { document: 1 }],
    ['request', { id: 1, name: 'open', params: null }],
    ['openAddress', { address: 'file:///etc/hosts' }],
  ])
    expect(await code(webContents, top, ...message)).toBe('invalid');
  expect(await code(webContents, top, 'openWindow', { file: '/etc/hosts' })).toBe('permission');
  expect(electron.shell.openExternal).not.toHaveBeenCalled();
});

test('opens the file it was started with, marks edits, and saves', async () => {
  const { windows, pageIn, folder, electron, menuItem } = await launch({ files: ['a & b.pdf'] });
  const { host } = pageIn(windows[0]);
  const request = await openOwnFile(host);
  host.setWindowState(EDITED);
  await eventually(() => expect(windows[0].title).toBe('• a & b.pdf – Dogear'));
  await host.save(request);
  expect(outlineRows(folder.path('a & b.pdf'))[0].title).toBe('New');

  electron.dialog.showSaveDialog
    .mockResolvedValueOnce({ canceled: true, filePath: '' })
    .mockResolvedValueOnce({ canceled: false, filePath: folder.path('copy.pdf') });
  expect(await host.save({ ...request, saveAs: true })).toBeNull();
  expect(await host.save({ ...request, saveAs: true })).toMatchObject({ file: { name: 'copy.pdf' } });
  expect(outlineRows(folder.path('copy.pdf'))).toHaveLength(1);
  menuItem('a && b.pdf').click();
  expect(windows).toHaveLength(2);
});

test('a job reports progress and can be cancelled', async () => {
  const { windows, pageIn } = await launch();
  const { host } = pageIn(windows[0]);
  const { id: document } = await host.request('open', { file: (await host.request('start', {})).sample.id });
  const job = new AbortController();
  const params = { document, from: 'auto', settings: DEFAULT_SETTINGS };
  await expect(
    host.request('generate', params, { signal: job.signal, onProgress: () => job.abort() }),
  ).rejects.toMatchObject({ code: 'cancelled' });
  expect((await host.request('generate', params)).outline[0].title).toBe('Preface');
});

test('one window per document: second instances, dropped files and empty windows', async () => {
  const { windows, pageIn, folder, electron } = await launch();
  const { host, events } = pageIn(windows[0]);
  await host.request('start', {});
  const secondInstance = (path) => electron.app.emit('second-instance', {}, [], '/', { paths: [path] });
  secondInstance(folder.file('a.pdf', buildPdf()));
  secondInstance(folder.path('a.pdf'));
  expect(windows).toHaveLength(1);
  expect(events).toMatchObject([{ type: 'open', file: { name: 'a.pdf' } }]);
  await host.openWindow(await host.receiveFile({ onDisk: folder.file('b.pdf', buildPdf()) }));
  expect((await pageIn(windows[1]).host.request('start', {})).file.name).toBe('b.pdf');
  await expect(host.receiveFile({})).rejects.toThrow('not a file on disk');
});

test('a second instance hands over its files and quits', async () => {
  const { electron, windows, folder } = await launch({ files: ['a.pdf'], firstInstance: false });
  expect(electron.app.requestSingleInstanceLock).toHaveBeenCalledWith({ paths: [folder.path('a.pdf')] });
  expect(electron.app.quit).toHaveBeenCalled();
  expect(windows).toEqual([]);
});

test('on macOS a file opened before the app is ready gets the only window', async () => {
  const beforeReady = (app, folder) => prevented(app, 'open-file', folder.file('early.pdf', buildPdf()));
  const { windows, pageIn, menuItem, electron } = await launch({ platform: 'darwin', beforeReady });
  expect(windows).toHaveLength(1);
  const { host } = pageIn(windows[0]);
  await openOwnFile(host);
  host.setWindowState(EDITED);
  await eventually(() => expect(windows[0].setDocumentEdited).toHaveBeenLastCalledWith(true));
  expect(windows[0].title).toBe('early.pdf');
  expect(menuItem(COMMANDS.indent.label).accelerator).toBeUndefined();
  electron.app.emit('window-all-closed');
  expect(electron.app.quit).not.toHaveBeenCalled();
});

test('the menu follows the page, sends it commands and leaves it the keys', async () => {
  const { windows, pageIn, menuItem } = await launch();
  const { host, events } = pageIn(windows[0]);
  expect(menuItem('Save')).toMatchObject({
    enabled: false,
    accelerator: 'CmdOrCtrl+S',
    registerAccelerator: false,
  });
  host.setWindowState(EDITED);
  await eventually(() => expect(menuItem('Save').enabled).toBe(true));
  menuItem('Save').click(undefined, windows[0]);
  expect(events).toEqual([{ type: 'command', id: 'save' }]);
  await host.editText('undo');
  expect(windows[0].webContents.undo).toHaveBeenCalled();
});

test('an edited window asks before it closes, and a quit goes on after the answer', async () => {
  const { windows, pageIn, electron } = await launch({ files: ['a.pdf'] });
  const { host, events } = pageIn(windows[0]);
  host.setWindowState(EDITED);
  electron.app.emit('before-quit');
  windows[0].close();
  expect(windows[0].isDestroyed()).toBe(false);
  expect(events).toEqual([{ type: 'close-requested' }]);
  host.closeWindow();
  await eventually(() => expect(electron.app.quit).toHaveBeenCalled());
  expect(windows[0].isDestroyed()).toBe(true);
});

test('after its page crashes, a window reopens with the edits on offer', async () => {
  const { windows, pageIn, electron } = await launch({ files: ['a.pdf'] });
  const { host } = pageIn(windows[0]);
  await host.request('keepRecovery', await openOwnFile(host));
  electron.dialog.showMessageBox.mockResolvedValue({ response: 0 });
  windows[0].webContents.emit('render-process-gone');
  await eventually(() => expect(windows[0].loadURL).toHaveBeenCalledTimes(2));
  expect((await host.request('recovered', await openOwnFile(host))).outline[0].title).toBe('New');
});
