import type { Unread } from '../../shared/document';
import { isAboutReading, type Warning, warningsFor } from '../../shared/warnings';
import { createStore } from '../ui/store';
import { type DocumentState, useDocument } from './store';

export const useUnread = createStore<Unread>({ outline: false, pages: [] });

export function currentWarnings(
  { opened, traits, pdf, pages, history }: DocumentState = useDocument.getState(),
  unread = useUnread.getState(),
): Warning[] {
  if (!opened || !traits) return [];
  return warningsFor({
    name: `“${opened.file.name}”`,
    traits,
    unread,
    addsLinks: history.present.content.links.length > 0,
    pageCounts: pdf && pdf !== 'failed' ? { saved: pages.length, shown: pdf.numPages } : undefined,
  });
}

/** What could not be read, or had to be repaired, for a banner. Empty for a sound file. */
export function useDamageNote(): string {
  const unread = useUnread();
  return useDocument((state) =>
    currentWarnings(state, unread)
      .filter((warning) => isAboutReading(warning) || warning.kind === 'repair')
      .map(({ message }) => message)
      .join(' '),
  );
}
