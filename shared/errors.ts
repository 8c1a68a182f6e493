export type ErrorCode =
  | 'unreadable'
  | 'password'
  | 'permission'
  | 'limit'
  | 'invalid'
  | 'nothing-found'
  | 'language'
  | 'font'
  | 'exists'
  | 'changed-on-disk'
  | 'unwritable'
  | 'cancelled'
  | 'lost'
  | 'internal';

/** A failure whose message is one plain sentence, fit to show as it is. */
export class DogearError extends Error {
  override readonly name: string = 'DogearError';

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** An error on its way between threads or processes, where classes do not survive. */
export interface Failure {
  code: ErrorCode;
  message: string;
}

export function toFailure(error: unknown): Failure {
  if (error instanceof DogearError) return { code: error.code, message: error.message };
  if (error instanceof Error && error.name === 'AbortError')
    return { code: 'cancelled', message: 'Cancelled.' };
  return { code: 'internal', message: error instanceof Error ? error.message : String(error) };
}

export function fromFailure({ code, message }: Failure): DogearError {
  return new DogearError(code, message);
}
