import type { ScanLanguage } from '../../shared/recognition';
import { createStore } from '../ui/store';

interface ScanState {
  /** The pages are pictures, with or without a text layer. */
  isScanned: boolean;
  /** Null until some text has been recognised. */
  language: ScanLanguage | null;
  /** The code of the language that the user chose for this document. */
  chosen: string | null;
  /** The pages that have been recognised, or need not be. */
  done: ReadonlySet<number>;
  /** The page that is being recognised. */
  reading: { page: number; controller: AbortController } | null;
  /** After a failure no page is recognised until the user asks, or the language changes. */
  isHalted: boolean;
  /** The outline is a draft. */
  isConfirming: boolean;
}

export const useScan = createStore<ScanState>({
  isScanned: false,
  language: null,
  chosen: null,
  done: new Set(),
  reading: null,
  isHalted: false,
  isConfirming: false,
});
