import type { Platform } from './host';

/** From Node's `process.platform`. */
export function platformOf(nodePlatform: string): Platform {
  if (nodePlatform === 'darwin') return 'mac';
  return nodePlatform === 'win32' ? 'windows' : 'linux';
}
