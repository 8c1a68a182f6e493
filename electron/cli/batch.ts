import { mkdir } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { DogearError, toFailure } from '../../shared/errors';
import { diskError } from '../documents/disk';
import { JobThread } from '../documents/threads/job-thread';
import { installedFile } from '../installation';
import type { BatchTasks } from './batch-worker';
import { type BatchFlags, isSameFile } from './files';
import type { Recipe } from './recipe';
import { counted, say, showProgress } from './terminal';

/** Works through the files on all cores, past any that fail. Without a folder, each is changed in place. */
export async function runBatch(
  inputs: readonly string[],
  recipe: Recipe,
  { outDir, jobs = availableParallelism(), skipOutlined = false }: BatchFlags & { skipOutlined?: boolean },
): Promise<void> {
  if (outDir !== undefined)
    await mkdir(outDir, { recursive: true }).catch((error: unknown) => {
      throw diskError(error, 'saved', outDir);
    });
  const waiting = [...new Set(inputs)];
  const total = waiting.length;
  const tally = { done: 0, skipped: 0, failed: 0 };
  const claimed = new Map<string, string>();

  function claimOutput(input: string): string {
    if (outDir === undefined) return input;
    const output = join(outDir, basename(input));
    const rival = claimed.get(output);
    if (rival) throw new DogearError('unwritable', `${output} is already the output for ${rival}.`);
    if (isSameFile(input, output))
      throw new DogearError('unwritable', 'its output would be itself; use --in-place for that.');
    claimed.set(output, input);
    return output;
  }

  async function work(thread: JobThread<BatchTasks>, input: string): Promise<keyof typeof tally> {
    const report = (step: string): void =>
      showProgress({
        message: `[${tally.done + tally.skipped + tally.failed}/${total}] ${basename(input)}: ${step}`,
      });
    try {
      report('opening');
      const file = { input, output: claimOutput(input), recipe, skipOutlined };
      const summary = await thread.run('apply', file, { onProgress: ({ message }) => report(message) });
      say(`${input}: ${summary ?? 'skipped, as it has an outline (--force replaces it).'}`);
      return summary === null ? 'skipped' : 'done';
    } catch (error) {
      say(`${input}: failed: ${toFailure(error).message}`);
      return 'failed';
    }
  }

  async function drain(): Promise<void> {
    const thread = new JobThread<BatchTasks>(installedFile('dist', 'batch-worker.js'), null);
    for (let input = waiting.shift(); input !== undefined; input = waiting.shift()) {
      const outcome = await work(thread, input);
      tally[outcome]++;
    }
    await thread.close();
  }

  await Promise.all(Array.from({ length: Math.min(jobs, total) }, drain));
  say(`${counted(total, 'file')}: ${tally.done} done, ${tally.skipped} skipped, ${tally.failed} failed.`);
  if (tally.failed > 0) process.exitCode = 1;
}
