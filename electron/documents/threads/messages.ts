import type { Failure } from '../../../shared/errors';
import type { JobControl, Progress } from '../../../shared/progress';

/** A set of tasks that a thread serves. */
export type Tasks<T> = { [N in keyof T]: (params: never, control: JobControl) => unknown };

/** Each message has the `id` of the run that it is about. */
export type ToThread = { id: number } & ({ type: 'run'; task: string; params: unknown } | { type: 'cancel' });

export type Report =
  | { type: 'alive' }
  | { type: 'progress'; progress: Progress }
  | { type: 'done'; result: unknown }
  | { type: 'failed'; failure: Failure };

export type FromThread = { id: number } & Report;

export const HEARTBEAT_MS = 1000;
