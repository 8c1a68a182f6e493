import { useEffect, useState } from 'react';
import { hasSelection } from '../document/store';
import { useDerived } from '../ui/store';

const DOUBLE_CLICK_MS = 300;

/** The inspector may come up over the row that was pressed, so it waits for a drag or a double click to end. */
export function useShowsInspector(): boolean {
  const isWanted = useDerived(hasSelection);
  const [isHeldBack, setHeldBack] = useState(false);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const listening = new AbortController();
    const on = (type: string, listener: (event: Event) => void): void =>
      addEventListener(type, listener, { capture: true, signal: listening.signal });
    const release = (): void => void (timer = setTimeout(setHeldBack, DOUBLE_CLICK_MS, false));
    on('pointerdown', ({ target }) => {
      clearTimeout(timer);
      if (!hasSelection() && target instanceof Element && target.closest('[role=treeitem]'))
        setHeldBack(true);
    });
    for (const type of ['pointerup', 'dragend', 'drop']) on(type, release);
    on('keydown', () => setHeldBack(false));
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, []);
  return isWanted && !isHeldBack;
}
