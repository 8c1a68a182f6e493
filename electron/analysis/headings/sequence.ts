import type { Reading } from '../../../shared/structure/section-numbers';
import { extended } from '../../../shared/objects';
import { best } from '../../../shared/statistics';
import type { Candidate } from './candidates';
import { describe, prominence } from './look';
import type { BodyText } from './body-text';

export interface Numbered extends Candidate {
  /** The way to read its number that fits the numbers around it. */
  reading: Reading | null;
  /** Its number continues an earlier one, or a later one continues it. */
  inSequence: boolean;
  /** No line stands between it and the number before or after it. */
  abuts: boolean;
  /** Those with the number before and after its own. */
  neighbours: readonly Numbered[];
}

/** Numbers count on only in type of about one size. */
const SAME_SIZE = { text: 0.08, scan: 0.3 };
/** How many earlier numbers of a scheme may yet be continued. */
const MEMORY = 12;

const NONE: readonly Numbered[] = [];

function stemOf({ number }: Candidate): string {
  return number?.path.slice(0, -1).join('.') ?? '';
}

/** Settles what each number is: "I." may follow "H." or open a list, and "A Tale" has no number at all. */
export function readSequences(candidates: readonly Candidate[], bodyText: BodyText): Numbered[] {
  const tolerance = SAME_SIZE[bodyText.ocr ? 'scan' : 'text'];
  const recent = new Map<string | undefined, Numbered[]>();

  const settle = (own: Numbered, readings: readonly Reading[]): void => {
    const [stem, { size }] = [stemOf(own), own.look];
    const isPeer = (other: Numbered): boolean =>
      Math.abs(other.look.size - size) <= tolerance * size && stemOf(other) === stem;
    const continued = readings.flatMap((reading) => {
      const before = recent
        .get(reading.scheme)
        ?.findLast((other) => isPeer(other) && other.reading?.value === reading.value - 1);
      return before ? [{ reading, before }] : [];
    });
    const follows = best(continued, ({ before }) => before.position);
    const reading = follows?.reading ?? readings.find(({ value }) => value === 1) ?? readings[0];
    const isStem = (other: Numbered): boolean =>
      other.number?.path.join('.') === stem && other.look.size >= (1 - tolerance) * size;
    const parents = stem && (reading?.value ?? 0) <= 1 ? [...recent.values()].flat().filter(isStem) : [];
    // Of several that could be its parent, a greater one that is already in sequence, or else the greatest.
    const tied = [
      follows?.before,
      best(
        parents.reverse(),
        ({ look, inSequence }) =>
          prominence(look) + (inSequence && prominence(look) > prominence(own.look) ? 100 : 0),
      ),
    ];
    for (const other of tied) if (other) own.inSequence = other.inSequence = true;
    if (follows && follows.before.position + follows.before.boxes.length === own.position)
      own.abuts = follows.before.abuts = true;
    if (follows) {
      own.neighbours = [follows.before];
      follows.before.neighbours = [...follows.before.neighbours, own];
    }
    own.reading = reading ?? null;
    const others = (recent.get(reading?.scheme) ?? []).filter(
      (other) => stemOf(other) !== stem || describe(other.look) !== describe(own.look),
    );
    recent.set(reading?.scheme, [...others.slice(-MEMORY), own]);
  };

  const numbered = candidates.map((candidate): Numbered =>
    extended(candidate, { reading: null, inSequence: false, abuts: false, neighbours: NONE }),
  );
  for (const own of numbered) if (own.number) settle(own, own.number.readings);
  for (const own of numbered) if (own.number?.doubtful && !own.inSequence) own.number = own.reading = null;
  return numbered;
}
