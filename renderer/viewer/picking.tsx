import { type MouseEvent, type ReactNode, useEffect } from 'react';
import type { PageGeometry } from '../../shared/geometry';
import { targetAt } from '../../shared/outline/position';
import type { PageTarget } from '../../shared/outline/target';
import { createStore } from '../ui/store';
import { spotOn } from './PageScroller';

interface Picking {
  hint: string;
  finish: (target: PageTarget | null) => void;
}

/** Set while the next click on a page answers a question. */
export const usePicking = createStore<Picking | null>(null);

export function cancelPicking(): void {
  usePicking.getState()?.finish(null);
}

/** The spot that the user clicks next; null when they cancel. */
export function pickSpot(hint: string): Promise<PageTarget | null> {
  cancelPicking();
  return new Promise((resolve) => {
    const finish: Picking['finish'] = (target) => {
      usePicking.setState(null, true);
      resolve(target);
    };
    usePicking.setState({ hint, finish }, true);
  });
}

export function PickingArea({ geometry }: { geometry: PageGeometry }): ReactNode {
  const pick = ({ currentTarget: { parentElement: sheet }, clientX, clientY }: MouseEvent): void => {
    if (!sheet) return;
    const { page, spot } = spotOn(sheet, clientX, clientY);
    usePicking.getState()?.finish(targetAt(page, geometry, spot));
  };
  return <div className="picking-area" onClick={pick} />;
}

export function PickingHint({ hint }: { hint: string }): ReactNode {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      cancelPicking();
    };
    addEventListener('keydown', onKey, { capture: true });
    return () => removeEventListener('keydown', onKey, { capture: true });
  }, []);
  return (
    <p className="picking-hint" role="status">
      {hint} Escape cancels.
    </p>
  );
}
