import { createRef } from 'react';
import { targetAt } from '../../shared/outline/position';
import type { Destination, PageTarget } from '../../shared/outline/target';
import { allPages } from '../document/store';
import { createStore } from '../ui/store';
import type { ScrollerHandle, Sight } from './PageScroller';

interface ViewState extends Sight {
  /** Where the reader was before each jump. */
  trail: readonly Destination[];
}

const LONGEST_TRAIL = 100;

export const useView = createStore<ViewState>({
  page: 1,
  spot: { x: 0, y: 0 },
  zoom: 1,
  trail: [],
});

export const scroller = createRef<ScrollerHandle>();

export function currentView(): PageTarget {
  const { page, spot } = useView.getState();
  const geometry = allPages()[page - 1];
  return geometry ? targetAt(page, geometry, spot) : { kind: 'page', page, fit: 'Fit' };
}

export function showPage(page: number): void {
  scroller.current?.show({ page, fit: 'XYZ' });
}

/** Shows a destination, and lets Back return from it. */
export function jumpTo(destination: Destination): void {
  useView.setState(({ trail }) => ({ trail: [...trail.slice(1 - LONGEST_TRAIL), currentView()] }));
  scroller.current?.show(destination);
}

export function goBack(): void {
  const { trail } = useView.getState();
  const last = trail.at(-1);
  useView.setState({ trail: trail.slice(0, -1) });
  if (last) scroller.current?.show(last);
}
