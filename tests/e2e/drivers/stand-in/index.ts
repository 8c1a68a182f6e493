// A stand-in for Electron, behind the part of Playwright's `ElectronApplication` that the driver uses. The built
// main script runs in a Node process of its own, and each of its windows is a page of Chromium.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { connect } from './calls.mjs';
import { createPage, debug } from './page';

const CLIPBOARD_ADDRESS = 'http://localhost/clipboard';

export interface StandInOptions {
  platform?: string;
  /** Runs in the main process, after its script and before the app is ready. */
  beforeReady?: [action: (electron, argument) => unknown, argument: unknown];
  /** The instance that holds the lock. */
  first?: { handOver(data: unknown): Promise<void> };
}

export async function launchStandIn(
  browser: Browser,
  { args, env, colorScheme, viewport },
  { platform = process.platform, beforeReady, first }: StandInOptions = {},
) {
  const context = await browser.newContext({ colorScheme, viewport });
  const setting = {
    platform,
    isSecond: Boolean(first),
    beforeReady: beforeReady && { source: String(beforeReady[0]), argument: beforeReady[1] },
  };
  const child = spawn(process.execPath, [join(import.meta.dirname, 'boot.mjs'), ...args], {
    env: { ...env, STAND_IN: JSON.stringify(setting) },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    serialization: 'advanced',
  });
  const closed = once(child, 'exit').then(() => context.close());
  const { call, listen } = connect(child);
  const events = new EventEmitter();
  const pages = new Map<number, Promise<Page>>();
  const ids = new Map<Page, number>();
  const crashed = new WeakSet<Page>();
  const windows = () => [...ids.keys()].filter((page) => !page.isClosed() && !crashed.has(page));

  async function openPage(id, preferences, old?: Page) {
    if (old && !crashed.has(old)) return old;
    await old?.close();
    const page = await createPage(context, preferences, platform, (name, ...rest) => call(name, id, ...rest));
    page.on('crash', () => crashed.add(page));
    ids.set(page, id);
    events.emit('window', page);
    return page;
  }

  listen('load', async (id, address, preferences) => {
    const old = pages.get(id);
    pages.set(id, (async () => openPage(id, preferences, await old))());
    await (await pages.get(id))?.goto(address);
  });
  listen('execute', async (id, script) => {
    const page = await pages.get(id);
    await page?.waitForURL(/^http/);
    return page?.evaluate(script);
  });
  /** Electron reports nothing when a message finds its page gone. */
  const tell = (name, action: (page: Page, ...rest) => Promise<unknown>) =>
    listen(
      name,
      async (id, ...rest) => void (await action((await pages.get(id)) as Page, ...rest).catch(() => null)),
    );
  tell('send', (page, ...message) =>
    page.evaluate((message) => globalThis.standIn.deliver(...message), message),
  );
  tell('edit', (page, edit) =>
    debug(page, 'Input.dispatchKeyEvent', { type: 'rawKeyDown', commands: [edit] }),
  );
  tell('crash', (page) => debug(page, 'Page.crash'));
  tell('close', (page) => page.close());

  // The app's own pages are granted nothing, so another origin reaches the clipboard for the main process.
  let clipboardPage: Promise<Page> | undefined;
  async function openClipboard() {
    await context.grantPermissions(['clipboard-read', 'clipboard-write'], { origin: CLIPBOARD_ADDRESS });
    const page = await context.newPage();
    await page.route(CLIPBOARD_ADDRESS, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
    await page.goto(CLIPBOARD_ADDRESS);
    return page;
  }
  listen('clipboard', async (text) =>
    (await (clipboardPage ??= openClipboard())).evaluate(
      (text) => (text === undefined ? navigator.clipboard.readText() : navigator.clipboard.writeText(text)),
      text,
    ),
  );
  listen('handOver', (data) => first?.handOver(data));
  listen('flush', () => undefined);

  const waitForEvent = async (name) => (await once(events, name))[0];
  return {
    process: () => child,
    windows,
    on: events.on.bind(events),
    waitForEvent,
    firstWindow: async () => windows()[0] ?? waitForEvent('window'),
    evaluate: (action, argument?) => call('evaluate', { source: String(action), argument }),
    browserWindow: async (page: Page) => ({ evaluate: async (read) => read({ id: ids.get(page) }) }),
    handOver: (data) => call('secondInstance', data),
    closed,
  };
}
