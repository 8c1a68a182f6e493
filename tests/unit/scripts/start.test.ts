// Every download here is aimed at a server of the test's own, and none ends in an installation.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { runElectron } from '../../../electron/cli/electron';
import { findElectron, wantsElectron } from '../../../scripts/tools.mjs';
import { testFolder } from '../../builders/folder';
import { ROOT } from '../../builders/launch';

async function serve(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { server, address: `http://127.0.0.1:${server.address().port}/` };
}

/** What the download says. It sees none of this machine's proxies and mirrors. */
function download(mirror, more = {}) {
  const env = {
    SystemRoot: process.env.SystemRoot,
    electron_config_cache: testFolder().root,
    ELECTRON_MIRROR: mirror,
    ...more,
  };
  return new Promise((resolve) =>
    execFile(process.execPath, [join(ROOT, 'scripts/download-electron.mjs')], { env }, (_error, _out, said) =>
      resolve(said),
    ),
  );
}

describe.skipIf(findElectron())("Electron's download", () => {
  test('says who refused it, and how', async () => {
    const { server, address } = await serve((_request, response) => response.writeHead(403).end());
    expect(await download(address)).toMatch(/could not be installed: Response code 403 .*127\.0\.0\.1.*\n$/);
    await once(server.close(), 'close');
    expect(await download(address)).toContain('could not be installed: connect ECONNREFUSED');
  });

  test('waits for a slow line', async () => {
    const { address } = await serve((_request, response) =>
      setTimeout(() => response.end('Not Electron'), 7000),
    );
    expect(await download(address)).toContain('did not match expected checksum');
  });

  test.each(['HTTPS_PROXY', 'npm_config_https_proxy'])('goes through the proxy in %s', async (variable) => {
    const [mirror, proxy] = [await serve(() => undefined), await serve(() => undefined)];
    proxy.server.on('connect', (_request, socket) => socket.end('HTTP/1.1 407 Who are you\r\n\r\n'));
    expect(await download(mirror.address.replace('http', 'https'), { [variable]: proxy.address })).toContain(
      '407',
    );
  });
});

test.each([
  [{}, false],
  [{ env: { DISPLAY: ':0' } }, true],
  [{ env: { WAYLAND_DISPLAY: 'wayland-0' } }, true],
  [{ platform: 'darwin' }, true],
  [{ platform: 'darwin', argv: ['--browser'] }, false],
])('with %j, Electron is wanted: %s', (given, wanted) => {
  expect(wantsElectron({ argv: [], env: {}, platform: 'linux', ...given })).toBe(wanted);
});

describe.skipIf(process.platform === 'win32')('when Electron ends', () => {
  afterEach(() => void vi.useRealTimers().restoreAllMocks());

  function run(script) {
    const binary = testFolder().file('electron', `#!/bin/sh\n${script}\n`);
    chmodSync(binary, 0o755);
    vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    return runElectron(binary, undefined, undefined);
  }

  test('well, nothing follows', async () => {
    expect(await run('exit 0')).toBeNull();
  });

  test('at once, the cause is given', async () => {
    expect(await run('exit 3')).toEqual(['Electron ended as it started (exit code 3).']);
  });

  test('for want of its sandbox, the remedy is given', async () => {
    const lines = await run(
      'echo "FATAL: The SUID sandbox helper binary was found, but is not configured correctly." >&2; exit 133',
    );
    expect(lines[1]).toMatch(/sudo chown root:root '.*\/chrome-sandbox' && sudo chmod 4755 /);
  });

  test('after an hour, that is a crash and no reason for the browser', async () => {
    const running = run('exit 3');
    vi.setSystemTime(Date.now() + 3_600_000);
    await expect(running).rejects.toThrow('Electron ended unexpectedly (exit code 3)');
  });
});
