// What the last look at the pages found, and the marks that follow from it.
import type { Findings, Mark, Watch } from '../../shared/outline/marks';
import { marksOf } from '../../shared/outline/marks';
import type { Outline } from '../../shared/outline/model';
import { createStore, memoize, useDerived } from '../ui/store';
import { present } from './store';

interface FindingsState {
  findings: Findings;
  /** An edit has not been looked up yet. */
  isStale: boolean;
  /** The look-up is due or under way. It is not after a failure. */
  isBusy: boolean;
  /** Check Outline has asked about every item. */
  checksAll: boolean;
}

export const useFindings = createStore<FindingsState>({
  findings: new Map(),
  isStale: false,
  isBusy: false,
  checksAll: false,
});

const derive = memoize((outline: Outline, watch: Watch, findings: Findings) =>
  marksOf({ outline, watch }, findings),
);

/** By item id, in reading order. */
export function currentMarks(): ReadonlyMap<string, Mark> {
  const { content, watch } = present();
  return derive(content.outline, watch, useFindings.getState().findings);
}

export function useMarks(): ReadonlyMap<string, Mark> {
  return useDerived(currentMarks);
}

export function describeOutlineDoubt(doubt: string): string {
  return `Check the whole outline: ${doubt.replace(/\.?$/, '.')}`;
}
