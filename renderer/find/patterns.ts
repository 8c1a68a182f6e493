import { DogearError, fromFailure } from '../../shared/errors';
import type { Reply, Tasks } from './worker';

const TIME_LIMIT_MS = 1500;

let idle: Worker | null = null;

/** Runs a pattern on a worker, which is ended if the pattern runs away or the signal says so. */
export function runPattern<Name extends keyof Tasks>(
  name: Name,
  args: Parameters<Tasks[Name]>,
  signal?: AbortSignal,
): Promise<ReturnType<Tasks[Name]>> {
  const worker = idle ?? new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  idle = null;
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const finish = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
    };
    const stop = (error: DogearError): void => {
      finish();
      worker.terminate();
      reject(error);
    };
    const cancel = (): void => stop(new DogearError('cancelled', 'Cancelled.'));
    signal?.addEventListener('abort', cancel);
    worker.onerror = () => stop(new DogearError('internal', 'The search could not be run.'));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data === 'started') {
        timer = setTimeout(
          stop,
          TIME_LIMIT_MS,
          new DogearError('limit', 'This pattern takes too long and was stopped.'),
        );
        return;
      }
      finish();
      idle?.terminate();
      idle = worker;
      if ('failure' in data) reject(fromFailure(data.failure));
      else resolve(data.result as ReturnType<Tasks[Name]>);
    };
    worker.postMessage({ name, args });
  });
}
