import { setImmediate } from 'node:timers/promises';
import type { AssemblyPreview, Sheet } from '../../shared/assembly';
import type { JobControl } from '../../shared/progress';
import type { Protection } from './input';
import type { NewFile } from './new-file';

/** Counts a copied page. It is the chance to cancel. */
export type Step = () => Promise<void>;

/** All that is known before anything is written. */
export interface Plan extends Omit<AssemblyPreview, 'encrypted' | 'sheet'>, Pick<Protection, 'security'> {
  /** A contents page, counted from 0. */
  sheet?(index: number): Sheet | undefined;
  /** One for each stretch of a split, and otherwise just one. */
  files: { pageCount: number; build(step: Step): Promise<NewFile> }[];
}

export interface Planning extends JobControl {
  /** Leaves the output of an encrypted input unencrypted. */
  decrypt?: boolean;
}

export function pageCounter(total: number, { signal, onProgress }: JobControl): Step {
  let done = 0;
  return async () => {
    done++;
    onProgress?.({ message: `Copying page ${done} of ${total}`, done, total });
    await setImmediate();
    signal?.throwIfAborted();
  };
}
