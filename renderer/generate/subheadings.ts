// Adds the headings of the body beneath the items of any outline.
import { DogearError } from '../../shared/errors';
import type { GenerateSettings } from '../../shared/generate/settings';
import { reveal } from '../../shared/outline/disclosure';
import { graft } from '../../shared/outline/graft';
import type { Outline } from '../../shared/outline/model';
import { type Ids, idsOf, itemsOf } from '../../shared/outline/tree';
import { attempt } from '../commands/registry';
import { edit } from '../document/edit';
import { useFindings } from '../document/findings';
import { runJob } from '../document/jobs';
import { present, useDocument } from '../document/store';
import { withLanguageData } from '../recognition/language';
import { useScan } from '../recognition/store';
import { notify, offer } from '../ui/notices';
import { count } from '../ui/text';

const EDIT_LABEL = 'Add Subheadings';

interface Found {
  outline: Outline;
  count: number;
  /** False once the outline has been edited. */
  isCurrent: () => boolean;
}

async function find(under: Ids | null, settings: GenerateSettings): Promise<Found> {
  const { done } = useDocument.getState().history;
  const found = await runJob('Looking for subheadings', 'addSubheadings', {
    outline: present().content.outline,
    under: under && [...under],
    settings,
  });
  return { ...found, isCurrent: () => done === useDocument.getState().history.done };
}

function add(found: Found): void {
  if (!found.isCurrent())
    throw new DogearError('invalid', 'The outline was edited while subheadings were looked for; try again.');
  const before = present().content;
  const { outline, added } = graft(before.outline, found.outline);
  edit(EDIT_LABEL, { outline: reveal(outline, idsOf(added)) });
  // The owner password may be wanted first.
  if (present().content !== before) notify(`Added ${count(added.length, 'subheading')}.`);
}

/** Without items to go `under`, the whole outline gets them. */
export async function addSubheadings(under: Ids, settings: GenerateSettings): Promise<void> {
  const found = await withLanguageData(() => find(under.size ? under : null, settings));
  if (found.count) add(found);
  else notify(`No further headings were found${under.size ? ' under the selection' : ''}.`);
}

function untilLookedUp(): Promise<void> {
  return new Promise((resolve) => {
    if (!useFindings.getState().isBusy) return resolve();
    const stop = useFindings.subscribe(({ isBusy }) => {
      if (isBusy) return;
      stop();
      resolve();
    });
  });
}

/** Offers what the body adds to these new items, for as long as they stand and have not grown by other means. */
export async function offerSubheadings(items: Outline, settings: GenerateSettings): Promise<void> {
  // Every page would have to be recognised.
  if (useScan.getState().isScanned) return;
  const ids = idsOf(items);
  const stands = (): boolean => itemsOf(present().content.outline, ids).length > 0;
  // The marks matter more.
  await untilLookedUp();
  // Nobody asked, so a failure is no news.
  const found = stands() && (await find(ids, settings).catch(() => null));
  if (!found || !found.count || !stands()) return;
  const withdraw = offer(`Add ${count(found.count, 'subheading')} found in the text`, () =>
    attempt(() => (found.isCurrent() ? add(found) : addSubheadings(ids, settings))),
  );
  const stop = useDocument.subscribe(({ history: { done } }, old) => {
    if (done === old.history.done || (stands() && done.at(-1)?.label !== EDIT_LABEL)) return;
    stop();
    withdraw();
  });
}
