// A scan's outline appears as a draft, and is confirmed while the user works on it.
import type { JobParams } from '../../shared/contract/requests';
import type { Proposal } from '../../shared/generate/proposal';
import { confirmDraft, withIdsOf } from '../../shared/outline/draft';
import { flatten } from '../../shared/outline/model';
import { type Ids, idsOf, itemsOf } from '../../shared/outline/tree';
import { requestJob, runCancellable } from '../document/jobs';
import { present, type Snapshot, useDocument } from '../document/store';
import { useTree } from '../outline/store';
import { stopLookingUp } from '../review/look-up';
import { isDialogOpen } from '../ui/dialogs';
import { hasDraft } from '../ui/focus';
import { selectionOf } from '../ui/selection';
import { useScan } from './store';

const UNFINISHED = 'Its targets follow the printed page numbers, and were not confirmed on the pages';
const POLL_MS = 100;

/** What is being typed, or set in a dialog, refers to the outline as it is now. */
function untilUserPauses(): Promise<void> {
  return new Promise((resolve) => {
    const timer = setInterval(() => {
      if (isDialogOpen() || hasDraft() || useTree.getState().renaming) return;
      clearInterval(timer);
      resolve();
    }, POLL_MS);
  });
}

const holdsAny = (ids: Ids, { content }: Snapshot): boolean => itemsOf(content.outline, ids).length > 0;

/** Changes each state that has the draft, so that undo and redo never bring its guesses back. */
function rewriteHistory(drafted: Ids, change: (snapshot: Snapshot) => Snapshot): void {
  const rewrite = (snapshot: Snapshot): Snapshot =>
    holdsAny(drafted, snapshot) ? change(snapshot) : snapshot;
  useDocument.setState(({ history }) => {
    const [done, undone] = [history.done, history.undone].map((steps) =>
      steps.map((step) => ({ ...step, before: rewrite(step.before), after: rewrite(step.after) })),
    );
    return { history: { present: rewrite(history.present), done: done ?? [], undone: undone ?? [] } };
  });
}

function confirmed(draft: Proposal, final: Proposal): (snapshot: Snapshot) => Snapshot {
  const found = withIdsOf(draft.outline, final.outline);
  return (snapshot) => {
    const { content, selection, watch, doubt } = snapshot;
    const outline = confirmDraft(content.outline, draft.outline, found, new Set(watch.accepted.keys()));
    const selected = itemsOf(outline, selection.keys);
    return {
      ...snapshot,
      content: { ...content, outline },
      selection: selected.length === selection.keys.size ? selection : selectionOf(idsOf(selected)),
      // One that was dismissed does not come back.
      doubt: final.doubt === draft.doubt ? doubt : final.doubt,
    };
  };
}

/** Gives the confirmed proposal, or null if the user has discarded the draft meanwhile. */
export async function confirmInBackground(
  draft: Proposal,
  params: JobParams<'generate'>,
): Promise<Proposal | null> {
  const drafted = idsOf(flatten(draft.outline).map(({ item }) => item));
  useScan.setState({ isConfirming: true });
  try {
    return await runCancellable('generate', 'Confirming the targets', async ({ signal, onProgress }) => {
      const final = await requestJob('generate', params, {
        signal,
        onProgress: (progress) => onProgress?.({ ...progress, message: 'Confirming the targets' }),
      });
      await untilUserPauses();
      rewriteHistory(drafted, confirmed(draft, final));
      return holdsAny(drafted, present()) ? final : null;
    });
  } catch (error) {
    rewriteHistory(drafted, (snapshot) => ({ ...snapshot, doubt: UNFINISHED }));
    // It would go through the same pages.
    stopLookingUp();
    throw error;
  } finally {
    useScan.setState({ isConfirming: false });
  }
}
