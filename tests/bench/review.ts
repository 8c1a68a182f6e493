import { existsSync, readFileSync } from 'node:fs';
import { Engine } from '../../electron/documents/engine';
import { flatten, nest } from '../../shared/outline/model';
import { pageOf, pageTarget } from '../../shared/outline/target';
import { atMost } from './measure';

const SHIFTS = [-2, 1];
const percent = (value: number) => `${value.toFixed(2)}%`;

/** Holds the review to the right outline of each book, which NAME.json beside it lists as `items`. */
export async function* reviewing(paths: string[]) {
  const tally = { books: 0, right: 0, marked: 0, harmed: 0, wrong: 0, hidden: 0, misfixed: 0, left: 0 };
  for (const path of paths) {
    const labels = path.replace(/\.pdf$/, '.json');
    if (!existsSync(labels)) continue;
    const wanted = JSON.parse(readFileSync(labels, 'utf8')).items.filter(
      ({ printed, page }) => printed !== false && page,
    );
    const engine = new Engine({ bytes: readFileSync(path), name: path });
    const last = engine.structure().pages.length;
    const isRight = (index: number, target) =>
      [wanted[index].page, wanted[index].orPage].flat().includes(pageOf(target));
    tally.books++;
    for (const shift of [0, ...SHIFTS]) {
      // The offset breaks after the first quarter, as if the user had shifted the rest.
      const from = shift ? wanted.length >> 2 : wanted.length;
      const outline = nest(
        wanted.map(({ title, level, page }, index) => ({
          title,
          depth: level,
          target: pageTarget(Math.max(1, Math.min(last, index < from ? page : page + shift))),
        })),
      );
      const items = flatten(outline).map(({ item }) => item);
      const faults = await engine.check({ outline, suspects: items.slice(from).map(({ id }) => id) }, {});
      for (const [index, { id, target }] of items.entries()) {
        const own = faults.filter(({ itemId }) => itemId === id);
        const aim = own.find(({ confirmed, fix }) => confirmed && fix.kind === 'retarget')?.fix.target;
        const isMisled = aim !== undefined && !isRight(index, aim);
        if (!shift) {
          tally.right++;
          if (own.length) tally.marked++;
          if (isMisled) tally.harmed++;
        } else if (!isRight(index, target)) {
          tally.wrong++;
          if (!own.length) tally.hidden++;
          else if (!aim) tally.left++;
          else if (isMisled) tally.misfixed++;
        }
      }
    }
    await engine.close();
  }
  if (!tally.books) return;
  const share = (what: string, part: number, whole: number, most: number) =>
    atMost(what, (100 * part) / whole, most, percent);
  const [right, wrong] = [tally.right, tally.wrong].map((value) => value.toLocaleString('en'));
  yield share(`Of ${right} right items in ${tally.books} books, marked`, tally.marked, tally.right, 3);
  yield share('Of the same, moved to a wrong page by Fix All', tally.harmed, tally.right, 0.1);
  yield share(`Of ${wrong} items shifted to a wrong page, not marked`, tally.hidden, tally.wrong, 0.5);
  yield share('Of the same, moved to another wrong page by Fix All', tally.misfixed, tally.wrong, 0.5);
  yield share('Of the same, left marked by Fix All', tally.left, tally.wrong, 5);
}
