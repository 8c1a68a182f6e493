import type { LabelRange } from '../../shared/labels';
import { destinationOf, pageOf, type RemoteTarget, type Target } from '../../shared/outline/target';
import { openFile } from '../document/open';
import { allPages, openedDocument, present } from '../document/store';
import { host } from '../host';
import { ask } from '../ui/dialogs';
import { notify } from '../ui/notices';
import { describePage } from './page-numbers';
import { goBack, jumpTo, useView } from './store';

const SAFE_ADDRESS = /^(?:https?|mailto):/i;

/** Where a target leads, in a few words. */
export function describeTarget(target: Target | undefined, labels: readonly LabelRange[]): string {
  const page = pageOf(target);
  if (page !== null) return `Page ${describePage(labels, page)}`;
  switch (target?.kind) {
    case undefined:
      return 'No target';
    case 'uri':
      return target.uri;
    case 'remote':
    case 'launch':
      return target.file;
    case 'action':
      return target.name;
    case 'script':
      return 'JavaScript';
    case 'other':
      return `${target.action} action`;
    default:
      return 'Leads nowhere';
  }
}

/** Whether following the target starts with a question. */
export function leavesDocument(target: Target | undefined): boolean {
  return target?.kind === 'uri' || target?.kind === 'remote';
}

async function openAddress(address: string): Promise<void> {
  if (!SAFE_ADDRESS.test(address)) return notify('Dogear opens only http, https and mailto addresses.');
  if (await ask({ title: 'Open this address?', message: address, choices: ['Open'] }))
    await host.openAddress(address);
}

async function openOtherPdf(target: RemoteTarget): Promise<void> {
  if (await ask({ title: 'Open this PDF?', message: target.file, choices: ['Open'] }))
    await openFile(await host.request('relatedFile', { document: openedDocument().id, target }));
}

function runNamedAction(name: string): void {
  const { page } = useView.getState();
  const last = allPages().length;
  const pages = new Map(
    Object.entries({
      NextPage: Math.min(last, page + 1),
      PrevPage: Math.max(1, page - 1),
      FirstPage: 1,
      LastPage: last,
    }),
  );
  const next = pages.get(name);
  if (next) jumpTo({ page: next, fit: 'XYZ' });
  else if (name === 'GoBack') goBack();
  else notify(`Dogear keeps the action “${name}” but does not run it.`);
}

/** Does what a reader would, short of running anything. */
export async function follow(target: Target | undefined): Promise<void> {
  const destination = destinationOf(target);
  if (destination) return jumpTo(destination);
  switch (target?.kind) {
    case undefined:
      return;
    case 'uri':
      return openAddress(target.uri.trim());
    case 'remote':
      return openOtherPdf(target);
    case 'action':
      return runNamedAction(target.name);
    case 'launch':
      return notify(`This would launch “${target.file}”. Dogear never launches programs or files.`);
    case 'script':
    case 'other':
      return notify(
        `Dogear keeps this ${describeTarget(target, present().content.labels)} but never runs it.`,
      );
    default:
      return notify('This target leads to no page of the document.');
  }
}
