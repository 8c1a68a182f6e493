import { DogearError, fromFailure, type Failure } from '../errors';
import type { Progress } from '../progress';
import type { FileRef } from './requests';

/** How a call ends, on either host's wire. */
export type Outcome<T = unknown> = { result: T } | { failure: Failure };

/** The browser host answers with one of these per line, the outcome last. */
export type ReplyLine = { progress: Progress } | Outcome;

/** Headers by which a tab names itself, and the file that it was opened for. */
export const WINDOW_HEADER = 'x-dogear-window';
export const FILE_HEADER = 'x-dogear-file';

/** The browser host's answer to a save. `download` is an address that serves the file once. */
export interface BrowserSave {
  file: FileRef;
  download: string | null;
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if ('failure' in outcome) throw fromFailure(outcome.failure);
  return outcome.result;
}

export const isPdfName = (name: string): boolean => /\.pdf$/i.test(name);

export function checkWebAddress(address: string): void {
  if (!/^(https?:\/\/|mailto:)\S/i.test(address))
    throw new DogearError('invalid', 'Dogear opens only http, https and mailto addresses.');
}
