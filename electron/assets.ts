import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { installedFile } from './installation';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // pdf.js and the component kit set styles from script.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "font-src 'self' blob: data:",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  // The browser host's address holds its secret.
  'Referrer-Policy': 'same-origin',
};

const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.gif': 'image/gif',
  '.wasm': 'application/wasm',
};

/** No segment starts with a dot or holds an escape, so no path leaves the folder. */
const PLAIN_PATH = /^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/;

/** A file of the built window, as both hosts serve it. Null when there is none. */
export async function readAsset(
  path: string,
): Promise<{ body: Buffer; headers: Record<string, string> } | null> {
  const name = path || 'index.html';
  if (!PLAIN_PATH.test(name)) return null;
  const body = await readFile(installedFile('dist', 'renderer', name)).catch(() => null);
  return (
    body && {
      body,
      headers: { ...SECURITY_HEADERS, 'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream' },
    }
  );
}
