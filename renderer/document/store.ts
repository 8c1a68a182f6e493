import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { FileRef, OpenedDocument } from '../../shared/contract/requests';
import type { Content, Traits } from '../../shared/document';
import { DogearError } from '../../shared/errors';
import type { PageGeometry } from '../../shared/geometry';
import { type History, startHistory } from '../../shared/outline/history';
import { NO_WATCH, type Watch } from '../../shared/outline/marks';
import type { Item } from '../../shared/outline/model';
import type { Destination } from '../../shared/outline/target';
import { itemsOf, writtenAlike } from '../../shared/outline/tree';
import { type Selection, selectionOf } from '../ui/selection';
import { createStore, memoize } from '../ui/store';

/** What an undo step restores. */
export interface Snapshot {
  content: Content;
  selection: Selection<string>;
  watch: Watch;
  /** Why the outline as a whole is worth checking. */
  doubt?: string;
}

export interface DocumentState {
  /** The file on its way in. */
  opening: FileRef | null;
  opened: OpenedDocument | null;
  /** The outline can be edited even where pdf.js has `failed` to show the pages. */
  pdf: PDFDocumentProxy | 'failed' | null;
  /** Until the structure has been read, every page has the first one's geometry. */
  pages: readonly PageGeometry[];
  /** Null until the structure has been read. */
  traits: Traits | null;
  /** Where the content view should start. */
  arrival: Destination | null;
  history: History<Snapshot>;
  /** What the file on disk holds. */
  saved: Content;
}

const NO_CONTENT: Content = { outline: [], labels: [], links: [], showOutline: false };

export function startingWith(content: Content): Pick<DocumentState, 'history' | 'saved'> {
  return {
    history: startHistory({ content, selection: selectionOf<string>([]), watch: NO_WATCH }),
    saved: content,
  };
}

export const useDocument = createStore<DocumentState>({
  opening: null,
  opened: null,
  pdf: null,
  pages: [],
  traits: null,
  arrival: null,
  ...startingWith(NO_CONTENT),
});

export function present(): Snapshot {
  return useDocument.getState().history.present;
}

export function useContent<Part>(pick: (content: Content) => Part): Part {
  return useDocument((state) => pick(state.history.present.content));
}

export function useSelection(): Selection<string> {
  return useDocument((state) => state.history.present.selection);
}

export function allPages(): readonly PageGeometry[] {
  return useDocument.getState().pages;
}

/** Pages can be shown. */
export function hasPages(): boolean {
  return allPages().length > 0;
}

/** The outline has been read, and can be edited. */
export function isReady(): boolean {
  return useDocument.getState().traits !== null;
}

const differ = memoize(
  (a: Content, b: Content): boolean =>
    (['labels', 'links', 'removedLinks', 'showOutline'] as const).some((part) => a[part] !== b[part]) ||
    !writtenAlike(a.outline, b.outline),
);

export function isEdited({ history, saved }: DocumentState = useDocument.getState()): boolean {
  return differ(history.present.content, saved);
}

export function openedDocument(): OpenedDocument {
  const { opened } = useDocument.getState();
  if (!opened) throw new DogearError('invalid', 'No document is open.');
  return opened;
}

const findSelected = memoize(itemsOf);

/** In reading order. */
export function selectedItems({ content, selection }: Snapshot = present()): readonly Item[] {
  return findSelected(content.outline, selection.keys);
}

export function useSelectedItems(): readonly Item[] {
  return useDocument((state) => selectedItems(state.history.present));
}

export function hasSelection(): boolean {
  return present().selection.keys.size > 0;
}

export function hasOutline(): boolean {
  return present().content.outline.length > 0;
}

export function usePdf(): PDFDocumentProxy | null {
  return useDocument(({ pdf }) => (pdf === 'failed' ? null : pdf));
}
