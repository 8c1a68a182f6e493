import { Option, type Command } from 'commander';
import { SOURCES, type Source } from '../../shared/generate/proposal';
import { INDENTATIONS } from '../../shared/generate/settings';
import type { OpenOptions } from '../library/pdf';
import {
  type BatchFlags,
  isBatch,
  outputPath,
  pdfCommand,
  requiredOutputPath,
  warnAndSave,
  withBatchOptions,
  withOutputOptions,
  withPdf,
  type OutputFlags,
} from './files';
import { applyRecipe, type Recipe } from './recipe';
import {
  openLevelOption,
  settingsFrom,
  wholeNumber,
  withContentsOptions,
  type SettingFlags,
} from './settings';
import { counted, print, printJson, say, sayDoubts, showProgress } from './terminal';
import { tuneForShortRun } from '../tuning';

interface GenerateFlags extends OpenOptions, BatchFlags, SettingFlags {
  from: Source | 'auto';
  json?: boolean;
  labels?: boolean;
  append?: boolean;
  showOutline?: boolean;
  openLevel?: number;
  force?: boolean;
}

async function generateOne(
  input: string,
  output: string | undefined,
  recipe: Recipe,
  { json, labels }: GenerateFlags,
): Promise<void> {
  tuneForShortRun();
  await withPdf(input, recipe.open, async (pdf) => {
    const summary = await applyRecipe(pdf, recipe, { onProgress: showProgress });
    if (output !== undefined) await warnAndSave(pdf, output);
    if (json) printJson(pdf.outline);
    else if (output === undefined) print((await pdf.export('text')).text);
    say(`${input}: ${summary}`);
    if (labels && pdf.pageLabels.length === 0)
      say('The printed numbering could not be worked out, so there are no page labels.');
    if (!json) sayDoubts(pdf.outline);
  });
}

async function generate(
  inputs: [string, ...string[]],
  flags: GenerateFlags,
  command: Command,
): Promise<void> {
  const { from, labels, append, openLevel, password, ocrLanguage, json = false, showOutline = false } = flags;
  const batch = isBatch(command, inputs, flags);
  if (batch && json) command.error('error: --json takes one file, and no --out-dir');
  const output = batch ? undefined : outputPath(command, inputs[0], flags);
  const recipe = {
    open: { password, ocrLanguage },
    generate: { from, labels, append, openLevel, ...(await settingsFrom(flags)) },
    showOutline,
  };
  if (!batch) return generateOne(inputs[0], output, recipe, flags);
  const { runBatch } = await import('./batch');
  await runBatch(inputs, recipe, { ...flags, skipOutlined: !flags.force && !append });
}

export function addGenerateCommand(program: Command): void {
  const command = pdfCommand(
    program,
    'generate',
    'create the outline; it is printed unless there is somewhere to write it',
  )
    .argument('<FILE.pdf...>')
    .addOption(new Option('--from <source>', 'what to read').choices(['auto', ...SOURCES]).default('auto'))
    .option('--json', 'print the outline as JSON');
  withContentsOptions(withBatchOptions(command))
    .addOption(new Option('--indentation <rule>', 'how to nest the contents').choices(INDENTATIONS))
    .option('--depth <levels>', 'the deepest level of headings to take', wholeNumber(1))
    .option('--subheadings', 'also take the headings of the body that the contents leave out')
    .option('--title-item', 'make an item of the title of the contents')
    .option('--append', 'add to the present outline instead of replacing it')
    .option('--labels', 'also write the printed numbering as page labels')
    .option('--show-outline', 'have readers show the outline when the PDF opens')
    .addOption(openLevelOption())
    .option('--force', 'in a batch, also do the files that already have an outline')
    .action(generate);
}

export function addLinkCommand(program: Command): void {
  withContentsOptions(withOutputOptions(pdfCommand(program, 'link', 'make the contents lines clickable')))
    .argument('<FILE.pdf>')
    .option('--inset <points>', 'shrink each link at the top and the bottom', wholeNumber(0))
    .action(async (input: string, flags: OpenOptions & OutputFlags & SettingFlags, command: Command) => {
      const output = requiredOutputPath(command, input, flags);
      const { contents } = await settingsFrom(flags);
      await withPdf(input, flags, async (pdf) => {
        const count = await pdf.link({ contents, onProgress: showProgress });
        await warnAndSave(pdf, output);
        say(`${output}: ${counted(count, 'link')} added.`);
      });
    });
}
