import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type ElectronApplication } from '@playwright/test';
import { findElectron } from '../../../scripts/tools.mjs';
import { ROOT } from '../../builders/launch';
import type { Driver } from './driver';

export function electronDriver(playwright, { dataFolder, viewport, colorScheme }): Driver {
  let app: ElectronApplication | undefined;
  const running = () => app as ElectronApplication;

  // A plain quit would wait for the question about unsaved edits.
  async function kill() {
    const child = app?.process();
    app = undefined;
    if (child?.kill('SIGKILL')) await once(child, 'exit');
  }

  return {
    async launch({ path, password }, watch) {
      await kill();
      app = await playwright._electron.launch({
        executablePath: findElectron(),
        args: [join(ROOT, 'dist/shell/main.js'), ...(path ? [path] : [])],
        env: { ...process.env, DOGEAR_DATA: dataFolder, DOGEAR_LAUNCH_PASSWORD: password ?? '' },
        colorScheme,
      });
      const page = await running().firstWindow();
      watch(page);
      running().on('window', watch);
      await page.setViewportSize(viewport);
      return page;
    },
    windows: () => app?.windows() ?? [],
    async menu(page, ...labels) {
      const window = await running().browserWindow(page);
      const click = () =>
        running().evaluate(
          ({ Menu }, { window, labels }) => {
            const start = { submenu: Menu.getApplicationMenu() };
            const item = labels.reduce(
              (above, label) => above.submenu.items.find((entry) => entry.label === label),
              start,
            );
            if (item.enabled) item.click(undefined, window, window.webContents);
            return item.enabled;
          },
          { window, labels },
        );
      await expect.poll(click).toBe(true);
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
    newWindow: async (action) => (await Promise.all([running().waitForEvent('window'), action()]))[0],
    copy: (_page, text) => running().evaluate(({ clipboard }, text) => clipboard.writeText(text), text),
    clipboard: () => running().evaluate(({ clipboard }) => clipboard.readText()),
    kill,
    stopHost: async () => test.skip(true, 'A window of the shell does not outlive it.'),
    stop: kill,
  };
}
