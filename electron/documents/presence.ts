import { setTimeout } from 'node:timers/promises';
import { statIfExists } from './disk';

const PATIENCE_MS = 500;

/**
 * Which remembered files are gone. An offline share answers only after minutes, and holds one of Node's four disk
 * threads meanwhile. So one path is asked about at a time, and nobody waits long: in doubt a file counts as there.
 */
export class Presence {
  private readonly gone = new Set<string>();
  private readonly pending = new Map<string, Promise<void>>();
  private last: Promise<void> = Promise.resolve();

  constructor(private readonly onChange: () => void) {}

  /** By the latest answers. */
  existing(paths: readonly string[]): string[] {
    return paths.filter((path) => !this.gone.has(path));
  }

  async refresh(paths: readonly string[]): Promise<void> {
    for (const path of paths)
      if (!this.pending.has(path))
        this.pending.set(path, (this.last = this.last.then(() => this.check(path))));
    await Promise.race([this.last, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
  }

  note(path: string, exists: boolean): void {
    if (this.gone.has(path) !== exists) return;
    if (exists) this.gone.delete(path);
    else this.gone.add(path);
    this.onChange();
  }

  private async check(path: string): Promise<void> {
    this.note(path, (await statIfExists(path).catch(() => null)) !== null);
    this.pending.delete(path);
  }
}
