import { Worker } from 'node:worker_threads';
import { DogearError, fromFailure } from '../../../shared/errors';
import type { JobControl } from '../../../shared/progress';
import { HEARTBEAT_MS, type FromThread, type Tasks, type ToThread } from './messages';

/** In heartbeats rather than by the clock, so that a sleeping laptop is not taken for a stuck worker. */
export interface Patience {
  silentBeats: number;
  beatsAfterCancel: number;
}

const PATIENCE: Patience = { silentBeats: 120, beatsAfterCancel: 3 };

const cancelled = (): DogearError => new DogearError('cancelled', 'Cancelled.');

/** Runs tasks on a worker, one at a time. A worker that crashes or sticks fails its task and is replaced. */
export class JobThread<T extends Tasks<T>> {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly script: string,
    private readonly workerData: unknown,
    private readonly patience = PATIENCE,
  ) {}

  run<N extends keyof T & string>(
    task: N,
    params: Parameters<T[N]>[0],
    control: JobControl = {},
  ): Promise<Awaited<ReturnType<T[N]>>> {
    const { signal } = control;
    const finished = this.queue.then(() => this.execute({ type: 'run', task, params }, control));
    this.queue = finished.catch(() => undefined);
    // The caller is free at once; the queue still waits for the worker to wind down.
    return new Promise((resolve, reject) => {
      const onAbort = (): void => reject(cancelled());
      signal?.addEventListener('abort', onAbort);
      void finished
        .then((result) => resolve(result as Awaited<ReturnType<T[N]>>), reject)
        .finally(() => signal?.removeEventListener('abort', onAbort));
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.worker?.terminate();
  }

  async closeWhenIdle(): Promise<void> {
    await this.queue;
    await this.close();
  }

  private start(): Worker {
    const worker = new Worker(this.script, { workerData: this.workerData });
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.on('error', forget).on('exit', forget);
  }

  private execute(request: ToThread, { signal, onProgress }: JobControl): Promise<unknown> {
    if (this.closed || signal?.aborted) return Promise.reject(cancelled());
    const worker = (this.worker ??= this.start());
    const { promise, resolve, reject } = deferred();
    let [silentBeats, beatsAfterCancel] = [0, 0];

    const abandon = (reason: string): void => {
      this.worker = undefined;
      void worker.terminate();
      reject(
        this.closed ? cancelled() : new DogearError('internal', `The job ${reason}. Nothing was changed.`),
      );
    };
    const onMessage = (message: FromThread): void => {
      silentBeats = 0;
      if (message.type === 'progress' && !signal?.aborted) onProgress?.(message.progress);
      if (message.type === 'done') resolve(message.result);
      if (message.type === 'failed') reject(fromFailure(message.failure));
    };
    const onError = (error: Error): void => abandon(`crashed (${error.message})`);
    const onExit = (): void => abandon('ended unexpectedly');
    const onAbort = (): void => worker.postMessage({ type: 'cancel' } satisfies ToThread);

    worker.postMessage(request);
    worker.on('message', onMessage).on('error', onError).on('exit', onExit);
    signal?.addEventListener('abort', onAbort);
    const watchdog = setInterval(() => {
      if (signal?.aborted) beatsAfterCancel++;
      if (++silentBeats > this.patience.silentBeats || beatsAfterCancel > this.patience.beatsAfterCancel)
        abandon('stopped responding');
    }, HEARTBEAT_MS);
    return promise.finally(() => {
      clearInterval(watchdog);
      worker.off('message', onMessage).off('error', onError).off('exit', onExit);
      signal?.removeEventListener('abort', onAbort);
    });
  }
}

/** Node 20 has no `Promise.withResolvers`. */
function deferred(): {
  promise: Promise<unknown>;
  resolve: (value: unknown) => void;
  reject: (error: Error) => void;
} {
  let settlers!: { resolve: (value: unknown) => void; reject: (error: Error) => void };
  const promise = new Promise((resolve, reject) => (settlers = { resolve, reject }));
  return { promise, ...settlers };
}
