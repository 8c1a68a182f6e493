// Where a document's contents are is told once, to either dialog.
import { type ContentsSettings, DEFAULT_SETTINGS } from '../../../shared/generate/settings';
import type { DocumentContents } from '../../../shared/preferences';
import { preferences, setPreferences } from '../../document/startup';
import { openedDocument, useDocument } from '../../document/store';

const MOST_DOCUMENTS = 50;

/** pdf.js's fingerprint stays the same when an update is appended. */
function documentKey(): string {
  const { pdf, pages } = useDocument.getState();
  return [pdf === 'failed' ? '' : pdf?.fingerprints[0], pages.length, openedDocument().file.name].join(' ');
}

const partOf = ({ pages, boxes, pageBoxes, offset }: DocumentContents): DocumentContents => ({
  pages,
  boxes,
  pageBoxes,
  offset,
});

export function rememberedContents(): DocumentContents | undefined {
  return preferences().documents?.find(({ key }) => key === documentKey())?.contents;
}

export async function rememberContents(settings: ContentsSettings): Promise<void> {
  const [key, contents] = [documentKey(), partOf(settings)];
  const sameAs = (other: DocumentContents): boolean =>
    JSON.stringify(partOf(other)) === JSON.stringify(contents);
  if (sameAs(rememberedContents() ?? DEFAULT_SETTINGS.contents)) return;
  const others = (preferences().documents ?? []).filter((other) => other.key !== key);
  await setPreferences({ documents: [{ key, contents }, ...others].slice(0, MOST_DOCUMENTS) });
}
