import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { platformOf } from '../shared/contract/platform';

export const PLATFORM = platformOf(process.platform);

/** Carries `--password` from the command to the Electron shell, out of sight of process lists. */
export const PASSWORD_VARIABLE = 'DOGEAR_LAUNCH_PASSWORD';

/** The nearest folder with a package.json: the same from the source, from dist/ and inside an archive. */
function packageRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || folder === dirname(folder)
    ? folder
    : packageRoot(dirname(folder));
}

const ROOT = packageRoot(import.meta.dirname);

/** A file that ships with Dogear. */
export function installedFile(...path: string[]): string {
  return join(ROOT, ...path);
}

/** One that must be a real file, such as a worker's script. Installers keep these beside the asar archive. */
export function unpackedFile(...path: string[]): string {
  return installedFile(...path).replace(`app.asar${sep}`, `app.asar.unpacked${sep}`);
}

/** Where both hosts keep preferences and recovery data. */
export function dataFolder(): string {
  const { DOGEAR_DATA, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (DOGEAR_DATA) return DOGEAR_DATA;
  if (PLATFORM === 'mac') return join(homedir(), 'Library', 'Application Support', 'Dogear');
  if (PLATFORM === 'windows') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Dogear');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Dogear');
}
