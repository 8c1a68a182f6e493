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

type Result<Task extends (...args: never) => unknown> = Promise<Awaited<ReturnType<Task>>>;

/** The caller is free at once, while the task winds down. */
function unlessCancelled(finished: Promise<unknown>, { signal }: JobControl): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(cancelled());
    signal?.addEventListener('abort', onAbort);
    void finished.then(resolve, reject).finally(() => signal?.removeEventListener('abort', onAbort));
  });
}

/** Runs tasks on a worker, one at a time. A worker that crashes or sticks fails its task and is replaced. */
export class JobThread<T extends Tasks<T>> {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;
  private runs = 0;
  /** Workers that were ended because a cancelled task did not stop. Their other tasks start again. */
  private readonly dismissed = new WeakSet<Worker>();

  constructor(
    private readonly script: string,
    private readonly workerData: unknown,
    private readonly patience = PATIENCE,
  ) {}

  run<N extends keyof T & string>(
    task: N,
    params: Parameters<T[N]>[0],
    control: JobControl = {},
  ): Result<T[N]> {
    const finished = this.queue.then(() => this.execute(task, params, control, this.patience));
    this.queue = finished.catch(() => undefined);
    return unlessCancelled(finished, control) as Result<T[N]>;
  }

  /** Runs a task at once, beside any others. It may take its time to stop, since a new worker would cost them their work. */
  runBeside<N extends keyof T & string>(
    task: N,
    params: Parameters<T[N]>[0],
    control: JobControl = {},
  ): Result<T[N]> {
    const finished = this.execute(task, params, control, { ...this.patience, beatsAfterCancel: Infinity });
    return unlessCancelled(finished, control) as Result<T[N]>;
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
    // Each running task listens.
    return worker.setMaxListeners(0).on('error', forget).on('exit', forget);
  }

  private execute(task: string, params: unknown, control: JobControl, patience: Patience): Promise<unknown> {
    const { signal, onProgress } = control;
    if (this.closed || signal?.aborted) return Promise.reject(cancelled());
    const worker = (this.worker ??= this.start());
    const id = ++this.runs;
    const { promise, resolve, reject } = deferred();
    let [silentBeats, beatsAfterCancel] = [0, 0];

    const abandon = (reason: string): void => {
      if (this.worker === worker) this.worker = undefined;
      void worker.terminate();
      reject(
        this.closed ? cancelled() : new DogearError('internal', `The job ${reason}. Nothing was changed.`),
      );
    };
    const onMessage = (message: FromThread): void => {
      if (message.id !== id) return;
      silentBeats = 0;
      if (message.type === 'progress' && !signal?.aborted) onProgress?.(message.progress);
      if (message.type === 'done') resolve(message.result);
      if (message.type === 'failed') reject(fromFailure(message.failure));
    };
    const onError = (error: Error): void => abandon(`crashed (${error.message})`);
    const onExit = (): void => {
      clearInterval(watchdog);
      if (this.dismissed.has(worker)) resolve(this.execute(task, params, control, patience));
      else abandon('ended unexpectedly');
    };
    const onAbort = (): void => worker.postMessage({ id, type: 'cancel' } satisfies ToThread);

    worker.postMessage({ id, type: 'run', task, params } satisfies ToThread);
    worker.on('message', onMessage).on('error', onError).on('exit', onExit);
    signal?.addEventListener('abort', onAbort);
    const watchdog = setInterval(() => {
      const isDeaf = signal?.aborted && ++beatsAfterCancel > patience.beatsAfterCancel;
      if (isDeaf) this.dismissed.add(worker);
      if (isDeaf || ++silentBeats > patience.silentBeats) abandon('stopped responding');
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
