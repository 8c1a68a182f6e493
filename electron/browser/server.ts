import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { readAsset } from '../assets';
import { Workspace } from '../documents/workspace';
import { Api } from './api';
import { refuse } from './replies';

export interface BrowserHost {
  /** The address of a window, empty or for this file. It holds the secret. */
  address(path?: string, password?: string): string;
  close(): Promise<void>;
}

function isSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Serves the app on loopback, under a path that only this launch knows. */
export async function startBrowserHost(dataFolder: string): Promise<BrowserHost> {
  const workspace = new Workspace(dataFolder);
  const api = new Api(workspace);
  const secret = randomBytes(24).toString('base64url');
  const server = createServer({ requestTimeout: 0 });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const origin = `http://${host}`;

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, headers, url = '' } = request;
    const [, given = '', path = ''] = /^\/([^/?]*)\/([^?]*)/.exec(url) ?? [];
    // The Host check stops DNS rebinding; the Origin check, other sites.
    if (headers.host !== host || (headers.origin ?? origin) !== origin || !isSecret(given, secret))
      return refuse(response, 403, 'Use the address that Dogear printed when it started.');
    if (method === 'POST' && path.startsWith('api/'))
      return api.answer(path.slice('api/'.length), request, response);
    if (method !== 'GET') return refuse(response, 405, 'Method not allowed.');
    if (path.startsWith('download/')) return api.download(path, response);
    const asset = await readAsset(path);
    if (!asset) return refuse(response, 404, 'Not found.');
    response.writeHead(200, asset.headers).end(asset.body);
  }

  server.on('request', (request, response) => void route(request, response).catch(() => response.destroy()));
  return {
    address: (path, password) =>
      `${origin}/${secret}/${path ? `?file=${workspace.grants.grant(path, password).ref.id}` : ''}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await api.close();
    },
  };
}
