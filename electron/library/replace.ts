import { runInNewContext } from 'node:vm';
import { DogearError } from '../../shared/errors';
import { replaceAll as replaceUnguarded, type Replacement } from '../../shared/find';
import { errorCode } from '../documents/disk';

const TIME_LIMIT_MS = 1500;
/** So that an honest pattern gets through the largest outline. */
const EXTRA_MS_PER_TITLE = 0.02;

/** Replace All, with ICU's syntax when `regex` is set. Throws on a bad pattern, and on one that runs away. */
export function replaceAll(titles: readonly string[], replacement: Replacement): string[] {
  const timeout = Math.ceil(TIME_LIMIT_MS + titles.length * EXTRA_MS_PER_TITLE);
  try {
    // Nothing is evaluated here: vm's timeout is the one way to interrupt a match on this thread.
    return runInNewContext(
      'run()',
      { run: () => replaceUnguarded(titles, replacement) },
      { timeout },
    ) as string[];
  } catch (error) {
    if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new DogearError('limit', 'The pattern took too long and was stopped. Nothing was changed.');
  }
}
