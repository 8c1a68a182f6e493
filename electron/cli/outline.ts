import { buffer } from 'node:stream/consumers';
import { Option, type Command } from 'commander';
import { DogearError } from '../../shared/errors';
import type { Replacement } from '../../shared/find';
import { EXPORT_NAMES, FORMAT_NAMES, type FormatName } from '../../shared/formats/names';
import { readSnapshot } from '../documents/disk';
import type { ImportOptions, OpenOptions } from '../library/pdf';
import {
  pdfCommand,
  requiredOutputPath,
  warnAndSave,
  withOutputOptions,
  withPdf,
  type OutputFlags,
} from './files';
import { openLevelOption, wholeNumber, withOcrOption } from './settings';
import { counted, itemSummary, print, say, sayDoubts, showProgress } from './terminal';

const formatOption = (description: string, names: readonly string[]): Option =>
  new Option('--format <format>', description).choices(names);

function exportOutline(input: string, flags: OpenOptions & { format: FormatName }): Promise<void> {
  return withPdf(input, flags, async (pdf) => {
    const { text, losses } = await pdf.export(flags.format);
    print(text);
    [...pdf.readWarnings, ...losses].forEach((message) => say(message));
  });
}

async function importOutline(
  input: string,
  outline: string,
  flags: OpenOptions & OutputFlags & ImportOptions & { outlinePassword?: string },
  command: Command,
): Promise<void> {
  const output = requiredOutputPath(command, input, flags);
  const { format, numbers, encoding, offset, append, openLevel, outlinePassword } = flags;
  const bytes =
    outline === '-' ? await buffer(process.stdin) : (await readSnapshot(outline, outline)).bytes.slice();
  await withPdf(input, flags, async (pdf) => {
    const imported = await pdf
      .import(bytes, {
        format,
        numbers,
        encoding,
        offset,
        append,
        openLevel,
        password: outlinePassword,
        onProgress: showProgress,
      })
      .catch((error: unknown) => {
        if (!(error instanceof DogearError)) throw error;
        // The general hint would name --password, which is for the other file.
        if (error.code === 'password')
          throw new DogearError('invalid', `${outline}: ${error.message} Give it with --outline-password.`);
        throw new DogearError(error.code, `${outline}: ${error.message}`);
      });
    await warnAndSave(pdf, output);
    say(`${output}: ${itemSummary(imported, `read as ${imported.format}`)}`);
    sayDoubts(pdf.outline);
  });
}

function replace(
  input: string,
  flags: OpenOptions & OutputFlags & Replacement & { with: string; ignoreCase?: boolean },
  command: Command,
): Promise<void> {
  const output = requiredOutputPath(command, input, flags);
  return withPdf(input, flags, async (pdf) => {
    const count = await pdf.replace({
      find: flags.find,
      replace: flags.with,
      regex: flags.regex,
      matchCase: !flags.ignoreCase,
    });
    await warnAndSave(pdf, output);
    say(`${output}: ${counted(count, 'title')} changed.`);
  });
}

/** The commands that work on the outline a PDF has. */
export function addOutlineCommands(program: Command): void {
  pdfCommand(program, 'export', 'print the outline')
    .argument('<FILE.pdf>')
    .addOption(formatOption('the format to print', EXPORT_NAMES).default('json'))
    .action(exportOutline);

  withOcrOption(withOutputOptions(pdfCommand(program, 'import', 'take the outline from a file')))
    .argument('<FILE.pdf>')
    .argument('<OUTLINE>', 'an outline file or another PDF, or - for standard input')
    .addOption(formatOption('the format, if it is not to be detected', FORMAT_NAMES))
    .addOption(
      new Option('--numbers <kind>', 'which page numbers the file holds (default: physical)').choices([
        'physical',
        'printed',
      ]),
    )
    .option('--offset <n>', "physical page minus the file's number", wholeNumber())
    .option('--encoding <name>', 'the text encoding, if it is not to be detected')
    .option('--append', 'add to the present outline instead of replacing it')
    .addOption(openLevelOption())
    .option('--outline-password <password>', 'the password of a PDF that is the outline file')
    .action(importOutline);

  withOutputOptions(pdfCommand(program, 'replace', 'find and replace in the titles'))
    .argument('<FILE.pdf>')
    .requiredOption('--find <text>', 'what to find')
    .requiredOption('--with <text>', 'what to put there')
    .option('--regex', 'take --find as an ICU regular expression, and --with as a template')
    .option('--ignore-case', 'match either case')
    .action(replace);
}
