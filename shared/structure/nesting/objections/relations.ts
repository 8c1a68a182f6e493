// How an entry would stand to the others, in one of its possible places.
import { type Placement, stepAfter } from '../placement';
import type { Sign } from '../../signs';

export type Objections = readonly Sign<Placement>[];

export const isDotted = ({ entry }: Placement): boolean => (entry.number?.path.length ?? 0) > 1;
export const isUnmistakable = (at: Placement): boolean => isDotted(at) || Boolean(at.entry.number?.division);
export const opensList = ({ reading }: Placement): boolean => reading !== undefined && reading.value <= 1;
export const countsOn = ({ step }: Placement): boolean => step > 0 && step < 4;
export const continuesEarlier = ({ entry, lastOfScheme }: Placement): boolean =>
  stepAfter(entry, lastOfScheme) === 1;
export const ancestors = ({ open, depth }: Placement): Placement['open'] => open.slice(0, depth);
export const isUnderStem = ({ open, depth, entry }: Placement): boolean =>
  open.some((one) => one.entry === entry.stem && one.depth < depth);
export const isGroup = (open: Placement['parent']): boolean =>
  open !== undefined && (open.entry.isPart || open.entry.heads);
export const isIndented = ({ standings, depth }: Placement): boolean => standings[depth - 1]?.indent === -1;
export const endsBook = ({ entry, depth }: Placement): boolean => entry.closesBook && depth === 0;

/** Its number says that it goes under this parent, so that the two need not look different. */
export function isNumberedUnder(at: Placement): boolean {
  const { entry, parent, reading } = at;
  return (
    entry.stem === parent?.entry ||
    (reading !== undefined && parent?.reading !== undefined && reading.scheme !== parent.reading.scheme)
  );
}

export const inner = (at: Placement): boolean => at.depth > 0;
