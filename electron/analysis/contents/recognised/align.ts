// Lines up two readings of one title, letter by letter.
import { UNSPACED } from '../../../../shared/text';

/** A stretch of whole words in which the two readings differ, or do not. */
export interface Stretch {
  own: string;
  other: string;
}

/** For each step of the cheapest edit, the characters that it takes from each. The rest of `other` is left out. */
function edits(own: string, other: string): Stretch[] {
  const same = (at: number, otherAt: number): boolean =>
    own.charAt(at - 1).toLowerCase() === other.charAt(otherAt - 1).toLowerCase();
  const width = other.length + 1;
  const costs = new Uint16Array((own.length + 1) * width);
  const cost = (at: number, otherAt: number): number => costs[at * width + otherAt] ?? 0;
  const change = (at: number, otherAt: number): number =>
    cost(at - 1, otherAt - 1) + Number(!same(at, otherAt));
  for (let at = 0; at <= own.length; at++)
    for (let otherAt = 0; otherAt < width; otherAt++)
      costs[at * width + otherAt] =
        at && otherAt
          ? Math.min(change(at, otherAt), cost(at - 1, otherAt) + 1, cost(at, otherAt - 1) + 1)
          : at + otherAt;

  const ends = costs.subarray(own.length * width);
  let [at, otherAt] = [own.length, ends.lastIndexOf(Math.min(...ends))];
  // The last word is compared whole, and so is a line with one more ideograph.
  const rest = /^(?:\p{sc=Han}$|[\p{LC}\d]+)/u.exec(other.slice(otherAt))?.[0] ?? '';
  const steps: Stretch[] = rest ? [{ own: '', other: rest }] : [];
  while (at || otherAt) {
    if (at && otherAt && cost(at, otherAt) === change(at, otherAt))
      steps.push({ own: own.charAt(--at), other: other.charAt(--otherAt) });
    else if (at && cost(at, otherAt) === cost(at - 1, otherAt) + 1)
      steps.push({ own: own.charAt(--at), other: '' });
    else steps.push({ own: '', other: other.charAt(--otherAt) });
  }
  return steps.reverse();
}

/** All of `own`, and as much of `other` as goes with it. */
export function align(own: string, other: string): Stretch[] {
  const stretches: Stretch[] = [{ own: '', other: '' }];
  for (const step of edits(own, other)) {
    const last = stretches.at(-1) as Stretch;
    if (step.own === step.other && (step.own === ' ' || UNSPACED.test(step.own)))
      stretches.push(step, { own: '', other: '' });
    else [last.own, last.other] = [last.own + step.own, last.other + step.other];
  }
  return stretches.filter((stretch) => stretch.own || stretch.other);
}
