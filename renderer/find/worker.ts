// Patterns run here, where one that never ends can be stopped.
import { type Failure, toFailure } from '../../shared/errors';
import { findAll, type Range, replaceAll, type Replacement, replaceOne } from '../../shared/find';

export interface Preview {
  ranges: Range[][];
  /** The titles after Replace All, or what is wrong with the replacement. */
  replaced: string[] | string;
}

function preview(titles: readonly string[], replacement: Replacement): Preview {
  const ranges = findAll(titles, replacement);
  try {
    return { ranges, replaced: replaceAll(titles, replacement) };
  } catch (error) {
    return { ranges, replaced: toFailure(error).message };
  }
}

const TASKS = { preview, replaceOne };
export type Tasks = typeof TASKS;
export type Reply = 'started' | { result: unknown } | { failure: Failure };

const reply = (message: Reply): void => postMessage(message);

addEventListener(
  'message',
  ({ data: { name, args } }: MessageEvent<{ name: keyof Tasks; args: unknown[] }>) => {
    reply('started');
    try {
      reply({ result: (TASKS[name] as (...args: unknown[]) => unknown)(...args) });
    } catch (error) {
      reply({ failure: toFailure(error) });
    }
  },
);
