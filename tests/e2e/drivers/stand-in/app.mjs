import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { call, listen, prevented, SETTING } from './link.mjs';

export const windows = new Set();
const schemes = new Map();
let [isReady, isQuitting] = [false, false];

export function mustBeReady(what) {
  if (!isReady) throw new Error(`${what} cannot be used before the app is ready.`);
}

export const app = Object.assign(new EventEmitter(), {
  whenReady: async () => void (isReady || (await once(app, 'ready'))),
  setName: () => undefined,
  setPath: () => undefined,
  getPath: (name) => join(homedir(), name),
  commandLine: { hasSwitch: (name) => process.argv.includes(`--${name}`) },
  requestSingleInstanceLock(data) {
    if (SETTING.isSecond) void call('handOver', data);
    return !SETTING.isSecond;
  },
  quit() {
    if (prevented(app, 'before-quit')) return;
    isQuitting = true;
    for (const window of [...windows]) window.close();
    isQuitting = false;
    if (windows.size === 0) app.exit(0);
  },
  // After what has been sent to the test.
  exit: (code) => void call('flush').then(() => process.exit(code)),
});

listen('secondInstance', (data) => void app.emit('second-instance', {}, [], process.cwd(), data));

export function windowClosed() {
  if (windows.size === 0 && !isQuitting && !app.emit('window-all-closed')) app.quit();
}

export const protocol = {
  registerSchemesAsPrivileged(list) {
    if (isReady) throw new Error('Schemes must be registered before the app is ready.');
    for (const { scheme, privileges } of list) schemes.set(scheme, { privileges });
  },
  handle(scheme, handler) {
    mustBeReady('protocol.handle');
    schemes.get(scheme).handler = handler;
  },
};

/** Chromium cannot be taught a scheme, so the origin that a window loads is served on loopback. */
let served;
const server = createServer(async (request, response) => {
  // Electron asks for none.
  if (request.url === '/favicon.ico') return void response.writeHead(204).end();
  const answer = await served.handler(new Request(served.origin + request.url));
  response.writeHead(answer.status, Object.fromEntries(answer.headers));
  response.end(Buffer.from(await answer.arrayBuffer()));
});
const loopback = () => `http://127.0.0.1:${server.address().port}`;

export function toLoopback(address) {
  const { protocol: scheme, host, pathname } = new URL(address);
  const { privileges, handler } = schemes.get(scheme.slice(0, -1));
  if (!privileges.standard || !privileges.secure || !privileges.supportFetchAPI)
    throw new Error('Loopback would give the page more than this scheme does.');
  served = { origin: `${scheme}//${host}`, handler };
  return loopback() + pathname;
}

export const fromLoopback = (address) => address.replace(loopback(), served.origin);

export async function becomeReady() {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  isReady = true;
  app.emit('ready');
}
