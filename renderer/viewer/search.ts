import type { PDFDocumentProxy } from 'pdfjs-dist';
import { attempt } from '../commands/registry';
import { useDocument } from '../document/store';
import { createStore, memoize } from '../ui/store';
import { Finder } from './finder';
import { eventBus, FindState } from './pdfjs';
import { selectedText } from './selected-text';
import { useSuppliedText } from './supplied-text';

interface SearchState {
  isOpen: boolean;
  query: string;
  isPending: boolean;
  /** Which match is shown, from 1, and how many have been found so far. */
  current: number;
  total: number;
}

export const useSearch = createStore<SearchState>({
  isOpen: false,
  query: '',
  isPending: false,
  current: 0,
  total: 0,
});

interface Report {
  state?: number;
  matchesCount: { current: number; total: number };
}

/** Text arrives page by page, and is searched at most this often. */
const REREAD_MS = 300;

function followSuppliedText(finder: Finder): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const reread = (): void => {
    // Drawing the hits again would end the selection.
    timer = useSearch.getState().isOpen && selectedText() ? setTimeout(reread, REREAD_MS) : undefined;
    if (timer === undefined) attempt(() => finder.reread());
  };
  useSuppliedText.subscribe(({ byPage, isGrowing }, old) => {
    const hasEnded = old.isGrowing && !isGrowing && timer !== undefined;
    if (hasEnded) {
      clearTimeout(timer);
      reread();
    } else if (byPage !== old.byPage) timer ??= setTimeout(reread, REREAD_MS);
  });
}

export const finderFor = memoize((pdf: PDFDocumentProxy): Finder => {
  const finder = new Finder(pdf);
  followSuppliedText(finder);
  eventBus.on('updatefindmatchescount', ({ matchesCount }: Report) => useSearch.setState(matchesCount));
  eventBus.on('updatefindcontrolstate', ({ state, matchesCount }: Report) =>
    useSearch.setState({ ...matchesCount, isPending: state === FindState.PENDING }),
  );
  return finder;
});

function find(type: '' | 'again', findPrevious = false): void {
  const { pdf } = useDocument.getState();
  if (pdf && pdf !== 'failed') finderFor(pdf).find(useSearch.getState().query, type, findPrevious);
  else useSearch.setState({ isPending: !pdf });
}

// The outline can be ready before the pages are, and a search typed by then.
useDocument.subscribe(({ pdf }, old) => {
  if (pdf && !old.pdf && useSearch.getState().isOpen) find('');
});

export function searchFor(query: string): void {
  useSearch.setState({ isOpen: true, query });
  find('');
}

export function searchAgain(direction: 'next' | 'previous'): void {
  useSearch.setState({ isOpen: true });
  find('again', direction === 'previous');
}

export function closeSearch(): void {
  useSearch.setState({ isOpen: false });
  eventBus.dispatch('findbarclose', {});
}
