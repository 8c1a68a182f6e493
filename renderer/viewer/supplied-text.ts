import type { TextContent } from 'pdfjs-dist/types/src/display/api';
import { createStore } from '../ui/store';

export type { TextContent };

interface SuppliedText {
  /** Text from outside the file. It is selected and searched in place of the page's own. */
  byPage: Readonly<Record<number, TextContent | undefined>>;
  /** More is on its way, so a search is not over yet. */
  isGrowing: boolean;
}

export const useSuppliedText = createStore<SuppliedText>({ byPage: {}, isGrowing: false });
