import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { DogearError, type Failure, fromFailure } from '../../../shared/errors';
import { unpackedFile } from '../../installation';
import { tuneForRecognition } from '../../tuning';
import type { Tasks } from './worker';

/** Each takes about 300 MB. */
const MOST_WORKERS = 2;
/** Idle workers give their memory back after this long. */
const IDLE_MS = 60_000;

function call(worker: Worker, message: unknown, given: ArrayBuffer[]): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const settle = ({ result, failure }: { result?: unknown; failure?: Failure }): void => {
      // An idle worker does not keep the process alive.
      worker.off('message', settle).off('error', crashed).off('exit', stopped).unref();
      if (failure) reject(fromFailure(failure));
      else resolve(result);
    };
    const crashed = (error: Error): void =>
      settle({ failure: { code: 'internal', message: `Text recognition failed: ${error.message}` } });
    const stopped = (): void =>
      settle({ failure: { code: 'cancelled', message: 'Text recognition was stopped.' } });
    worker.on('message', settle).on('error', crashed).on('exit', stopped).ref();
    worker.postMessage(message, given);
  });
}

/** Runs the tasks of `worker.ts` in the order asked, on threads that start when they are needed. */
export class Pool {
  private readonly workers = new Set<Worker>();
  private readonly idle: Worker[] = [];
  private readonly waiting: (() => void)[] = [];
  private readonly retirement = setTimeout(() => void this.stop(this.idle.splice(0)), IDLE_MS).unref();
  private busy = 0;
  private closed = false;

  constructor() {
    tuneForRecognition();
  }

  /** The buffers that are `given` move to the thread without a copy, and are empty afterwards. */
  async run<Task extends keyof Tasks>(
    task: Task,
    params: Parameters<Tasks[Task]>,
    given: ArrayBuffer[] = [],
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    if (this.busy < Math.min(MOST_WORKERS, availableParallelism())) this.busy++;
    else await new Promise<void>((turn) => this.waiting.push(turn));
    try {
      return (await this.runNow({ task, params }, given)) as Awaited<ReturnType<Tasks[Task]>>;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.retirement);
    return this.stop([...this.workers]);
  }

  private async runNow(message: unknown, given: ArrayBuffer[]): Promise<unknown> {
    if (this.closed) throw new DogearError('cancelled', 'The document was closed.');
    const worker = this.idle.pop() ?? new Worker(unpackedFile('dist', 'ocr-worker.js'), { execArgv: [] });
    this.workers.add(worker);
    try {
      const result = await call(worker, message, given);
      this.idle.push(worker);
      this.retirement.refresh();
      return result;
    } catch (error) {
      await this.stop([worker]);
      throw error;
    }
  }

  private async stop(workers: readonly Worker[]): Promise<void> {
    for (const worker of workers) this.workers.delete(worker);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
