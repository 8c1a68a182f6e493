import { Option, type Command } from 'commander';
import { FIT_TYPES } from '../../shared/outline/target';
import { LETTER_CASES } from '../library/edits';
import type { OpenOptions } from '../library/pdf';
import {
  type BatchFlags,
  isBatch,
  pdfCommand,
  requiredOutputPath,
  warnAndSave,
  withBatchOptions,
  withPdf,
} from './files';
import { applyRecipe, type Edits } from './recipe';
import { openLevelOption, wholeNumber } from './settings';
import { say } from './terminal';

const CHANGES = ['shift', 'sort', 'case', 'keepZoom', 'fit', 'openLevel'] as const;

async function edit(
  inputs: [string, ...string[]],
  flags: OpenOptions & BatchFlags & Edits,
  command: Command,
): Promise<void> {
  const { password, output, inPlace, outDir, jobs, ...edits } = flags;
  if (edits.startingAt !== undefined && edits.shift === undefined)
    command.error('error: --starting-at goes with --shift');
  if (!edits.remove && CHANGES.every((change) => edits[change] === undefined))
    command.error('error: name an edit, such as --shift 2 or --open-level 1');
  const recipe = { open: { password }, edits };
  if (isBatch(command, inputs, flags)) return (await import('./batch')).runBatch(inputs, recipe, flags);
  const path = requiredOutputPath(command, inputs[0], flags);
  await withPdf(inputs[0], recipe.open, async (pdf) => {
    const summary = await applyRecipe(pdf, recipe, {});
    await warnAndSave(pdf, path);
    say(`${path}: ${summary}`);
  });
}

export function addEditCommand(program: Command): void {
  const command = pdfCommand(program, 'edit', 'change the whole outline: its pages, views, case or order')
    .argument('<FILE.pdf...>')
    .option('--shift <pages>', 'move every target by this many pages', wholeNumber())
    .option('--starting-at <title>', 'shift only this item and all after it')
    .addOption(openLevelOption())
    .option('--keep-zoom', "leave the reader's zoom alone")
    .addOption(
      new Option('--fit <type>', 'show every page this way').choices(FIT_TYPES).conflicts('keepZoom'),
    )
    .addOption(new Option('--case <case>', 'change the case of the titles').choices(LETTER_CASES))
    .option('--sort', 'put the items in page order')
    .addOption(new Option('--remove', 'remove the outline').conflicts([...CHANGES]));
  withBatchOptions(command).action(edit);
}
