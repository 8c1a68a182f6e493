import { DogearError } from '../../shared/errors';
import type { Proposal } from '../../shared/generate/proposal';
import { DEFAULT_SETTINGS, type GenerateSettings } from '../../shared/generate/settings';
import { flatten } from '../../shared/outline/model';
import { attempt } from '../commands/registry';
import { edit, isForbidden } from '../document/edit';
import { runJob } from '../document/jobs';
import { unlock } from '../document/passwords';
import { preferences } from '../document/startup';
import { hasOutline, present } from '../document/store';
import { insertItems } from '../outline/insert';
import { placeOutline } from '../outline/placement';
import { confirmInBackground } from '../recognition/confirm';
import { withLanguageData } from '../recognition/language';
import { ask } from '../ui/dialogs';
import { dismissOffers, notify, offer } from '../ui/notices';
import { count } from '../ui/text';
import { linkEdits, selectLinks, useLinks } from '../viewer/links';
import { changedTerms } from './ChangedTerms';
import { offerSubheadings } from './subheadings';

const NOTHING_FOUND =
  'No contents page, links or headings were found: try naming the contents pages under Tools, or select a heading on the page and choose Outline > New Item.';

/** The default settings, with the user's special terms. */
export function usualSettings(): GenerateSettings {
  const { contents, headings } = DEFAULT_SETTINGS;
  return { contents: { ...contents, terms: preferences().terms ?? contents.terms }, headings };
}

function describeSource({ source, pages }: Proposal): string {
  if (source === 'headings') return 'the headings';
  const where =
    pages &&
    (pages.first === pages.last ? ` on page ${pages.first}` : ` on pages ${pages.first}–${pages.last}`);
  return `the ${source}${where ?? ''}`;
}

/** Says what was made from what, and offers the printed numbering to a PDF without page labels, and the subheadings. */
export function announce(proposal: Proposal): void {
  const { outline, labels } = proposal;
  const addsNothing = labels.every(
    ({ page, style, prefix, first }) => style === 'decimal' && !prefix && first === page,
  );
  const terms = changedTerms(preferences().terms).length ? ', with your changes to the special terms' : '';
  notify(`Created ${count(flatten(outline).length, 'item')} from ${describeSource(proposal)}${terms}.`);
  dismissOffers();
  if (!addsNothing && !present().content.labels.length)
    offer('Add Page Labels', () => edit('Page Labels', { labels }));
  if (proposal.source !== 'headings') attempt(() => offerSubheadings(outline, usualSettings()));
}

export async function createOutline(): Promise<void> {
  const { content } = present();
  if (isForbidden(content, { ...content, outline: [] }) && !(await unlock())) return;
  const params = { from: 'auto', settings: usualSettings(), edits: linkEdits() } as const;
  const proposal = await withLanguageData(() =>
    runJob('Looking for the contents', 'generate', { ...params, draft: true }),
  );
  const { outline } = proposal;
  if (!outline.length) throw new DogearError('nothing-found', NOTHING_FOUND);
  const choice = hasOutline()
    ? await ask({
        title: 'Replace the outline?',
        message: `Dogear found ${count(flatten(outline).length, 'item')} in ${describeSource(proposal)}. The outline has ${count(flatten(present().content.outline).length, 'item')} now.`,
        choices: ['Replace', 'Append'],
      })
    : 'Replace';
  if (!choice) return;
  placeOutline('Create Outline', outline, choice === 'Append' ? 'append' : 'replace', proposal.doubt);
  const finished = proposal.draft ? await confirmInBackground(proposal, params) : proposal;
  if (finished) announce(finished);
}

export async function outlineFromLinks(): Promise<void> {
  const items = await runJob('Reading the links', 'outlineFromLinks', {
    links: [...useLinks.getState().selected],
  });
  insertItems('Create Outline From Links', items);
  selectLinks([]);
}
