import type { JobName, JobParams, JobResult, Params } from '../../shared/contract/requests';
import type { JobControl, Progress } from '../../shared/progress';
import { host } from '../host';
import { createStore } from '../ui/store';
import { openedDocument } from './store';

export interface RunningJob {
  name: string;
  progress: Progress;
  /** Absent for work that must finish. */
  cancel?: () => void;
}

export const useJobs = createStore<{ jobs: readonly RunningJob[] }>({ jobs: [] });

export function isRunning(name: string): boolean {
  return useJobs.getState().jobs.some((job) => job.name === name);
}

/** Shows work in the status bar for as long as it lasts. */
export async function track<Result>(
  { name, message, cancel }: { name: string; message: string; cancel?: () => void },
  work: (onProgress: (progress: Progress) => void) => Promise<Result>,
): Promise<Result> {
  let job: RunningJob = { name, cancel, progress: { message, done: 0, total: 0 } };
  useJobs.setState(({ jobs }) => ({ jobs: [...jobs, job] }));
  try {
    return await work((progress) => {
      const old = job;
      job = { ...old, progress };
      useJobs.setState(({ jobs }) => ({ jobs: jobs.map((other) => (other === old ? job : other)) }));
    });
  } finally {
    useJobs.setState(({ jobs }) => ({ jobs: jobs.filter((other) => other !== job) }));
  }
}

/** Runs a job on this window's document, unseen. */
export function requestJob<N extends JobName>(
  name: N,
  params: JobParams<N>,
  control?: JobControl,
): Promise<JobResult<N>> {
  return host.request(name, { ...params, document: openedDocument().id } as Params<N>, control) as Promise<
    JobResult<N>
  >;
}

/** Runs work with its progress and a Cancel button in the status bar. Cancelled, it fails as `cancelled`. */
export function runCancellable<Result>(
  name: string,
  message: string,
  work: (control: JobControl) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  return track({ name, message, cancel: () => controller.abort() }, (onProgress) =>
    work({ signal: controller.signal, onProgress }),
  );
}

export function runJob<N extends JobName>(
  message: string,
  name: N,
  params: JobParams<N>,
): Promise<JobResult<N>> {
  return runCancellable(name, message, (control) => requestJob(name, params, control));
}
