import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, mkdir, open, readdir, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { DogearError } from '../../shared/errors';
import { diskError, errorCode, stampOf, statIfExists, type Stamp } from './disk';

export interface SafeWrite {
  /** The file, as messages call it. */
  name: string;
  chunks: readonly Uint8Array[];
  /** Throws if the flushed temporary file is not fit to replace the old one. */
  verify?: (temporaryPath: string) => Promise<unknown>;
  /** Fails as `changed-on-disk` unless the file is gone or still has this stamp. */
  expected?: Stamp;
  /** Dogear's own data: its folder is made as needed, and only the user may read it. */
  ownData?: boolean;
}

const TEMPORARY = /^\.dogear-[0-9a-f]+\.tmp$/;
const PERMISSION_BITS = 0o7777;
/** Long enough that no save, from this machine or another, can still be writing. */
const ABANDONED_AFTER_MS = 10 * 60_000;
const ignore = (): void => undefined;

/** Where the bytes belong: a symbolic link stays a link, even one whose target does not exist yet. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    const target = await readlink(path).catch(() => null);
    return target === null ? path : followLinks(resolve(dirname(path), target));
  }
}

/** Removes what killed saves left behind. */
async function sweep(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const stats = TEMPORARY.test(name) && (await statIfExists(join(folder, name)));
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) await rm(join(folder, name));
  }
}

async function writeFlushed(path: string, { chunks, ownData }: SafeWrite, old: Stats | null): Promise<void> {
  const handle = await open(path, 'wx', old || ownData ? 0o600 : 0o666);
  try {
    for (const chunk of chunks) await handle.writeFile(chunk);
    // Only root may give a file away, and some file systems have neither owners nor modes.
    if (old) await handle.chown(old.uid, old.gid).catch(() => handle.chown(-1, old.gid).catch(ignore));
    if (old) await handle.chmod(old.mode & PERMISSION_BITS).catch(ignore);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Makes the rename itself durable. Windows cannot open a folder. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}

async function replaceable(path: string, { name, expected }: SafeWrite): Promise<Stats | null> {
  const stats = await statIfExists(path);
  if (!stats) return null;
  if (!stats.isFile())
    throw new DogearError('unwritable', `${name} cannot be saved: it is not a regular file.`);
  if (expected && stampOf(stats) !== expected)
    throw new DogearError(
      'changed-on-disk',
      `${name} was changed by another program after Dogear opened it.`,
    );
  // A rename would get round a read-only file.
  await access(path, constants.W_OK);
  return stats;
}

/** Whatever happens, the path holds the whole old file or the whole new one. Gives the new file's stamp. */
export async function writeSafely(path: string, write: SafeWrite): Promise<Stamp> {
  let temporary: string | undefined;
  try {
    if (write.ownData) await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    const destination = await followLinks(path);
    const folder = dirname(destination);
    const old = await replaceable(destination, write);
    await sweep(folder).catch(ignore);
    temporary = join(folder, `.dogear-${randomBytes(8).toString('hex')}.tmp`);
    await writeFlushed(temporary, write, old);
    await write.verify?.(temporary);
    await replaceable(destination, write);
    await rename(temporary, destination);
    await flushFolder(folder).catch(ignore);
    return stampOf(await stat(destination));
  } catch (error) {
    if (temporary) await rm(temporary, { force: true }).catch(ignore);
    throw diskError(error, 'saved', write.name);
  }
}
