// The browser host may be stopped while its page lives on. Edits made since then exist only here.
import { contentSchema, validate } from '../../shared/contract/schemas';
import { DogearError } from '../../shared/errors';
import { toJson } from '../../shared/formats/json';
import { unsavedLinks } from '../../shared/outline/links';
import { host } from '../host';
import { createStore } from '../ui/store';
import { edit } from './edit';
import { allPages, openedDocument, present, useDocument } from './store';

const PING_MS = 4000;

export const useContact = createStore({ isLost: false });

/** Any request tells the host module whether Dogear is still there. */
export function watchContact(): void {
  if (!host.hasNativeMenu)
    setInterval(() => document.hidden || void host.request('start', {}).catch(() => undefined), PING_MS);
}

/** The file is outline JSON too, so it can also be imported. */
export async function downloadEdits(): Promise<void> {
  const { content } = present();
  const { outline, labels, showOutline } = content;
  const links = unsavedLinks(content, useDocument.getState().saved);
  const edits = { ...toJson(outline), labels, showOutline, ...links, pageCount: allPages().length };
  await host.writeTextFile(
    `${openedDocument().file.name.replace(/\.pdf$/i, '')}.edits.json`,
    JSON.stringify(edits, null, 2),
  );
}

export async function restoreEdits(): Promise<void> {
  const file = await host.readTextFile();
  if (!file) return;
  const refusal = `${file.name} does not hold edits that Dogear downloaded`;
  let edits: { items?: unknown; pageCount?: unknown } | null;
  try {
    edits = JSON.parse(new TextDecoder().decode(file.bytes)) as typeof edits;
  } catch {
    throw new DogearError('invalid', `${refusal}: it is not JSON.`);
  }
  const content = validate(contentSchema, { ...edits, outline: edits?.items }, refusal);
  if (edits?.pageCount !== allPages().length)
    throw new DogearError(
      'invalid',
      `The edits in ${file.name} belong to a PDF with another number of pages.`,
    );
  edit('Restore Edits', content);
}
