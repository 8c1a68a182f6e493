// One fixture for every host, so that each test is written once.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { browserDriver } from './drivers/browser';
import type { Driver } from './drivers/driver';
import { electronDriver, type Shell } from './drivers/electron';

export interface App extends Omit<Driver, 'launch' | 'stop'> {
  /** Not in the browser host. */
  shell: Shell;
  /** Writes a file into the test's own folder and gives its path. */
  file(name: string, content: Uint8Array | string): string;
  /** Starts Dogear, with this file if given, and gives its window. Preferences last for the test. */
  launch(path?: string, password?: string): Promise<Page>;
  /** Writes the PDF, starts Dogear on it and gives the window and the path. */
  open(pdf: Uint8Array, name?: string): Promise<{ page: Page; path: string }>;
  /** Runs an action that saves a copy or exports, and gives the bytes written. */
  saved(page: Page, action: () => Promise<unknown>): Promise<Buffer>;
}

export const test = base.extend<{ app: App }>({
  app: async ({ playwright, launchOptions, viewport, colorScheme }, use, info) => {
    const folder = info.outputPath('files');
    mkdirSync(folder, { recursive: true });
    const setting = { dataFolder: info.outputPath('data'), viewport, colorScheme, launchOptions };
    const driver =
      info.project.name === 'browser'
        ? await browserDriver(playwright, setting)
        : electronDriver(playwright, setting, info.project.name === 'stand-in');
    const faults: string[] = [];
    const file = (name, content) => {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    };
    const launch = (path?: string, password?: string) =>
      driver.launch({ path, password }, (page) => {
        page.on('pageerror', (error) => faults.push(error.message));
        page.on(
          'console',
          (message) => message.text().includes('Content Security Policy') && faults.push(message.text()),
        );
      });
    let outputs = 0;
    await use({
      ...driver,
      file,
      launch,
      async open(pdf, name = 'book.pdf') {
        const path = file(name, pdf);
        return { page: await launch(path), path };
      },
      async saved(page, action) {
        const path = join(folder, `output-${++outputs}.pdf`);
        await driver.saveTo(page, path, action);
        return readFileSync(path);
      },
    });
    if (info.status !== info.expectedStatus)
      await driver
        .windows()[0]
        ?.screenshot({ path: info.outputPath('failure.png') })
        .catch(() => undefined);
    await driver.stop();
    expect(faults, 'uncaught errors and policy violations in the window').toEqual([]);
  },
});

export { expect };
