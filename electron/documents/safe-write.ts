import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, mkdir, open, readdir, readlink, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { DogearError } from '../../shared/errors';
import { PLATFORM } from '../installation';
import { inheritAccess } from './access';
import { diskError, errorCode, realPath, stampOf, statIfExists, type Stamp } from './disk';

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
/** On Windows a virus scanner, an indexer or a sync client holds a file for a moment, above all a new one. */
const HELD = new Set(['EPERM', 'EBUSY', 'EACCES']);
const RETRY_DELAYS_MS = [20, 50, 100, 200, 400, 800, 1200, 1200];
/** Long enough that no save, from this machine or another, can still be writing. */
const ABANDONED_AFTER_MS = 10 * 60_000;
const ignore = (): void => undefined;

async function patiently<T>(step: () => Promise<T>): Promise<T> {
  for (const delay of PLATFORM === 'windows' ? RETRY_DELAYS_MS : []) {
    try {
      return await step();
    } catch (error) {
      if (!HELD.has(errorCode(error) ?? '')) throw error;
      await setTimeout(delay);
    }
  }
  return step();
}

/** Where the bytes belong: a symbolic link stays a link, even one whose target does not exist yet. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realPath(path);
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
    // Not by the time of modification, which a running save may just have copied from the old file.
    if (stats && Date.now() - stats.ctimeMs > ABANDONED_AFTER_MS) await rm(join(folder, name));
  }
}

async function writeFlushed(
  path: string,
  { chunks, ownData }: SafeWrite,
  old: { path: string; stats: Stats } | null,
): Promise<void> {
  const handle = await open(path, 'wx', old || ownData ? 0o600 : 0o666);
  try {
    if (old && !ownData) await inheritAccess({ path, handle }, old);
    for (const chunk of chunks) await handle.writeFile(chunk);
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
    const stats = await patiently(() => replaceable(destination, write));
    await sweep(folder).catch(ignore);
    const fresh = (temporary = join(folder, `.dogear-${randomBytes(8).toString('hex')}.tmp`));
    await writeFlushed(fresh, write, stats && { path: destination, stats });
    await write.verify?.(fresh);
    await patiently(async () => {
      await replaceable(destination, write);
      await rename(fresh, destination);
    });
    await flushFolder(folder).catch(ignore);
    return stampOf(await stat(destination));
  } catch (error) {
    if (temporary) await rm(temporary, { force: true }).catch(ignore);
    throw diskError(error, 'saved', write.name);
  }
}
