// Drives the shell, in Electron itself or in the stand-in.
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type ElectronApplication, type Page } from '@playwright/test';
import { PASSWORD_VARIABLE } from '../../../electron/installation';
import { findElectron } from '../../../scripts/tools.mjs';
import { ROOT } from '../../builders/launch';
import { chromium } from './chromium';
import type { Driver } from './driver';
import { launchStandIn, type StandInOptions } from './stand-in';

const MAIN = join(ROOT, 'dist/shell/main.js');

/** What only the tests of the shell itself need. */
export interface Shell {
  /** Runs in the main process, with the `electron` module. */
  evaluate: ElectronApplication['evaluate'];
  /** Runs in the main process, with the page's `BrowserWindow`. */
  inWindow<T>(page: Page, action: (window, electron, argument) => T, argument?: unknown): Promise<Awaited<T>>;
  /** Runs Dogear with these arguments to its end, beside the one that is running, if any. */
  run(args: string[], main?: string): Promise<{ status: number; output: string }>;
  exited(): Promise<unknown>;
  /** For later launches of the stand-in. */
  options: StandInOptions;
}

const exitOf = async (child: ChildProcess) =>
  child.exitCode ?? child.signalCode ?? (await once(child, 'exit'))[0];

const loaded = (page: Page) => page.waitForURL(/^(app|http):/).then(() => page);

export function electronDriver(
  playwright,
  { dataFolder, viewport, colorScheme, launchOptions },
  isStandIn: boolean,
): Driver & { shell: Shell } {
  let app: ElectronApplication | undefined;
  const running = () => app as ElectronApplication;
  const env = { ...process.env, DOGEAR_DATA: dataFolder };
  const options: StandInOptions = {};
  const standIn = async (launch, more = {}) =>
    launchStandIn(
      await chromium(playwright, launchOptions),
      { env, colorScheme, viewport, ...launch },
      { ...options, ...more },
    );

  // A plain quit would wait for the question about unsaved edits.
  async function kill() {
    const killed = app;
    app = undefined;
    if (!killed) return;
    const child = killed.process();
    // There Playwright starts Electron through cmd.exe, and a signal would end only that.
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else child.kill('SIGKILL');
    await exitOf(child);
    if ('closed' in killed) await killed.closed;
  }

  const inWindow: Shell['inWindow'] = async (page, action, argument) => {
    const id = await (await running().browserWindow(page)).evaluate((window) => window.id);
    return running().evaluate(
      (electron, { id, source, argument }) =>
        (0, eval)(`(${source})`)(electron.BrowserWindow.fromId(id), electron, argument),
      { id, source: String(action), argument },
    );
  };

  return {
    async launch({ path, password }, watch) {
      await kill();
      const launch = {
        args: [MAIN, ...(path ? [path] : [])],
        env: { ...env, [PASSWORD_VARIABLE]: password ?? '' },
      };
      app = isStandIn
        ? await standIn(launch)
        : await playwright._electron.launch({ ...launch, executablePath: findElectron(), colorScheme });
      const page = await running().firstWindow();
      watch(page);
      running().on('window', watch);
      await page.setViewportSize(viewport);
      return loaded(page);
    },
    windows: () => app?.windows() ?? [],
    async menu(page, ...labels) {
      const click = (window, { Menu }, labels) => {
        window.focus();
        const item = labels.reduce(
          (above, label) => above.submenu.items.find((entry) => entry.label.replace(/&(.)/g, '$1') === label),
          { submenu: Menu.getApplicationMenu() },
        );
        const { enabled } = item;
        if (enabled) item.click(undefined, window, window.webContents);
        return enabled;
      };
      await expect.poll(() => inWindow(page, click, labels)).toBe(true);
    },
    async choose(_page, path, action) {
      await running().evaluate(
        ({ dialog }, path) =>
          void (dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] })),
        path,
      );
      await action();
    },
    async saveTo(_page, path, action) {
      await running().evaluate(
        ({ dialog }, path) =>
          void (dialog.showSaveDialog = async () => ({ canceled: false, filePath: path })),
        path,
      );
      await action();
      await expect.poll(() => existsSync(path)).toBe(true);
    },
    newWindow: async (action) => loaded((await Promise.all([running().waitForEvent('window'), action()]))[0]),
    copy: (_page, text) => running().evaluate(({ clipboard }, text) => clipboard.writeText(text), text),
    clipboard: () => running().evaluate(({ clipboard }) => clipboard.readText()),
    kill,
    stopHost: async () => test.skip(true, 'A window of the shell does not outlive it.'),
    stop: kill,
    shell: {
      evaluate: (action, argument?) => running().evaluate(action, argument),
      inWindow,
      async run(args, main = MAIN) {
        const child = isStandIn
          ? (await standIn({ args: [main, ...args] }, { first: app })).process()
          : spawn(findElectron(), [main, ...args], { env });
        let output = '';
        child.stdout?.on('data', (chunk) => (output += chunk));
        const [status] = await once(child, 'close');
        return { status, output };
      },
      exited: () => exitOf(running().process()),
      options,
    },
  };
}
