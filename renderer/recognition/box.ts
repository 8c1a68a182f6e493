import type { PageArea } from '../../shared/geometry';
import { createItem } from '../../shared/outline/model';
import { targetAt, toSpot } from '../../shared/outline/position';
import { joinWrapped } from '../../shared/text';
import { requestJob, runCancellable } from '../document/jobs';
import { allPages } from '../document/store';
import { insertByPosition } from '../outline/insert';
import { notify } from '../ui/notices';
import { withLanguageData } from './language';
import { linesOf } from './text-content';

/** In points, so that a reader does not cut off the top of the letters. */
const HEADROOM = 4;

/** Makes an item of the words in a box, aimed at their top left corner. */
export async function addItemFromBox({ page, rect: area }: PageArea): Promise<void> {
  const words = await withLanguageData(() =>
    runCancellable('read-box', 'Reading the heading', (control) =>
      requestJob('recognise', { page, area }, control),
    ),
  );
  const title = words && joinWrapped(linesOf(words));
  const geometry = allPages()[page - 1];
  if (!title || !geometry) return notify('There is no text in that box.');
  const corners = words.lines
    .flat()
    .flatMap(({ rect: [left, bottom, right, top] }) => [
      toSpot(geometry, left - HEADROOM, top + HEADROOM),
      toSpot(geometry, right + HEADROOM, bottom - HEADROOM),
    ]);
  const least = (axis: 'x' | 'y'): number => Math.max(0, Math.min(...corners.map((corner) => corner[axis])));
  const target = targetAt(page, geometry, { x: least('x'), y: least('y') });
  insertByPosition(createItem({ title, target }), target);
}
