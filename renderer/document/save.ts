import type { Saved } from '../../shared/contract/host';
import type { Content } from '../../shared/document';
import { toFailure } from '../../shared/errors';
import type { Warning } from '../../shared/warnings';
import { host } from '../host';
import { ask } from '../ui/dialogs';
import { commitDraft } from '../ui/focus';
import { notify } from '../ui/notices';
import { currentWarnings } from './damage';
import { track } from './jobs';
import { dropRecovery } from './recovery';
import { isEdited, openedDocument, present, useDocument } from './store';

/** The window has said these from the start, and a save does them no harm. */
const HARMLESS: readonly Warning['kind'][] = ['repair', 'pages'];

const accepted = new Set<Warning['kind']>();

/** Whether to ask where to save, or null to give up. */
async function warn(warnings: readonly Warning[], saveAs: boolean): Promise<boolean | null> {
  const [gravest] = warnings;
  if (!gravest) return saveAs;
  const inPlace = warnings.every(({ kind }) => kind === 'signed')
    ? (['Save', 'Save a Copy…'] as const)
    : (['Save a Copy…', 'Save Anyway'] as const);
  const choice = await ask({
    title: gravest.title,
    message: warnings.map(({ message }) => message).join(' '),
    choices: saveAs ? ['Save a Copy…'] : inPlace,
  });
  return choice && choice === 'Save a Copy…';
}

async function write(content: Content, saveAs: boolean, overwrite = false): Promise<Saved | null> {
  const { id, file } = openedDocument();
  try {
    return await track({ name: 'save', message: 'Saving' }, () =>
      host.save({ document: id, content, saveAs, overwrite }),
    );
  } catch (error) {
    if (toFailure(error).code !== 'changed-on-disk') throw error;
    const choice = await ask({
      title: 'The file has changed on disk',
      message: `Another program changed “${file.name}” after you opened it. Overwriting it loses those changes.`,
      choices: ['Save a Copy…', 'Overwrite'],
    });
    return choice && write(content, choice !== 'Overwrite', choice === 'Overwrite');
  }
}

/** True once the file is written. */
export async function save(asCopy: boolean): Promise<boolean> {
  const warnings = currentWarnings().filter(({ kind }) => !HARMLESS.includes(kind) && !accepted.has(kind));
  const saveAs = await warn(warnings, asCopy);
  if (saveAs === null) return false;
  const { content } = present();
  const result = await write(content, saveAs);
  if (!result) return false;
  for (const { kind } of warnings) accepted.add(kind);
  useDocument.setState({ saved: content, opened: { ...openedDocument(), file: result.file } });
  const repair = useDocument.getState().traits?.damaged
    ? ' Its damaged cross-reference data was rewritten.'
    : '';
  notify(`${result.downloaded ? 'Downloaded' : 'Saved'} “${result.file.name}”.${repair}`);
  return true;
}

async function mayClose(): Promise<boolean> {
  commitDraft();
  if (!isEdited()) return true;
  const choice = await ask({
    title: `Save the changes to “${openedDocument().file.name}”?`,
    message: 'Your changes will be lost if you don’t save them.',
    choices: ['Save', 'Don’t Save'],
  });
  if (choice === 'Save') return save(false);
  if (choice) await dropRecovery();
  return choice !== null;
}

let isClosing = false;

export async function closeWindow(): Promise<void> {
  if (isClosing) return;
  isClosing = true;
  let agreed = false;
  try {
    agreed = await mayClose();
  } finally {
    isClosing = false;
    if (agreed) host.closeWindow();
    else host.keepWindow();
  }
}
