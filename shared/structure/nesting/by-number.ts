import type { Reading } from '../section-numbers';
import { outranks, type Ranked, sameIndent } from './layout';

/** An entry that can still take children. */
export interface Open extends Ranked {
  /** The readings of its number that fit its place. */
  readings: readonly Reading[];
  /** Its first child; until it has one, that of the sibling before it. */
  model?: Ranked;
  hasChildren: boolean;
}

type Relation = (reading: Reading, before: Reading) => boolean;

const isNext: Relation = ({ value }, before) =>
  value === before.value + 1 || Number.isNaN(value + before.value);
const isLater: Relation = ({ value }, before) => value > before.value;

function relates(readings: readonly Reading[], other: Open | undefined, relation: Relation): Reading[] {
  return readings.filter((own) =>
    other?.readings.some((before) => own.scheme === before.scheme && relation(own, before)),
  );
}

function startsWithPath({ number }: Ranked, stem: readonly string[]): boolean {
  return stem.every((part, index) => number?.path[index] === part);
}

/** Takes the number from titles that only seem to have one, such as "A Short History" or "100 Walks". */
export function withCredibleNumbers(entries: readonly Ranked[]): Ranked[] {
  const isBare = ({ number }: Ranked): boolean =>
    number !== null && !number.division && /^[\p{L}\p{N}]+\s*$/u.test(number.text);
  const bare = entries.filter(isBare);
  return entries.map((entry, index) => {
    const { number } = entry;
    if (!number || !(number.doubtful || /^\d{2,} $/.test(number.text))) return entry;
    const next = entries[index + 1]?.number?.path ?? [];
    const isNeighbour = (other: Ranked): boolean =>
      (outranks(entry, other) === 0 || sameIndent(entry, other)) &&
      number.readings.some(({ scheme, value }) =>
        other.number?.readings.some((one) => one.scheme === scheme && Math.abs(one.value - value) === 1),
      );
    return (next.length > 1 && next[0] === number.path[0]) || bare.some(isNeighbour)
      ? entry
      : { ...entry, number: null };
  });
}

/** The readings that carry on from the sibling before, or else those that open a list. */
export function fittingReadings({ number }: Ranked, sibling?: Open): readonly Reading[] {
  const all = number?.readings ?? [];
  const choices = [relates(all, sibling, isNext), all.filter(({ value }) => value === 1)];
  return choices.find((readings) => readings.length) ?? all;
}

/** The depth that a number settles: beside the number before it, or under the number that it extends. */
export function depthByNumber(entry: Ranked, open: readonly Open[]): number | undefined {
  const { number } = entry;
  if (!number) return undefined;
  const stem = number.path.slice(0, -1);
  const related = (relation: Relation): Open[] =>
    open.filter((other) => startsWithPath(other, stem) && relates(number.readings, other, relation).length);
  const [next, later] = [related(isNext), related(isLater)];
  const inLine = (other: Open): boolean => sameIndent(entry, other);
  // "I." after "H." may yet open a list of roman numerals further in.
  const mayOpen = number.readings.some(({ value }) => value === 1);
  const unmistakable = stem.length > 0 || number.division !== null;
  const sibling =
    next.findLast(inLine) ??
    (mayOpen
      ? undefined
      : (later.findLast(inLine) ?? next.at(-1) ?? (unmistakable ? later.at(-1) : undefined)));
  // A number may be repeated or misprinted.
  const misnumbered = mayOpen || stem.length ? undefined : related(() => true).findLast(inLine);
  const beside = sibling ?? misnumbered;
  if (beside) return open.indexOf(beside);

  for (let length = stem.length; length > 0; length--) {
    const parent = open.findLastIndex(
      (other) => other.number?.path.length === length && startsWithPath(other, stem.slice(0, length)),
    );
    // "Part 1" does not take "1.1" from the chapters inside it.
    if (parent >= 0 && (open[parent]?.number?.division !== 'part' || parent === open.length - 1))
      return parent + 1;
  }
  return undefined;
}

/** Whether a numbered entry opens a list under `parent`, where only the numbers can tell. */
export function opensListUnder(parent: Open, entry: Ranked, open: readonly Open[]): boolean {
  const { number } = entry;
  if (!number || !parent.number) return false;
  if (number.path.length > 1) return number.path.length > parent.number.path.length;
  const readings = fittingReadings(entry);
  const isOpen = (scheme: string): boolean => open.some((other) => other.readings[0]?.scheme === scheme);
  if (readings.some(({ scheme }) => parent.readings.some((other) => other.scheme === scheme))) return false;
  if (number.division) return number.division === 'chapter' && parent.number.division !== null;
  // Capital letters after decimal chapters are appendices.
  if (readings.some(({ scheme }) => scheme === 'A') && open[0]?.readings[0]?.scheme === '1' && !isOpen('A'))
    return false;
  return readings.some(({ value }) => value === 1) || !parent.hasChildren;
}
