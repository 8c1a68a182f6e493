import type { AddedLink, Link } from '../../../shared/document';
import { DogearError } from '../../../shared/errors';
import type { Proposal } from '../../../shared/generate/proposal';
import { type ContentsSettings, DEFAULT_SETTINGS } from '../../../shared/generate/settings';
import type { JobControl } from '../../../shared/progress';
import { requestJob } from '../../document/jobs';
import { linkEdits } from '../../viewer/links';

/** `links` adds those that are missing; `relink` also replaces those that are there. */
export type Purpose = 'outline' | 'links' | 'relink';

export interface Reading {
  proposal: Proposal;
  links: readonly AddedLink[];
  replaced?: readonly Link[];
}

export const NO_CONTENTS =
  'No contents lines were found. Name the contents pages, or draw a box around the list.';

export async function readContents(
  purpose: Purpose,
  settings: ContentsSettings,
  control: JobControl,
): Promise<Reading> {
  if (settings.pages && settings.pages.last < settings.pages.first)
    throw new DogearError('invalid', 'The end page comes before the start page.');
  const edits = linkEdits();
  if (purpose === 'relink') return requestJob('relinkContents', { settings, edits }, control);
  if (purpose === 'links')
    return requestJob('linkContents', { settings, added: edits.links, removed: edits.removedLinks }, control);
  const params = { from: 'contents', settings: { ...DEFAULT_SETTINGS, contents: settings }, edits } as const;
  return { proposal: await requestJob('generate', params, control), links: [] };
}
