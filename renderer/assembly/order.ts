import { useCallback, useState } from 'react';
import type { AssemblyPreview } from '../../shared/assembly';
import type { AssemblyOrder } from '../../shared/contract/assembly';
import type { Content } from '../../shared/document';
import { toFailure } from '../../shared/errors';
import { flatten } from '../../shared/outline/model';
import type { JobControl } from '../../shared/progress';
import { openedDocument, present, useDocument } from '../document/store';
import { type Live, useLiveJob } from '../document/useLiveJob';
import { host } from '../host';
import { showDialog } from '../ui/dialogs';
import { notify } from '../ui/notices';
import { withProgress } from './progress';

export type Close = (order: AssemblyOrder | null) => void;

export interface Previewed extends Live<AssemblyPreview | null> {
  /** The open document's permissions forbid it. */
  isForbidden: boolean;
}

const MOST_OFFERED_LEVELS = 9;

/** The open document with its unsaved edits. */
export function edited(): { document: string; content: Content } {
  return { document: openedDocument().id, content: present().content };
}

/** The levels that the outline has, as the values of a menu. */
export function outlineLevels(): string[] {
  const deepest = flatten(present().content.outline).reduce((most, { depth }) => Math.max(most, depth), 0);
  return Array.from({ length: Math.min(deepest + 1, MOST_OFFERED_LEVELS) }, (_, depth) => String(depth + 1));
}

export function usePreview(order: AssemblyOrder, sheet?: number): Previewed {
  const [isForbidden, setIsForbidden] = useState(false);
  // The owner password changes them.
  const traits = useDocument((state) => state.traits);
  const live = useLiveJob(
    useCallback(
      async (control: JobControl) => {
        setIsForbidden(false);
        if (order.kind === 'join' && order.files.length === 0) return null;
        return host.request('previewAssembly', { order, sheet }, control).catch((error: unknown) => {
          if (order.kind !== 'join' && traits?.encrypted && toFailure(error).code === 'permission')
            setIsForbidden(true);
          throw error;
        });
      },
      [order, sheet, traits],
    ),
  );
  return { ...live, isForbidden };
}

/** Shows a dialog, and carries out the order that it ends with. */
export async function assemble(dialog: Parameters<typeof showDialog<AssemblyOrder>>[0]): Promise<void> {
  const order = await showDialog(dialog);
  const done = order && (await withProgress((control) => host.assemble(order, control)));
  if (!done) return;
  if (done.download) notify(`Downloaded “${done.name}”.`);
  else notify(order.kind === 'split' ? `Saved the chapters in “${done.name}”.` : `Saved “${done.name}”.`);
}
