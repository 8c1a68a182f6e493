// Keeps what was recognised from one run to the next. It is only a cache: any failure of it means reading again.
import { createHash } from 'node:crypto';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { dataFolder } from '../../installation';

/** Raise it with every change to what a page is read as. Files of other versions age out. */
const VERSION = 5;
/** For all documents together. The ones used longest ago go first. */
export const CACHE_BYTES = 100 * 2 ** 20;

function prune(folder: string): void {
  const files = readdirSync(folder).map((name) => ({
    path: join(folder, name),
    ...statSync(join(folder, name)),
  }));
  let room = CACHE_BYTES;
  for (const { path, size } of files.sort((a, b) => b.mtimeMs - a.mtimeMs))
    if ((room -= size) < 0) rmSync(path, { force: true });
}

/** A file has a line for each value, with a checksum, and is only added to. So several programs can share it. */
export class Cache {
  private readonly values = new Map<string, unknown>();
  private readonly path: string | undefined;

  /** Without the document's bytes, nothing is stored on disk. */
  constructor(document: Uint8Array | null) {
    if (!document) return;
    const folder = join(dataFolder(), 'recognised');
    this.path = join(folder, `${createHash('sha256').update(document).digest('hex')}.${VERSION}`);
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      appendFileSync(this.path, '');
      utimesSync(this.path, new Date(), new Date());
      for (const line of readFileSync(this.path, 'utf8').split('\n')) {
        const json = line.slice(line.indexOf(' ') + 1);
        if (parseInt(line) === crc32(json)) this.values.set(...(JSON.parse(json) as [string, unknown]));
      }
      prune(folder);
    } catch {
      // The disk is full or read-only, or another program is pruning too.
    }
  }

  async remember<Value>(key: string, compute: () => Promise<Value>): Promise<Value> {
    if (this.values.has(key)) return this.values.get(key) as Value;
    const pending = compute();
    this.values.set(key, pending);
    try {
      const json = JSON.stringify([key, await pending]);
      this.store(`\n${crc32(json)} ${json}`);
      return await pending;
    } catch (error) {
      this.values.delete(key);
      throw error;
    }
  }

  private store(line: string): void {
    try {
      if (this.path) appendFileSync(this.path, line);
    } catch {
      // The value stays in memory.
    }
  }
}
