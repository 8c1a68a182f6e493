// Finds, and where it can installs, what the other scripts need. Only Node's own modules may be imported here.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const root = join(import.meta.dirname, '..');

const BROWSER_COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'chromium',
  'chromium-browser',
];
const BROWSER_PATHS = [
  ...['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  ),
  ...[process.env.ProgramFiles, process.env['ProgramFiles(x86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) => [
      join(folder, 'Google/Chrome/Application/chrome.exe'),
      join(folder, 'Microsoft/Edge/Application/msedge.exe'),
    ]),
];

export function succeeds(command, args, options = {}) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npm';
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options }).status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

export function runNode(script, ...args) {
  if (!succeeds(process.execPath, [join(root, script), ...args])) process.exit(1);
}

export function onPath(command) {
  const names = process.platform === 'win32' ? [`${command}.exe`] : [command];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
}

export function installDependencies() {
  const installed = statSync(join(root, 'node_modules/.package-lock.json'), { throwIfNoEntry: false });
  if (installed && installed.mtimeMs >= statSync(join(root, 'package-lock.json')).mtimeMs) return;
  console.error('Installing dependencies...');
  if (!succeeds('npm', ['ci', '--include=dev', '--ignore-scripts', '--loglevel=error']))
    fail('The dependencies could not be installed.');
}

/** Installs a system package with the manager that this machine has. */
export function installSystemPackage({ apt, brew, choco }) {
  if (onPath('apt-get')) {
    const asRoot = (...args) =>
      process.getuid() === 0 ? succeeds(args[0], args.slice(1)) : succeeds('sudo', args);
    return (
      asRoot('apt-get', 'update', '-qq') &&
      asRoot('apt-get', 'install', '-y', '-qq', '--no-install-recommends', apt)
    );
  }
  if (brew && onPath('brew')) return succeeds('brew', ['install', brew]);
  return Boolean(choco && onPath('choco')) && succeeds('choco', ['install', '-y', choco]);
}

/** An installed Chrome, Edge or Chromium, or else Playwright's if it has been downloaded. */
export async function findBrowser() {
  const { chromium } = await import('@playwright/test');
  return [
    process.env.DOGEAR_TEST_BROWSER,
    ...BROWSER_COMMANDS.map(onPath),
    ...BROWSER_PATHS,
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

/** Electron's binary if it has been downloaded. Loading the `electron` package would start the download. */
export function findElectron() {
  const folder = join(root, 'node_modules/electron');
  if (!existsSync(join(folder, 'path.txt'))) return undefined;
  return [join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim())].find(existsSync);
}

/** Whether `npm start` would open a window of Electron's, if it had the binary. */
export function wantsElectron({ argv, env, platform }) {
  return !argv.includes('--browser') && Boolean(platform !== 'linux' || env.DISPLAY || env.WAYLAND_DISPLAY);
}
