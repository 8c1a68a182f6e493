import type { PDFDocumentProxy } from 'pdfjs-dist';
import { allPages } from '../document/store';
import { createStore, memoize } from '../ui/store';
import { eventBus, FindState, PDFFindController, PDFLinkService } from './pdfjs';
import { showPage, useView } from './store';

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

/** How pdf.js's search learns and changes the current page. */
class Pager extends PDFLinkService {
  override get pagesCount(): number {
    return allPages().length;
  }

  override get page(): number {
    return useView.getState().page;
  }

  override set page(page: number) {
    if (page !== this.page) showPage(page);
  }
}

interface Report {
  state?: number;
  matchesCount: { current: number; total: number };
}

export const findControllerFor = memoize((pdf: PDFDocumentProxy): PDFFindController => {
  const controller = new PDFFindController({ eventBus, linkService: new Pager() });
  controller.setDocument(pdf);
  eventBus.on('updatefindmatchescount', ({ matchesCount }: Report) => useSearch.setState(matchesCount));
  eventBus.on('updatefindcontrolstate', ({ state, matchesCount }: Report) =>
    useSearch.setState({ ...matchesCount, isPending: state === FindState.PENDING }),
  );
  return controller;
});

function find(type: '' | 'again', findPrevious = false): void {
  eventBus.dispatch('find', { type, findPrevious, query: useSearch.getState().query, highlightAll: true });
}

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
