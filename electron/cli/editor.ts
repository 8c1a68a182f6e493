import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { DogearError } from '../../shared/errors';
import { dataFolder, installedFile, PASSWORD_VARIABLE, PLATFORM } from '../installation';
import { openPdf } from '../library/open-pdf';
import { print, say } from './terminal';

const hasDisplay = (): boolean =>
  PLATFORM !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Looks without loading the `electron` package, which would start a download. */
function electronBinary(): string | null {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
    const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8').trim());
    return existsSync(binary) ? binary : null;
  } catch {
    return null;
  }
}

/** False when Electron failed, as it does where its sandbox cannot be set up. */
async function runElectron(
  binary: string,
  file: string | undefined,
  password: string | undefined,
): Promise<boolean> {
  // Editors built on Electron leave this set in their terminals.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const args = [installedFile('dist', 'shell', 'main.js'), ...(file ? [resolve(file)] : [])];
  const child = spawn(binary, args, { stdio: 'inherit', env: { ...env, [PASSWORD_VARIABLE]: password } });
  const [code, signal] = await once(child, 'exit').catch(() => [1, null]);
  return code === 0 || signal === 'SIGINT' || signal === 'SIGTERM';
}

async function runBrowserHost(file: string | undefined, password: string | undefined): Promise<void> {
  const { startBrowserHost } = await import('../browser/server');
  const host = await startBrowserHost(dataFolder());
  const address = host.address(file, password);
  const stopped = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
  print(`${address}\n`);
  say('Dogear is running at that address. Press Ctrl+C to stop it.');
  const { BROWSER: name } = process.env;
  if (name ? name !== 'none' : hasDisplay()) {
    const { default: open } = await import('open');
    const complain = (): void => say('No browser could be started; open the address yourself.');
    await open(address, name ? { app: { name } } : {}).then((child) => child.on('error', complain), complain);
  }
  await stopped;
  await host.close();
}

/** A bad file is best reported in the terminal it was named in. The window asks for a missing password itself. */
async function checkOpens(file: string, password: string | undefined): Promise<void> {
  try {
    await (await openPdf(file, { password })).close();
  } catch (error) {
    if (password !== undefined || !(error instanceof DogearError && error.code === 'password')) throw error;
  }
}

export function addEditorCommand(program: Command): void {
  program
    .usage('[FILE.pdf] [--browser] | <command> [options]')
    .argument('[FILE.pdf]', 'open the editor, with this file')
    .option('--browser', 'run the editor in a web browser instead of Electron')
    .option('--password <password>', 'the password of an encrypted PDF')
    .helpCommand(true)
    .allowExcessArguments()
    .action(
      async (file: string | undefined, { browser, password }: { browser?: boolean; password?: string }) => {
        if (file !== undefined && !extname(file) && !existsSync(file))
          program.error(`error: unknown command '${file}'`);
        if (program.args.length > 1) program.error('error: the editor opens one file');
        if (file !== undefined) await checkOpens(file, password);
        if (!browser) {
          const binary = electronBinary();
          if (binary && hasDisplay() && (await runElectron(binary, file, password))) return;
          say(
            `${binary ? 'Electron could not open a window' : "Electron's binary is not available"}, so Dogear opens in the browser instead.`,
          );
        }
        await runBrowserHost(file, password);
      },
    );
}
