import { DogearError } from '../../../shared/errors';
import { edit } from '../../document/edit';
import { runCancellable } from '../../document/jobs';
import { present } from '../../document/store';
import { type Placement, placeOutline } from '../../outline/placement';
import { showDialog } from '../../ui/dialogs';
import { notify } from '../../ui/notices';
import { count } from '../../ui/text';
import { jumpTo } from '../../viewer/store';
import { announce } from '../create-outline';
import {
  type ContentsAnswer,
  ContentsDialog,
  NO_CONTENTS,
  type Purpose,
  type Reading,
  readContents,
} from './ContentsDialog';

async function askAndRead(purpose: Purpose): Promise<(Reading & { placement: Placement }) | null> {
  const answer = await showDialog<ContentsAnswer>((close) => (
    <ContentsDialog purpose={purpose} close={close} />
  ));
  if (!answer) return null;
  const reading =
    answer.reading ??
    (await runCancellable('generate', 'Reading the contents', (control) =>
      readContents(purpose, answer.settings, control),
    ));
  if (reading.proposal.outline.length === 0) throw new DogearError('nothing-found', NO_CONTENTS);
  return { ...reading, placement: answer.placement };
}

export async function outlineFromContents(): Promise<void> {
  const read = await askAndRead('outline');
  if (!read) return;
  placeOutline('Create Outline From TOC', read.proposal.outline, read.placement);
  announce(read.proposal);
}

export async function linkContents(): Promise<void> {
  const links = (await askAndRead('links'))?.links;
  if (!links) return;
  const [first] = links;
  if (!first) return notify('The contents lines already have links.');
  edit('Link TOC Lines', { links: [...present().content.links, ...links] });
  jumpTo({ page: first.page, fit: 'XYZ' });
  notify(`Added ${count(links.length, 'link')}.`);
}
