import fc from 'fast-check';

const THROWS = 4096;

/** The same choices for the same seed, on any machine. */
export function diceOf(seed: number) {
  const throws = fc.sample(fc.noBias(fc.nat(999_999)), { seed, numRuns: THROWS });
  let next = 0;
  const between = (least: number, most: number) => least + (throws[next++ % THROWS] % (most - least + 1));
  return {
    between,
    chance: (share: number) => between(1, 100) <= 100 * share,
    pick: <T>(...choices: T[]) => choices[between(0, choices.length - 1)],
  };
}

export type Dice = ReturnType<typeof diceOf>;
