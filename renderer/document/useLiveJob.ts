import { useEffect, useState } from 'react';
import { toFailure } from '../../shared/errors';
import type { JobControl, Progress } from '../../shared/progress';

export interface Live<Result> {
  /** The latest result, which stays on show while the next is worked out. */
  result: Result | null;
  error: string | null;
  /** Whether the result or the error is that of the present settings. */
  isCurrent: boolean;
  progress: Progress | null;
}

type Work<Result> = (control: JobControl) => Promise<Result>;

/** Lets a user finish typing a number. */
const SETTLE_MS = 150;

/** Runs the work, and again, cancelling the last run, whenever the function changes. */
export function useLiveJob<Result>(work: Work<Result>): Live<Result> {
  const [done, setDone] = useState<{ work?: Work<Result>; result: Result | null; error: string | null }>({
    result: null,
    error: null,
  });
  const [progress, setProgress] = useState<Progress | null>(null);
  useEffect(() => {
    const job = new AbortController();
    const run = async (): Promise<void> => {
      const outcome = await work({ signal: job.signal, onProgress: setProgress }).then(
        (result) => ({ result, error: null }),
        (error: unknown) => ({ result: null, error: toFailure(error).message }),
      );
      if (job.signal.aborted) return;
      setDone({ work, ...outcome });
      setProgress(null);
    };
    const timer = setTimeout(() => void run(), SETTLE_MS);
    return () => {
      clearTimeout(timer);
      job.abort();
    };
  }, [work]);
  return { result: done.result, error: done.error, isCurrent: done.work === work, progress };
}
