import { Option, type Command } from 'commander';
import { SOURCES, type Source } from '../../shared/generate/proposal';
import { INDENTATIONS } from '../../shared/generate/settings';
import type { OpenOptions } from '../library/pdf';
import {
  outputPath,
  pdfCommand,
  requiredOutputPath,
  warnAndSave,
  withOutputOptions,
  withPdf,
  type OutputFlags,
} from './files';
import { applyRecipe, describeGenerated, type Recipe } from './recipe';
import { settingsFrom, wholeNumber, withContentsOptions, type SettingFlags } from './settings';
import { counted, print, printJson, say, sayDoubts, showProgress } from './terminal';
import { tuneForShortRun } from './tuning';

interface GenerateFlags extends OpenOptions, OutputFlags, SettingFlags {
  from: Source | 'auto';
  json?: boolean;
  labels?: boolean;
  append?: boolean;
  showOutline?: boolean;
  outDir?: string;
  force?: boolean;
  jobs?: number;
}

async function generateOne(
  input: string,
  output: string | undefined,
  recipe: Recipe,
  json: boolean,
): Promise<void> {
  tuneForShortRun();
  await withPdf(input, recipe.open, async (pdf) => {
    const generated = await applyRecipe(pdf, recipe, { onProgress: showProgress });
    if (output !== undefined) await warnAndSave(pdf, output);
    if (json) printJson(pdf.outline);
    else if (output === undefined) print((await pdf.export('text')).text);
    say(`${input}: ${describeGenerated(generated)}`);
    if (recipe.generate.labels && pdf.pageLabels.length === 0)
      say('The printed numbering could not be worked out, so there are no page labels.');
    if (!json) sayDoubts(pdf.outline);
  });
}

async function generate(
  inputs: [string, ...string[]],
  flags: GenerateFlags,
  command: Command,
): Promise<void> {
  const { from, labels, append, password, ocrLanguage, outDir, json = false, showOutline = false } = flags;
  const isBatch = outDir !== undefined || inputs.length > 1;
  if (isBatch && (json || (outDir === undefined && !flags.inPlace)))
    command.error('error: several files need --out-dir or --in-place, and take neither -o nor --json');
  const output = isBatch ? undefined : outputPath(command, inputs[0], flags);
  const recipe = {
    open: { password, ocrLanguage },
    generate: { from, labels, append, ...(await settingsFrom(flags)) },
    showOutline,
  };
  if (!isBatch) return generateOne(inputs[0], output, recipe, json);
  const { runBatch } = await import('./batch');
  const allDone = await runBatch(inputs, recipe, {
    outDir,
    threads: flags.jobs,
    skipOutlined: !flags.force && !append,
  });
  if (!allDone) process.exitCode = 1;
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
  withContentsOptions(withOutputOptions(command))
    .addOption(new Option('--indentation <rule>', 'how to nest the contents').choices(INDENTATIONS))
    .option('--depth <levels>', 'the deepest level of headings to take', wholeNumber(1))
    .option('--subheadings', 'also take the headings of the body that the contents leave out')
    .option('--title-item', 'make an item of the title of the contents')
    .option('--append', 'add to the present outline instead of replacing it')
    .option('--labels', 'also write the printed numbering as page labels')
    .option('--show-outline', 'have readers show the outline when the PDF opens')
    .addOption(
      new Option('--out-dir <folder>', 'write each file into this folder').conflicts(['output', 'inPlace']),
    )
    .option('--force', 'in a batch, also do the files that already have an outline')
    .option('--jobs <n>', 'files to work on at once (default: one per core)', wholeNumber(1))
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
