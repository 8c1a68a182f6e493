// `--self-test`. The fuses keep test drivers out of an installed app, so it checks itself.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { app } from 'electron';
import { toFailure } from '../../../shared/errors';
import type { Windows } from '../windows';
import { STEPS, type Bench } from './steps';

const STEP_LIMIT_MS = 180_000;

export class SelfTest {
  private readonly folder = mkdtempSync(join(tmpdir(), 'dogear-self-test-'));
  private readonly served = new Set<string>();
  private step = 'start';
  private ended = false;

  /** Must be made before anything asks for the data folder. */
  constructor() {
    process.env.DOGEAR_DATA = this.folder;
    // Electron would show a dialog, and wait.
    process.on('uncaughtException', (error) => this.end(error.message));
    app.on('before-quit', () => this.end('the app was asked to quit'));
    app.on('child-process-gone', (_event, { type, reason }) => {
      // Without a graphics card that process fails, and Chromium draws in software.
      if (type !== 'GPU' && reason !== 'clean-exit') this.end(`a process (${type}) ended: ${reason}`);
    });
    app.on('web-contents-created', (_event, contents) => {
      contents.on('preload-error', (_event, _path, error) =>
        this.end(`the preload script failed: ${error.message}`),
      );
      contents.on('render-process-gone', (_event, { reason }) => this.end(`the page ended: ${reason}`));
      // Uncaught errors and violations of the content security policy both come this way.
      contents.on('console-message', ({ level, message }) => level === 'error' && this.end(message));
    });
  }

  readonly noteRequest = (path: string, found: boolean): void => {
    if (found) this.served.add(path);
    else this.end(`${path} is missing`);
  };

  async run(windows: Windows): Promise<void> {
    const bench: Bench = { windows, folder: this.folder, served: this.served };
    try {
      for (const [name, step] of Object.entries(STEPS)) {
        this.step = name;
        const limit = setTimeout(() => this.end('it took too long'), STEP_LIMIT_MS);
        const detail = await step(bench);
        clearTimeout(limit);
        if (this.ended) return;
        console.log(`ok: ${name}${detail ? ` (${detail})` : ''}`);
      }
      this.end();
    } catch (error) {
      this.end(toFailure(error).message);
    }
  }

  private end(fault?: string): void {
    if (this.ended) return;
    this.ended = true;
    console.log(fault === undefined ? 'The self-test passed.' : `FAILED: ${this.step}: ${fault}`);
    try {
      rmSync(this.folder, { recursive: true });
    } catch {
      // Windows does not let go of the profile while the app runs.
    }
    app.exit(fault === undefined ? 0 : 1);
  }
}
