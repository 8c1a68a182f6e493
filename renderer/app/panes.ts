import type { Actions } from '../commands/registry';
import { hasPages } from '../document/store';

function cycle(step: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>('.pane')];
  const index = panes.findIndex((pane) => pane.contains(document.activeElement));
  const pane = panes.at((index < 0 && step < 0 ? -1 : index + step) % panes.length);
  (pane?.querySelector<HTMLElement>('[data-pane-focus]') ?? pane)?.focus();
}

export const paneActions = {
  nextPane: { enabled: hasPages, run: () => cycle(1) },
  previousPane: { enabled: hasPages, run: () => cycle(-1) },
} satisfies Actions;
