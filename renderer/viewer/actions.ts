import { flushSync } from 'react-dom';
import type { Action, Actions } from '../commands/registry';
import { allPages, hasPages } from '../document/store';
import { focusById } from '../ui/focus';
import { useClickMode } from './click-mode';
import type { Zoom } from './layout';
import { deleteSelectedLinks, linksOn, selectLinks, useLinks } from './links';
import { searchAgain, searchFor, useSearch } from './search';
import { selectedText } from './selected-text';
import { goBack, scroller, showPage, useView } from './store';

const ZOOM_STEPS = [0.1, 0.25, 0.33, 0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 6, 8];

function zoomAction(choose: (zoom: number, page: number) => Zoom | undefined): Action {
  const next = (): Zoom | undefined => choose(useView.getState().zoom, useView.getState().page);
  return {
    enabled: () => hasPages() && next() !== undefined,
    run: () => {
      const zoom = next();
      if (typeof zoom === 'object' && zoom.fit === 'page')
        scroller.current?.show({ page: zoom.page, fit: 'Fit' });
      else if (zoom) scroller.current?.setZoom(zoom);
    },
  };
}

function pageAction(choose: (page: number, last: number) => number): Action {
  const next = (): number => choose(useView.getState().page, allPages().length);
  return { enabled: () => next() >= 1 && next() <= allPages().length, run: () => showPage(next()) };
}

const hasQuery = (): boolean => useSearch.getState().query !== '';

export const viewerActions = {
  zoomIn: zoomAction((zoom) => ZOOM_STEPS.find((step) => step > zoom + 0.005)),
  zoomOut: zoomAction((zoom) => ZOOM_STEPS.findLast((step) => step < zoom - 0.005)),
  actualSize: zoomAction(() => 1),
  fitPage: zoomAction((_, page) => ({ fit: 'page', page })),
  fitWidth: zoomAction((_, page) => ({ fit: 'width', page })),
  previousPage: pageAction((page) => page - 1),
  nextPage: pageAction((page) => page + 1),
  firstPage: pageAction(() => 1),
  lastPage: pageAction((_, last) => last),
  goToPage: { enabled: hasPages, run: () => focusById('page-field') },
  goBack: { enabled: () => useView.getState().trail.length > 0, run: goBack },
  selectOnly: {
    enabled: hasPages,
    checked: () => useClickMode.getState().selectOnly,
    run: () => useClickMode.setState(({ selectOnly }) => ({ selectOnly: !selectOnly })),
  },
  selectPageLinks: {
    enabled: () => linksOn(useView.getState().page).length > 0,
    run: () => selectLinks(linksOn(useView.getState().page)),
  },
  deleteLinks: { enabled: () => useLinks.getState().selected.size > 0, run: deleteSelectedLinks },
  search: {
    enabled: hasPages,
    run: () => {
      const query = selectedText()?.text;
      flushSync(() => (query ? searchFor(query) : useSearch.setState({ isOpen: true })));
      focusById('search-field');
    },
  },
  searchNext: { enabled: hasQuery, run: () => searchAgain('next') },
  searchPrevious: { enabled: hasQuery, run: () => searchAgain('previous') },
} satisfies Actions;
