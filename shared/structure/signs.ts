// Every decision of the analysis is a sum of named signs, kept in one table for that decision.

export interface Sign<Subject> {
  /** Reads as a reason: "it hangs under the title above". */
  name: string;
  /** What it adds to the score, roughly in natural logarithms of the odds. */
  weight: number;
  holds(subject: Subject): unknown;
}

export interface Decision<Subject> {
  name: string;
  /** Names the subject in an explanation. */
  describe(subject: Subject): string;
  signs: readonly Sign<Subject>[];
}

export interface Explanation {
  decision: string;
  subject: string;
  score: number;
  signs: readonly Pick<Sign<never>, 'name' | 'weight'>[];
}

let listener: ((explanation: Explanation) => void) | undefined;

/** For debugging: has every decision on this thread explained. */
export function explainTo(next: typeof listener): void {
  listener = next;
}

function signsOf<Subject>({ signs }: Decision<Subject>, subject: Subject): Sign<Subject>[] {
  return signs.filter((sign) => sign.holds(subject));
}

export function weigh<Subject>(decision: Decision<Subject>, subject: Subject): number {
  let score = 0;
  for (const sign of decision.signs) if (sign.holds(subject)) score += sign.weight;
  listener?.({
    decision: decision.name,
    subject: decision.describe(subject),
    score,
    signs: signsOf(decision, subject),
  });
  return score;
}

/** The name of the sign that speaks most against a subject. */
export function chiefObjection<Subject>(decision: Decision<Subject>, subject: Subject): string | undefined {
  return signsOf(decision, subject)
    .filter(({ weight, name }) => weight < 0 && name !== BASE)
    .sort((a, b) => a.weight - b.weight)[0]?.name;
}

/** What `npm run fit` adds to the weights: by decision, then by sign. */
export type Adjustments = Readonly<Record<string, Readonly<Record<string, number>> | undefined>>;

export function adjusted<Subject>(decision: Decision<Subject>, by: Adjustments): Decision<Subject> {
  const own = by[decision.name];
  const signs = decision.signs.map((sign) => ({ ...sign, weight: sign.weight + (own?.[sign.name] ?? 0) }));
  return { ...decision, signs };
}

const BASE = 'with no other sign';

/** The score that a decision starts from. */
export function base(weight: number): Sign<unknown> {
  return { name: BASE, weight, holds: () => true };
}
