import { lstat, mkdir, rm, rmdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { DogearError } from '../../shared/errors';
import type { JobControl } from '../../shared/progress';
import { checkFileSize, diskError, readSnapshot } from '../documents/disk';
import { writeSafely } from '../documents/safe-write';
import { PdfDocument } from '../pdf/document';
import { PdfFile } from '../pdf/file/file';
import { pageCounter, type Plan, type Step } from './plan';

export interface Writing extends JobControl {
  /** The paths of the inputs, which are never replaced. */
  inputs: readonly string[];
}

const identityOf = (path: string): Promise<string | null> =>
  stat(path, { bigint: true }).then(
    ({ dev, ino }) => `${dev}:${ino}`,
    () => null,
  );

async function refuseInputs(outputs: readonly string[], inputs: readonly string[]): Promise<void> {
  const taken = new Set(await Promise.all(inputs.map(identityOf)));
  for (const path of outputs) {
    const identity = await identityOf(path);
    if (identity && taken.has(identity))
      throw new DogearError('unwritable', `${path} cannot be saved: it is one of the inputs.`);
  }
}

type Made = Pick<Plan, 'security'> & { bytes: Uint8Array; pageCount: number };

async function make(
  { pageCount, build }: Plan['files'][number],
  { security }: Plan,
  step: Step,
): Promise<Made> {
  return { security, pageCount, bytes: await (await build(step)).toBytes(security) };
}

async function writeOne(
  path: string,
  { bytes, pageCount, security }: Made,
  { signal }: JobControl,
): Promise<void> {
  checkFileSize(bytes.length, path);
  const verify = async (saved: string): Promise<void> => {
    const written = new PdfFile((await readSnapshot(saved, path)).bytes, path, security?.password);
    const { traits, pages, unread } = new PdfDocument(written).structure;
    if (
      traits.damaged ||
      traits.encrypted !== Boolean(security) ||
      pages.length !== pageCount ||
      unread.pages.length > 0
    )
      throw new DogearError('unwritable', `${path} was not saved: the new file did not read back correctly.`);
    signal?.throwIfAborted();
  };
  await writeSafely(path, { name: path, chunks: [bytes], verify }).catch((error: unknown) => {
    signal?.throwIfAborted();
    throw error;
  });
}

const counterFor = ({ files }: Plan, control: JobControl): Step =>
  pageCounter(
    files.reduce((sum, { pageCount }) => sum + pageCount, 0),
    control,
  );

export async function writeFile(plan: Plan, path: string, writing: Writing): Promise<void> {
  await refuseInputs([path], writing.inputs);
  for (const file of plan.files)
    await writeOne(path, await make(file, plan, counterFor(plan, writing)), writing);
}

/** Those of the names that the folder already has. */
async function takenNames(folder: string, names: readonly string[]): Promise<string[]> {
  const taken: string[] = [];
  for (const name of names) {
    const stats = await lstat(join(folder, name)).catch(() => null);
    // Writing through a link could leave the folder.
    if (stats && !stats.isFile())
      throw new DogearError('unwritable', `${join(folder, name)} cannot be saved: it is not a regular file.`);
    if (stats) taken.push(name);
  }
  return taken;
}

const namesOf = ({ stretches }: Pick<Plan, 'stretches'>): string[] =>
  stretches.flatMap(({ name }) => name ?? []);

/** If it fails or is cancelled, the files that it added are removed again. */
export async function writeFolder(
  plan: Plan,
  folder: string,
  writing: Writing & { force?: boolean },
): Promise<void> {
  const names = namesOf(plan);
  await refuseInputs(
    names.map((name) => join(folder, name)),
    writing.inputs,
  );
  const taken = await takenNames(folder, names);
  if (taken[0] && !writing.force) {
    const what = taken.length > 1 ? `and ${taken.length - 1} more of the files exist` : 'exists';
    throw new DogearError('exists', `${join(folder, taken[0])} ${what} already.`);
  }
  const made = await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw diskError(error, 'saved', folder);
  });
  const [step, added] = [counterFor(plan, writing), [] as string[]];
  // Each file is made while the disk takes the one before.
  let written: Promise<unknown> = Promise.resolve();
  try {
    for (const [index, file] of plan.files.entries()) {
      const name = names[index] ?? '';
      const [part] = await Promise.all([make(file, plan, step), written]);
      written = writeOne(join(folder, name), part, writing).then(
        () => taken.includes(name) || added.push(join(folder, name)),
      );
    }
    await written;
  } catch (error) {
    await Promise.allSettled([written]);
    await Promise.allSettled(added.map((path) => rm(path)));
    if (made) await rmdir(folder).catch(() => undefined);
    throw error;
  }
}
