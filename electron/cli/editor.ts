import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { Command } from 'commander';
import { DogearError } from '../../shared/errors';
import { dataFolder, PLATFORM } from '../installation';
import { openPdf } from '../library/open-pdf';
import { electronBinary, runElectron } from './electron';
import { print, say } from './terminal';

const hasDisplay = (): boolean =>
  PLATFORM !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** False, with the reason said, when the browser must stand in. */
async function tryElectron(file: string | undefined, password: string | undefined): Promise<boolean> {
  const binary = electronBinary();
  const obstacle = !hasDisplay()
    ? ['There is no display for a window.']
    : binary
      ? await runElectron(binary, file, password)
      : ["Electron's binary is not available."];
  if (obstacle) for (const line of [...obstacle, 'Dogear opens in the browser instead.']) say(line);
  return !obstacle;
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
        if (browser || !(await tryElectron(file, password))) await runBrowserHost(file, password);
      },
    );
}
