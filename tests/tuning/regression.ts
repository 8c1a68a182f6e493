/** A labelled subject, as the indexes of the signs that hold for it. */
export interface Example {
  signs: readonly number[];
  isPositive: boolean;
  weight: number;
}

const SWEEPS = 60;
const LONGEST_STEP = 0.5;

const chance = (score: number) => 1 / (1 + Math.exp(-score));

export const scoreOf = ({ signs }: Example, weights: readonly number[]) =>
  signs.reduce((sum, sign) => sum + weights[sign], 0);

/** Logistic regression by coordinate descent. `pull` draws each weight towards its prior, so rare signs keep theirs. */
export function fit(examples: readonly Example[], prior: readonly number[], pull: number): number[] {
  const weights = [...prior];
  const scores = examples.map((example) => scoreOf(example, weights));
  const holders = prior.map((): number[] => []);
  examples.forEach(({ signs }, index) => signs.forEach((sign) => holders[sign].push(index)));
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    holders.forEach((indexes, sign) => {
      let [slope, curve] = [pull * (weights[sign] - prior[sign]), pull];
      for (const index of indexes) {
        const [{ isPositive, weight }, likely] = [examples[index], chance(scores[index])];
        slope += weight * (likely - Number(isPositive));
        curve += weight * likely * (1 - likely);
      }
      const wanted = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, -slope / curve));
      // A sign is given as a reason, so it may lose its weight but not turn round.
      const step = (weights[sign] + wanted) * prior[sign] < 0 ? -weights[sign] : wanted;
      weights[sign] += step;
      for (const index of indexes) scores[index] += step;
    });
  return weights;
}

/** The weight of the examples that these weights get wrong. */
export function errorOf(examples: readonly Example[], weights: readonly number[]): number {
  return examples.reduce(
    (sum, example) => sum + (scoreOf(example, weights) > 0 === example.isPositive ? 0 : example.weight),
    0,
  );
}

/** The logistic loss, which unlike the error does not leap when a weight moves a little. */
export function lossOf(examples: readonly Example[], weights: readonly number[]): number {
  return examples.reduce(
    (sum, example) =>
      sum - example.weight * Math.log(chance((example.isPositive ? 1 : -1) * scoreOf(example, weights))),
    0,
  );
}
