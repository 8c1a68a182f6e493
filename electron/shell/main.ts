import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import * as z from 'zod';
import { Workspace } from '../documents/workspace';
import { dataFolder, PASSWORD_VARIABLE, PLATFORM } from '../installation';
import { listenToWindows } from './ipc';
import { installMenu } from './menu';
import { lockDown, serveApp } from './origin';
import { SelfTest } from './self-test';
import { Windows } from './windows';

const launchSchema = z.object({ paths: z.array(z.string()), password: z.string().optional() });
type Launch = z.infer<typeof launchSchema>;

/** Chromium reorders a second instance's arguments, so each instance reads its own and passes on the result. */
function readLaunch(): Launch {
  const isScript = (word: string): boolean => Boolean(process.defaultApp) && /\.[cm]?js$/.test(word);
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-') && !isScript(word));
  const password = process.env[PASSWORD_VARIABLE];
  // Programs that Dogear starts, such as the web browser, must not inherit it.
  Reflect.deleteProperty(process.env, PASSWORD_VARIABLE);
  return {
    paths: words.map((word) => (word.startsWith('file://') ? fileURLToPath(word) : resolve(word))),
    ...(password && { password }),
  };
}

function start(first: Launch): void {
  const workspace = new Workspace(dataFolder());
  const windows = new Windows(workspace);
  // macOS sends `open-file` before the app is ready.
  let waiting: Launch[] | null = [first];

  function launch(request: Launch): void {
    if (waiting) return void waiting.push(request);
    for (const path of request.paths) windows.open(workspace.grants.grant(path, request.password).ref);
    if (request.paths.length === 0) windows.showAny();
  }

  app.on('open-file', (event, path) => {
    event.preventDefault();
    launch({ paths: [path] });
  });
  app.on('second-instance', (_event, _argv, _folder, data) =>
    launch(launchSchema.safeParse(data).data ?? { paths: [] }),
  );
  app.on('activate', () => launch({ paths: [] }));
  app.on('before-quit', () => (windows.quitting = true));
  app.on('window-all-closed', () => PLATFORM === 'mac' || app.quit());
  lockDown();

  void app.whenReady().then(() => {
    serveApp(selfTest?.noteRequest);
    listenToWindows(windows);
    installMenu(windows);
    if (selfTest) return selfTest.run(windows);
    const early = waiting ?? [];
    waiting = null;
    early.forEach(launch);
  });
}

// First of all, since it moves the data folder.
const selfTest = process.argv.includes('--self-test') ? new SelfTest() : undefined;
// The lock is per profile, so this comes first.
const profile = resolve(dataFolder(), 'chromium');
mkdirSync(profile, { recursive: true });
app.setName('Dogear');
app.setPath('userData', profile);

const launch = readLaunch();
if (app.requestSingleInstanceLock(launch)) start(launch);
else app.quit();
