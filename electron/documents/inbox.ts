import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { checkFileSize, diskError } from './disk';

const ABANDONED_AFTER_MS = 24 * 60 * 60_000;

/** Copies of the files that a browser handed over. They are on disk so that their unsaved edits can be recovered. */
export class Inbox {
  private readonly folder: string;

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'inbox');
  }

  holds(path: string): boolean {
    return dirname(dirname(path)) === this.folder;
  }

  /** A fresh path that ends in this name, made harmless. */
  async reserve(name: string): Promise<string> {
    const folder = join(this.folder, randomUUID());
    await mkdir(folder, { recursive: true, mode: 0o700 });
    return join(folder, name.replace(/[\p{Cc}/\\:*?"<>|]|^\.*$/gu, '_'));
  }

  async receive(name: string, data: AsyncIterable<Uint8Array>): Promise<string> {
    let path: string | undefined;
    async function* withinLimit(): AsyncGenerator<Uint8Array> {
      let size = 0;
      for await (const chunk of data) {
        checkFileSize((size += chunk.length), name);
        yield chunk;
      }
    }
    try {
      path = await this.reserve(name);
      await pipeline(withinLimit, createWriteStream(path));
      return path;
    } catch (error) {
      if (path) await this.remove(path);
      throw diskError(error, 'read', name);
    }
  }

  async remove(path: string): Promise<void> {
    if (this.holds(path)) await rm(dirname(path), { recursive: true, force: true });
  }

  /** Removes old copies, except these. */
  async sweep(needed: readonly string[]): Promise<void> {
    for (const name of await readdir(this.folder).catch(() => [])) {
      const folder = join(this.folder, name);
      if (needed.some((path) => dirname(path) === folder)) continue;
      if (Date.now() - (await stat(folder)).mtimeMs > ABANDONED_AFTER_MS)
        await rm(folder, { recursive: true, force: true });
    }
  }
}
