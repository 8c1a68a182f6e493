import { realpath as walkPath, type Stats } from 'node:fs';
import { open, realpath, stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { DogearError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program holds it',
  EBUSY: 'another program holds it',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large for the disk',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

export const errorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;

/** A system error as one plain sentence. */
export function diskError(error: unknown, verb: 'read' | 'saved', name: string): DogearError {
  if (error instanceof DogearError) return error;
  const cause = CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
  return new DogearError(
    verb === 'read' ? 'unreadable' : 'unwritable',
    `${name} cannot be ${verb}: ${cause}.`,
  );
}

/** Differs when a program has written or replaced the file. */
export type Stamp = string;

export const stampOf = ({ size, mtimeMs, ino }: Stats): Stamp => `${size}:${mtimeMs}:${ino}`;

export async function statIfExists(path: string): Promise<Stats | null> {
  try {
    return await stat(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw error;
  }
}

/** The system's call fails on RAM disks and other virtual drives of Windows, where Node's own walk still works. */
export function realPath(path: string): Promise<string> {
  return realpath(path).catch(() => promisify(walkPath)(path));
}

export function checkFileSize(size: number, name: string): void {
  if (size > LIMITS.fileBytes)
    throw new DogearError(
      'limit',
      `${name} is larger than ${LIMITS.fileBytes / 2 ** 30} GiB, which is Dogear's limit.`,
    );
}

/** The whole file, in memory that threads share. Later changes on disk cannot reach it. */
export async function readSnapshot(path: string, name: string): Promise<{ bytes: Uint8Array; stamp: Stamp }> {
  try {
    const stats = await stat(path);
    if (!stats.isFile())
      throw new DogearError(
        'unreadable',
        `${name} cannot be read: it is ${stats.isDirectory() ? 'a folder' : 'not a regular file'}.`,
      );
    checkFileSize(stats.size, name);
    const bytes = new Uint8Array(new SharedArrayBuffer(stats.size));
    const handle = await open(path);
    try {
      let filled = 0;
      for (let more = true; more && filled < bytes.length;) {
        const { bytesRead } = await handle.read(bytes, filled, bytes.length - filled, filled);
        filled += bytesRead;
        more = bytesRead > 0;
      }
      return { bytes: bytes.subarray(0, filled), stamp: stampOf(stats) };
    } finally {
      await handle.close();
    }
  } catch (error) {
    throw diskError(error, 'read', name);
  }
}
