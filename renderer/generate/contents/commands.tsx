import { DogearError } from '../../../shared/errors';
import { removeLinks } from '../../../shared/outline/links';
import { isAboutPage } from '../../../shared/outline/marks';
import { flatten } from '../../../shared/outline/model';
import { edit } from '../../document/edit';
import { runCancellable } from '../../document/jobs';
import { present } from '../../document/store';
import { type Placement, placeOutline } from '../../outline/placement';
import { showDialog } from '../../ui/dialogs';
import { focusById } from '../../ui/focus';
import { notify } from '../../ui/notices';
import { count } from '../../ui/text';
import { selectLinks } from '../../viewer/links';
import { jumpTo } from '../../viewer/store';
import { announce } from '../create-outline';
import { type ContentsAnswer, ContentsDialog } from './ContentsDialog';
import { NO_CONTENTS, type Purpose, type Reading, readContents } from './read';

async function askAndRead(purpose: Purpose): Promise<(Reading & { placement: Placement }) | null> {
  const answer = await showDialog<ContentsAnswer>((close) => (
    <ContentsDialog initial={purpose} close={close} />
  ));
  if (!answer) return null;
  const reading =
    answer.reading ??
    (await runCancellable('generate', 'Reading the contents', (control) =>
      readContents(answer.purpose, answer.settings, control),
    ));
  if (reading.proposal.outline.length === 0) throw new DogearError('nothing-found', NO_CONTENTS);
  return { ...reading, placement: answer.placement };
}

export async function outlineFromContents(): Promise<void> {
  const read = await askAndRead('outline');
  if (!read) return;
  placeOutline('Create Outline From TOC', read.proposal.outline, read.placement, read.proposal.doubt);
  announce(read.proposal);
}

export async function linkContents(): Promise<void> {
  const read = await askAndRead('links');
  if (!read) return;
  const { links, replaced = [] } = read;
  const first = links[0] ?? replaced[0];
  if (!first)
    return notify(
      read.replaced
        ? 'The contents lines already have these links.'
        : 'The contents lines already have links. To change them, choose Replace existing links.',
    );
  const { content } = present();
  const rest = replaced.length ? removeLinks(content, replaced) : { links: content.links };
  edit('Link TOC Lines', { ...rest, links: [...rest.links, ...links] });
  // The owner password may be wanted first.
  if (present().content === content) return;
  jumpTo({ page: first.page, fit: 'XYZ' });
  selectLinks(links);
  // There, Delete removes them rather than the selected items.
  focusById('content-view');
  const unsure = flatten(read.proposal.outline).filter(({ item }) => isAboutPage(item)).length;
  const warning = unsure ? ` The page of ${count(unsure, 'line')} could not be confirmed.` : '';
  notify(
    `Added ${count(links.length, 'link')}${replaced.length ? ` in place of ${replaced.length}` : ''}.${warning}`,
  );
}
