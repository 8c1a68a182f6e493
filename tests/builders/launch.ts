import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const ROOT = join(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'dist/cli.js');
export const SAMPLE = join(ROOT, 'resources/sample.pdf');

/** Starts the built browser host, as `dogear --browser` does. */
export async function launchBrowserHost(dataFolder: string, args: string[] = [], cli = CLI) {
  const child = spawn(process.execPath, [cli, '--browser', ...args], {
    env: { ...process.env, DOGEAR_DATA: dataFolder, BROWSER: 'none' },
  });
  let messages = '';
  child.stderr.on('data', (chunk) => (messages += chunk));
  const exited = once(child, 'close');
  const [address] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    exited.then(() => Promise.reject(new Error(messages))),
  ]);
  async function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    await exited;
  }
  return { address: address as string, pid: child.pid, stop };
}
