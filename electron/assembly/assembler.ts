// The work for a window, on a thread of its own.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { zipSync } from 'fflate';
import type { AssemblyPreview, ContentsPageSettings, JoinSettings } from '../../shared/assembly';
import type { Cuts } from '../../shared/contract/assembly';
import type { Content } from '../../shared/document';
import type { JobControl } from '../../shared/progress';
import { readSnapshot } from '../documents/disk';
import { writeSafely } from '../documents/safe-write';
import { type Input, openInput } from './input';
import { planJoin } from './join';
import type { Plan } from './plan';
import { planSplit } from './split';
import { writeFile, writeFolder } from './write';

interface Edited {
  source: Input;
  content: Content;
}

/** An order with its ids turned into bytes and paths. */
export type Job = { decrypt?: boolean } & (
  | ({ kind: 'split'; cuts: Cuts } & Edited)
  | ({ kind: 'contents'; font?: string } & Edited & ContentsPageSettings)
  | ({ kind: 'join'; files: readonly (Omit<Input, 'bytes'> & { path: string })[] } & JoinSettings)
);

/** The file as a save would leave it. */
function withEdits({ source, content }: Edited): Input {
  const update = openInput(source).updateFor(content);
  return update.length > 0 ? { ...source, bytes: Buffer.concat([source.bytes, update]) } : source;
}

async function planFor(job: Job, control: JobControl): Promise<Plan> {
  if (job.kind === 'split') return planSplit(withEdits(job), job.cuts, { ...job, ...control });
  if (job.kind === 'contents')
    return (await import('./contents')).planContents(withEdits(job), { ...job, ...control });
  const inputs: Input[] = [];
  for (const { path, ...file } of job.files)
    inputs.push({ ...file, bytes: (await readSnapshot(path, file.name)).bytes });
  return planJoin(inputs, { ...job, ...control });
}

export class Assembler {
  /** Turning the pages of a preview must not set them all again. */
  private last: { job: Job; plan: Plan } | undefined;

  async preview(
    { job, sheet = 0 }: { job: Job; sheet?: number },
    control: JobControl,
  ): Promise<AssemblyPreview> {
    const plan =
      this.last && isDeepStrictEqual(this.last.job, job) ? this.last.plan : await planFor(job, control);
    this.last = plan.sheet && { job, plan };
    const { warnings, stretches, security } = plan;
    return { warnings, stretches, encrypted: security !== null, sheet: plan.sheet?.(sheet) };
  }

  /** `path` is a folder for a split. */
  async write(
    { job, path, ...writing }: { job: Job; path: string; inputs: string[]; force: boolean },
    control: JobControl,
  ): Promise<void> {
    this.last = undefined;
    const write = job.kind === 'split' ? writeFolder : writeFile;
    await write(await planFor(job, control), path, { ...writing, ...control });
  }

  /** A browser takes one download at a time. */
  async zip({ folder, path }: { folder: string; path: string }): Promise<void> {
    const files: Record<string, Uint8Array> = {};
    for (const name of await readdir(folder)) files[name] = await readFile(join(folder, name));
    await writeSafely(path, { name: 'The download', chunks: [zipSync(files, { level: 0 })] });
  }
}
