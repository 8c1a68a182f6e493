// The window's side of the Electron bridge, in a browser: a stand-in for the shell passes requests on to the
// browser host and records every other call.
import type { Page } from '@playwright/test';
import type { HostEvent } from '../../shared/contract/host';
import { FILE_HEADER, WINDOW_HEADER } from '../../shared/contract/wire';
import { expect, test } from './app';
import { button, expectTree, field, openBook, ready, select } from './window';

declare global {
  var shell: { calls: Record<string, unknown>; send?: (message: object) => void };
}

function installShell([windowHeader, fileHeader]: string[]) {
  const headers = {
    [windowHeader]: crypto.randomUUID(),
    [fileHeader]: new URLSearchParams(location.search).get('file') ?? '',
  };
  globalThis.shell = { calls: {} };
  async function call(name, params) {
    if (name !== 'request') return { result: void (shell.calls[name] = params) };
    const response = await fetch(`api/${params.name}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(params.params),
    });
    if (params.name === 'readRange') return { result: new Uint8Array(await response.arrayBuffer()) };
    return JSON.parse((await response.text()).trim().split('\n').at(-1) ?? '');
  }
  Object.assign(window, { dogear: { platform: 'mac', call, listen: (listener) => (shell.send = listener) } });
}

const send = (page: Page, event: HostEvent) => page.evaluate((event) => shell.send?.({ event }), event);
const lastCall = (page: Page, name: string) =>
  expect.poll(() => page.evaluate((name) => shell.calls[name], name));

test('under a native menu the window reports its state, and obeys commands and close requests', async ({
  app,
}, info) => {
  test.skip(info.project.name === 'electron', 'There the real shell is under test.');
  const { page } = await openBook(app, 'A B');
  await page.addInitScript(installShell, [WINDOW_HEADER, FILE_HEADER]);
  await page.reload();
  await ready(page);
  await expect(page.getByRole('menubar')).toBeHidden();

  await select(page, 'B');
  await lastCall(page, 'setWindowState').toMatchObject({
    edited: false,
    commands: { indent: { enabled: true }, undo: { enabled: false } },
  });
  await send(page, { type: 'command', id: 'indent' });
  await send(page, { type: 'command', id: 'bold' });
  await lastCall(page, 'setWindowState').toMatchObject({
    edited: true,
    commands: { indent: { enabled: false }, bold: { checked: true } },
  });

  await page.keyboard.press('Meta+Shift+f');
  await expect(field(page, 'Filter the outline')).toBeFocused();
  await send(page, { type: 'command', id: 'undo' });
  await lastCall(page, 'editText').toEqual({ edit: 'undo' });
  await expect(button(page, 'Redo')).toBeDisabled();

  await send(page, { type: 'close-requested' });
  await lastCall(page, 'setWindowState').toMatchObject({ commands: { outdent: { enabled: false } } });
  await send(page, { type: 'command', id: 'outdent' });
  await button(page, 'Cancel').click();
  await lastCall(page, 'keepWindow').toEqual({});
  await expectTree(page, 'A(B)');
  await lastCall(page, 'closeWindow').toBeUndefined();
  await send(page, { type: 'close-requested' });
  await button(page, 'Don’t Save').click();
  await lastCall(page, 'closeWindow').toEqual({});
});
