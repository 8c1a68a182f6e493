import { parentPort } from 'node:worker_threads';
import { toFailure } from '../../../shared/errors';
import type { JobControl } from '../../../shared/progress';
import { HEARTBEAT_MS, type FromThread, type Report, type Tasks, type ToThread } from './messages';

const PROGRESS_INTERVAL_MS = 50;

/** The worker's side of a `JobThread`. `create` runs with the first task, which fails if it throws. */
export function serve<T extends Tasks<T>>(create: () => T): void {
  let tasks: T | undefined;
  const running = new Map<number, AbortController>();

  async function run(id: number, task: keyof T, params: unknown): Promise<void> {
    const post = (report: Report): void => parentPort?.postMessage({ id, ...report } satisfies FromThread);
    const controller = new AbortController();
    running.set(id, controller);
    let reportedAt = 0;
    const control: JobControl = {
      signal: controller.signal,
      onProgress(progress) {
        if (Date.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
        reportedAt = Date.now();
        post({ type: 'progress', progress });
      },
    };
    const heartbeat = setInterval(() => post({ type: 'alive' }), HEARTBEAT_MS);
    try {
      post({ type: 'done', result: await (tasks ??= create())[task](params as never, control) });
    } catch (error) {
      post({ type: 'failed', failure: toFailure(error) });
    } finally {
      clearInterval(heartbeat);
      running.delete(id);
    }
  }

  parentPort?.on('message', (message: ToThread) => {
    if (message.type === 'cancel') running.get(message.id)?.abort();
    else void run(message.id, message.task as keyof T, message.params);
  });
}
