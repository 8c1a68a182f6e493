import { app, protocol, session } from 'electron';
import { readAsset } from '../assets';

const SCHEME = 'app';
export const APP_ADDRESS = `${SCHEME}://dogear/`;

/** Must run before the app is ready. */
export function lockDown(): void {
  // A standard, secure scheme gives the page an origin, and so workers and fetch, without the reach of file:.
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** `onRequest` hears of each path that a page asks for. */
export function serveApp(onRequest?: (path: string, found: boolean) => void): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const path = new URL(url).pathname.slice(1);
    const asset = url.startsWith(APP_ADDRESS) ? await readAsset(path) : null;
    onRequest?.(path, asset !== null);
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
  // It would download dictionaries.
  session.defaultSession.setSpellCheckerEnabled(false);
}
