// `npm start`: installs what is missing, builds, and opens the editor.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findElectron, installDependencies, root, runNode } from './tools.mjs';

const PATIENCE_MS = 6000;
/** Once bytes have come, the network allows the download; it may still be slow. */
const PATIENCE_ONCE_STARTED_MS = 60_000;

function bytesIn(folder) {
  const sizeOf = (name) => statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0;
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.zip'))
    .reduce((sum, name) => sum + sizeOf(name), 0);
}

/** Runs Electron's own installer, and gives up soon on a network that swallows the request. */
async function downloadElectron() {
  const scratch = await mkdtemp(join(tmpdir(), 'dogear-'));
  const env = { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch };
  const installer = spawn(process.execPath, [join(root, 'node_modules/electron/install.js')], {
    env,
    stdio: 'ignore',
  });
  // The installer makes this folder when it unpacks, which it does at once if it has the download cached.
  const isUnpacking = () => statSync(join(root, 'node_modules/electron/dist'), { throwIfNoEntry: false });
  let [received, changedAt] = [0, Date.now()];
  const watch = setInterval(() => {
    const size = bytesIn(scratch);
    if (size > 0 && received === 0) console.error('Downloading Electron...');
    if (size > received) [received, changedAt] = [size, Date.now()];
    if (Date.now() - changedAt > (received || isUnpacking() ? PATIENCE_ONCE_STARTED_MS : PATIENCE_MS))
      installer.kill();
  }, 250);
  await once(installer, 'exit');
  clearInterval(watch);
  await rm(scratch, { recursive: true, force: true });
}

installDependencies();
runNode('scripts/build.mjs');
if (!process.argv.includes('--browser') && !findElectron()) await downloadElectron();
// npm runs scripts in the project's folder, but a file is named from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(join(root, 'dist/cli.js')).href);
