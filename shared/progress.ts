export interface Progress {
  /** For instance "Reading page 210 of 412". */
  message: string;
  done: number;
  total: number;
}

/** The part of AbortSignal that jobs use; this folder has neither DOM nor Node types. */
export interface Cancellation {
  readonly aborted: boolean;
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface JobControl {
  signal?: Cancellation;
  onProgress?: (progress: Progress) => void;
}
