import { readdirSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { startBrowserHost } from '../../../electron/browser/server';
import { REQUEST_SCHEMAS } from '../../../shared/contract/request-schemas';
import { testFolder } from '../../builders/folder';
import { buildPdf } from '../../builders/pdf';
import { outlineRows } from '../../builders/qpdf';

async function start() {
  const folder = testFolder();
  const host = await startBrowserHost(folder.path('data'));
  onTestFinished(() => host.close());
  const address = new URL(host.address(folder.file('book.pdf', buildPdf())));
  // Node's fetch would tidy the path and the Host header.
  const send = (path, { method = 'GET', headers = {}, body = undefined } = {}) =>
    new Promise((resolve, reject) =>
      httpRequest({ host: '127.0.0.1', port: address.port, path, method, headers }, async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
      )
        .on('error', reject)
        .end(body),
    );
  async function call(name, params, window = 'one') {
    const body = params instanceof Buffer ? params : JSON.stringify(params);
    const response = await send(`${address.pathname}api/${name}`, {
      method: 'POST',
      headers: { 'x-dogear-window': window },
      body,
    });
    return { status: response.status, ...JSON.parse(response.body.trim().split('\n').at(-1)) };
  }
  return { folder, host, address, send, call, file: address.searchParams.get('file') };
}

test('serves the window on loopback, with a strict policy', async () => {
  const { address, send } = await start();
  expect(address.hostname).toBe('127.0.0.1');
  const { status, headers } = await send(address.pathname);
  expect(status).toBe(200);
  expect(headers['content-security-policy']).toContain(
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval';",
  );
});

test('refuses a request without the secret, from another origin or to another host name', async () => {
  const { address, send } = await start();
  const post = (path, headers) =>
    send(path, { method: 'POST', body: '{}', headers: { 'x-dogear-window': 'one', ...headers } });
  const api = `${address.pathname}api/start`;
  expect((await post(api, { origin: address.origin })).status).toBe(200);
  const refused = [
    send('/'),
    post('/api/start'),
    post(`/${'x'.repeat(address.pathname.length - 2)}/api/start`),
    post(api, { origin: 'https://example.org' }),
    post(api, { origin: 'null' }),
    post(api, { host: `example.org:${address.port}` }),
  ];
  expect((await Promise.all(refused)).map((response) => response.status)).toEqual(Array(6).fill(403));
});

test('refuses files that the user did not open, and the documents of other windows', async () => {
  const { folder, address, send, call, file } = await start();
  expect(await call('open', { file: folder.file('private.pdf', buildPdf()) })).toMatchObject({
    status: 403,
    failure: { code: 'permission' },
  });
  for (const path of ['../cli.js', '..%2fcli.js', 'assets/../../cli.js', '..\\cli.js', 'download/anything'])
    expect((await send(address.pathname + path)).status).toBe(404);
  const { id: document } = (await call('open', { file })).result;
  expect((await call('structure', { document })).status).toBe(200);
  expect((await call('structure', { document }, 'two')).status).toBe(400);
});

test('a file that is handed over is saved as a download, and its copy goes at the end', async () => {
  const { folder, host, address, call } = await start();
  const { result: file } = await call('upload?name=..%2F..%2Fescape.pdf', buildPdf());
  expect(file).toMatchObject({ name: '.._.._escape.pdf', folder: null });
  const { id: document } = (await call('open', { file: file.id })).result;
  const content = { outline: [{ title: 'New' }], labels: [], links: [], showOutline: false };
  const { download } = (await call('save', { document, content, saveAs: false, overwrite: false })).result;
  const response = await fetch(new URL(download, address));
  expect(outlineRows(await response.bytes())[0].title).toBe('New');
  await host.close();
  expect(readdirSync(folder.path('data/inbox'))).toEqual([]);
});

test('any request gets a result or a clean error', async () => {
  const { address, send, call, file } = await start();
  const { id: document } = (await call('open', { file })).result;
  const names = [
    ...Object.keys(REQUEST_SCHEMAS).filter((name) => name !== 'close' && name !== 'readRange'),
    'save',
    'constructor',
    '__proto__',
    '',
  ];
  const keys = fc.constantFrom(
    'file',
    'page',
    'content',
    'outline',
    'links',
    'entries',
    'settings',
    'from',
    'password',
    'presets',
  );
  const params = fc.oneof(
    fc.jsonValue(),
    fc.dictionary(keys, fc.jsonValue()).map((fields) => ({ document, ...fields })),
    fc.uint8Array().map(Buffer.from),
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...names), params, fc.webPath(), async (name, given, path) => {
      const { result, failure } = await call(name, given);
      expect(result !== undefined || failure.code !== 'internal', failure?.message).toBe(true);
      expect([200, 404]).toContain((await send(address.pathname + path.slice(1))).status);
    }),
    { numRuns: 300 },
  );
});
