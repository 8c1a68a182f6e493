import type { Reading } from '../section-numbers';
import { compare, hangsBeside, type Standing } from './compare';
import type { Entry, Facts } from './facts';

/** An entry that can still take children. */
export interface Open {
  entry: Entry;
  depth: number;
  parent: Open | undefined;
  /** The way to read its number that fits its place. */
  reading: Reading | undefined;
  /** Itself, or else the last of its siblings that has a number. */
  numbered: Open | undefined;
}

/** For each style, and each scheme of numbers, the last entry that had it. */
export type Memory = ReadonlyMap<string, Open>;

/** One place that an entry could take. */
export interface Placement {
  facts: Facts;
  entry: Entry;
  /** The entries that are open, from the top level down. */
  open: readonly Open[];
  depth: number;
  parent: Open | undefined;
  sibling: Open | undefined;
  /** Absent where it is set like its sibling, which has answered for both. */
  toParent: Standing | undefined;
  toSibling: Standing | undefined;
  /** How it stands to each of `open`. */
  standings: readonly Standing[];
  reading: Reading | undefined;
  /** By how much its number is past that of the sibling before it. NaN where the two do not count together. */
  step: number;
  /** The same for each of `open`. */
  steps: readonly number[];
  /** The last entries of its style and of its scheme, wherever they stand. */
  lastOfStyle: Open | undefined;
  lastOfScheme: Open | undefined;
}

function sameStem(a: Entry, b: Entry): boolean {
  const [own, other] = [a.number?.path ?? [], b.number?.path ?? []];
  return own.every((part, index) => index === own.length - 1 || part === other[index]);
}

function readingAfter(entry: Entry, before: Open | undefined): Reading | undefined {
  if (!before?.reading || !sameStem(entry, before.entry)) return undefined;
  const { scheme, value } = before.reading;
  // "Appendix I" may be the first or the ninth.
  const alike = entry.number?.readings.filter((own) => own.scheme === scheme);
  return alike?.find((own) => own.value === value + 1) ?? alike?.[0];
}

export function stepAfter(entry: Entry, before: Open | undefined): number {
  const reading = readingAfter(entry, before);
  // An entry whose own kind takes up its count later is not continued here.
  if (!reading || !before?.reading || before.entry.sequel > entry.index) return NaN;
  // A number in unknown words is taken to count on.
  return Number.isNaN(reading.value + before.reading.value) ? 1 : reading.value - before.reading.value;
}

function standingTo(entry: Entry, other: Entry): Standing {
  const standing = compare(entry, other);
  const sameType = !standing.size && !standing.weight;
  const outer = entry.number ? other : entry;
  const hung =
    standing.indent &&
    (outer.closesBook || outer.opensBook || (sameType && (entry.type?.bold || standing.heading === 0)));
  return hung && hangsBeside(entry, other) ? { ...standing, indent: 0 } : standing;
}

/** Every place that the entry could take after `last`. */
export function placements(facts: Facts, entry: Entry, last: Open | undefined, memory: Memory): Placement[] {
  const open: Open[] = [];
  for (let one = last; one; one = one.parent) open[one.depth] = one;
  const standings = open.map((other) => standingTo(entry, other.entry));
  const steps = open.map((other) => stepAfter(entry, other.numbered));
  const readings = entry.number?.readings ?? [];
  const [least = 0, most = Infinity] = entry.depths ?? [];
  const found: Placement[] = [];
  for (let depth = Math.min(least, open.length); depth <= Math.min(most, open.length); depth++) {
    const sibling = open[depth];
    const step = steps[depth] ?? NaN;
    const reading =
      (step > 0 && step < 4 ? readingAfter(entry, sibling?.numbered) : undefined) ??
      readings.find(({ value }) => value === 1) ??
      readingAfter(entry, sibling?.numbered) ??
      readings[0];
    found.push({
      facts,
      entry,
      open,
      depth,
      parent: open[depth - 1],
      sibling,
      toParent: standings[depth]?.alike && entry.type ? undefined : standings[depth - 1],
      toSibling: standings[depth],
      standings,
      reading,
      step,
      steps,
      lastOfStyle: memory.get(entry.style),
      lastOfScheme: reading && memory.get(reading.scheme),
    });
  }
  return found;
}

export function opened({ entry, depth, parent, sibling, reading }: Placement): Open {
  const open: Open = {
    entry,
    depth,
    parent,
    reading,
    numbered: entry.isPart ? undefined : sibling?.numbered,
  };
  if (reading) open.numbered = open;
  return open;
}
