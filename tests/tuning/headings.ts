// Fits the weights of the signs of headings on labelled documents, with cross-validation by document.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { judge, UNFITTED } from '../../electron/analysis/headings/judge';
import { survey } from '../../electron/analysis/headings/survey';
import { Reader } from '../../electron/analysis/page/reader';
import { DEFAULT_SETTINGS } from '../../shared/generate/settings';
import { count } from '../../shared/statistics';
import type { Book } from '../../electron/text/book';
import { type Expected, isComplete, labelsOf } from './labels';
import { errorOf, type Example, fit, lossOf } from './regression';

const FOLDS = 5;
const PULLS = [2, 8, 16, 32];
/** The strongest pull wins whose loss is within this factor of the least. */
const TOLERANCE = 1.02;
/** Labels leave true headings out, and a kind of heading that is lost takes the levels of others with it. */
const HEADING_WEIGHT = 2;
/** No document counts for more headings than this, and one with only contents for less. */
const MOST_HEADINGS = { complete: 60, partial: 15 };

/** The examples of one document, for each of the decisions. */
export async function examplesOf(book: Book, expected: Expected): Promise<Example[][]> {
  const found = await survey(new Reader(book, {}), DEFAULT_SETTINGS);
  const labels = [...labelsOf(judge(found.candidates, found), expected)];
  const most = MOST_HEADINGS[isComplete(expected) ? 'complete' : 'partial'];
  const scale = Math.min(2, most / count(labels, ([, { isHeading }]) => isHeading));
  return Object.values(UNFITTED).map(({ signs }) =>
    labels.map(([subject, { isHeading, trust }]) => ({
      signs: signs.flatMap((sign, index) => (sign.holds(subject) ? index : [])),
      isPositive: isHeading,
      weight: trust * scale * (isHeading ? HEADING_WEIGHT : 1),
    })),
  );
}

export function fitAndSave(documents: readonly Example[][][], root: string): void {
  const adjustments = Object.values(UNFITTED).map(({ name, signs }, decision) => {
    const prior = signs.map(({ weight }) => weight);
    const among = (test: (fold: number) => boolean) =>
      documents.flatMap((examples, index) => (test(index % FOLDS) ? examples[decision] : []));
    const all = among(() => true);
    const headings = all.reduce((sum, { isPositive, weight }) => sum + (isPositive ? weight : 0), 0);
    const report = (error: number) => `${((100 * error) / headings).toFixed(1)} errors in 100 headings`;
    console.log(`${name}, unfitted: ${report(errorOf(all, prior))}`);
    const losses = PULLS.map((tried) => {
      let [error, loss] = [0, 0];
      for (let held = 0; held < FOLDS; held++) {
        const weights = fit(
          among((fold) => fold !== held),
          prior,
          tried,
        );
        error += errorOf(
          among((fold) => fold === held),
          weights,
        );
        loss += lossOf(
          among((fold) => fold === held),
          weights,
        );
      }
      console.log(`${name}, pull ${tried}, cross-validated: ${report(error)}, loss ${loss.toFixed(0)}`);
      return loss;
    });
    const pull = PULLS.findLast((_, index) => losses[index] <= TOLERANCE * Math.min(...losses));
    const changes = fit(all, prior, pull).map((weight, sign) => [
      signs[sign].name,
      Math.round(10 * (weight - prior[sign])) / 10,
    ]);
    return [name, Object.fromEntries(changes.filter(([, change]) => change))];
  });
  writeFileSync(
    join(root, 'electron/analysis/headings/fitted.json'),
    `${JSON.stringify(Object.fromEntries(adjustments), null, 2)}\n`,
  );
}
