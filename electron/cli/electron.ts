import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { DogearError } from '../../shared/errors';
import { installedFile, PASSWORD_VARIABLE } from '../installation';

/** A later failure is a crash of an app that worked, and a browser tab would be no answer to it. */
const STARTING_MS = 15_000;
/** Its helper processes may hold the pipe open after it has gone. */
const LAST_WORDS_MS = 1000;
const KEPT_CHARACTERS = 10_000;
const SANDBOX_FAILURE = /SUID sandbox helper|No usable sandbox/;

/** Looks without loading the `electron` package, which would start a download. */
export function electronBinary(): string | null {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
    const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim());
    return existsSync(binary) ? binary : null;
  } catch {
    return null;
  }
}

function sandboxRemedy(binary: string): string[] {
  const helper = `'${join(dirname(binary), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
  return [
    'This system, like Ubuntu 24.04 and later, does not let Electron set up its sandbox. To allow it, run once:',
    `  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
  ];
}

/** Runs the app to its end. Where Electron fails to start, gives the lines that tell why; otherwise null. */
export async function runElectron(
  binary: string,
  file: string | undefined,
  password: string | undefined,
): Promise<string[] | null> {
  // Editors built on Electron leave this set in their terminals.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const args = [installedFile('dist', 'shell', 'main.js'), ...(file ? [resolve(file)] : [])];
  const startedAt = Date.now();
  const child = spawn(binary, args, {
    stdio: ['inherit', 'inherit', 'pipe'],
    env: { ...env, [PASSWORD_VARIABLE]: password },
  });
  let said = '';
  child.stderr.on('data', (chunk: Buffer) => {
    process.stderr.write(chunk);
    if (said.length < KEPT_CHARACTERS) said += chunk.toString();
  });
  const silent = once(child.stderr, 'close');
  const ending = await once(child, 'exit').then(
    ([code, signal]) =>
      code === 0 || signal === 'SIGINT' || signal === 'SIGTERM' ? null : (signal ?? `exit code ${code}`),
    (error: Error) => error.message,
  );
  const isEarly = Date.now() - startedAt < STARTING_MS;
  await Promise.race([silent, setTimeout(LAST_WORDS_MS, undefined, { ref: false })]);
  child.stderr.destroy();
  if (ending === null) return null;
  if (!isEarly)
    throw new DogearError(
      'internal',
      `Electron ended unexpectedly (${ending}); start Dogear again to recover unsaved edits.`,
    );
  return SANDBOX_FAILURE.test(said) ? sandboxRemedy(binary) : [`Electron ended as it started (${ending}).`];
}
