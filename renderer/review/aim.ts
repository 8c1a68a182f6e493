import type { JobResult } from '../../shared/contract/requests';
import { DogearError } from '../../shared/errors';
import { retarget, sameTarget } from '../../shared/outline/fields';
import { unconfirmed } from '../../shared/outline/marks';
import type { Item, Outline } from '../../shared/outline/model';
import { type PageTarget, pageOf, type Target } from '../../shared/outline/target';
import { itemsOf, mapItems } from '../../shared/outline/tree';
import { fromHereDown, withHidden } from '../../shared/outline/views';
import { edit } from '../document/edit';
import { currentMarks } from '../document/findings';
import { runJob } from '../document/jobs';
import { present, selectedItems, useDocument } from '../document/store';
import { preview } from '../outline/selecting';
import { notify } from '../ui/notices';
import { count } from '../ui/text';
import { pickSpot } from '../viewer/picking';
import { searchHitLine, selectedText } from '../viewer/selected-text';

type Aims = JobResult<'aimAtHeadings'>;

/** Web addresses and the like have no heading. */
const canAim = ({ target }: Item): boolean => !target || ['page', 'named', 'dead'].includes(target.kind);

async function findHeadings(outline: Outline, items: readonly Item[], offset: number): Promise<Aims> {
  const { done } = useDocument.getState().history;
  const aims = await runJob('Looking for the headings', 'aimAtHeadings', {
    outline,
    ids: items.map(({ id }) => id),
    offset,
  });
  if (done !== useDocument.getState().history.done)
    throw new DogearError('invalid', 'The outline was edited while the headings were looked for; try again.');
  return aims;
}

/** An item whose heading was not found is marked. */
function withAims(
  outline: Outline,
  aims: Aims,
  keeps: (old: Target | undefined, aim: PageTarget) => boolean,
): Outline {
  const byId = new Map(aims.map((aim) => [aim.id, aim]));
  return mapItems(outline, new Set(byId.keys()), (item) => {
    const { target, isFound } = byId.get(item.id) ?? {};
    if (!target || keeps(item.target, target)) return item;
    return isFound || item.doubt ? { ...item, target } : unconfirmed({ ...item, target });
  });
}

function missed(aims: Aims): string {
  const lost = aims.filter(({ isFound }) => !isFound).length;
  return lost ? ` ${count(lost, 'heading')} could not be found.` : '';
}

export async function aimAtHeadings(): Promise<void> {
  const { content, selection } = present();
  const items = itemsOf(content.outline, withHidden(content.outline, selection.keys)).filter(canAim);
  const aims = await findHeadings(content.outline, items, 0);
  const found = aims.filter(({ isFound }) => isFound);
  edit('Aim At Heading', { outline: withAims(present().content.outline, found, sameTarget) });
  selectedItems().slice(0, 1).forEach(preview);
  notify(
    `Aimed ${count(found.length, 'item')} at ${found.length === 1 ? 'its heading' : 'their headings'}.${missed(aims)}`,
  );
}

/** The user shows where the selected item's heading is, and the items after it follow. */
export async function fixTheRest(): Promise<void> {
  const [item] = selectedItems();
  const focused = document.activeElement;
  const shown =
    item &&
    ((selectedText() ?? searchHitLine())?.target ?? (await pickSpot(`Click the heading “${item.title}”.`)));
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  if (!item || !shown) return;
  document.getSelection()?.removeAllRanges();

  const { outline } = present().content;
  const only = new Set([item.id]);
  const offset = shown.page - (pageOf(item.target) ?? shown.page);
  const following = itemsOf(outline, fromHereDown(outline, only))
    .slice(1)
    .filter((other) => canAim(other) && (other.target ?? other.doubt));
  const moved = retarget(outline, only, () => shown);
  // The heading's own corner makes a better target than the click.
  const [own] = await findHeadings(moved, [item], 0);
  const target = own?.isFound && own.target?.page === shown.page ? own.target : shown;
  const aims = await findHeadings(moved, following, offset);

  const marks = currentMarks();
  const unmarked = new Set(following.filter(({ id }) => !marks.has(id)).map((other) => other.target));
  // A right item keeps its own view of the page.
  const next = withAims(
    retarget(present().content.outline, only, () => target),
    aims,
    (old, aim) => unmarked.has(old) && pageOf(old) === aim.page,
  );
  edit('Fix the Rest', { outline: next }, { accepted: [{ ...item, target }] });
  const pages = new Map(following.map((other) => [other.id, pageOf(other.target)]));
  const moves =
    aims.filter((aim) => aim.target && aim.target.page !== pages.get(aim.id)).length +
    (shown.page === pageOf(item.target) ? 0 : 1);
  const by = offset ? `The offset was wrong by ${count(Math.abs(offset), 'page')}. ` : '';
  notify(`${by}Moved ${count(moves, 'item')}.${missed(aims)}`);
}
