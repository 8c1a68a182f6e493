import { buffer } from 'node:stream/consumers';
import { Option, type Command } from 'commander';
import { DogearError } from '../../shared/errors';
import type { Replacement } from '../../shared/find';
import { FORMAT_NAMES, type FormatName } from '../../shared/formats/names';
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
import { counted, itemSummary, print, printable, printJson, say, sayDoubts, showProgress } from './terminal';

const formatOption = (description: string): Option =>
  new Option('--format <format>', description).choices(FORMAT_NAMES);

function exportOutline(input: string, flags: OpenOptions & { format: FormatName }): Promise<void> {
  return withPdf(input, flags, async (pdf) => {
    const { text, losses } = await pdf.export(flags.format);
    print(text);
    losses.forEach((loss) => say(loss));
  });
}

async function importOutline(
  input: string,
  outline: string,
  flags: OpenOptions & OutputFlags & ImportOptions,
  command: Command,
): Promise<void> {
  const output = requiredOutputPath(command, input, flags);
  const { format, numbers, encoding, append } = flags;
  const bytes =
    outline === '-' ? await buffer(process.stdin) : (await readSnapshot(outline, outline)).bytes.slice();
  await withPdf(input, flags, async (pdf) => {
    const imported = await pdf
      .import(bytes, { format, numbers, encoding, append, onProgress: showProgress })
      .catch((error: unknown) => {
        throw error instanceof DogearError
          ? new DogearError(error.code, `${outline}: ${error.message}`)
          : error;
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

function check(input: string, flags: OpenOptions & { json?: boolean }): Promise<void> {
  return withPdf(input, flags, async (pdf) => {
    const found = await pdf.check({ onProgress: showProgress });
    const faults = found.map(({ kind, message, item: { title, page } }) => ({ kind, title, page, message }));
    if (flags.json) printJson({ faults });
    else
      print(
        faults
          .map(({ kind, title, message }) => `${printable(`${kind}: "${title}": ${message}`)}\n`)
          .join(''),
      );
    say(
      `${input}: ${counted(faults.length, 'fault')} in ${counted([...pdf.outline.walk()].length, 'item')}.`,
    );
    if (faults.length > 0) process.exitCode = 1;
  });
}

/** The commands that work on the outline a PDF has. */
export function addOutlineCommands(program: Command): void {
  pdfCommand(program, 'export', 'print the outline')
    .argument('<FILE.pdf>')
    .addOption(formatOption('the format to print').default('json'))
    .action(exportOutline);

  withOutputOptions(pdfCommand(program, 'import', 'take the outline from a file'))
    .argument('<FILE.pdf>')
    .argument('<OUTLINE>', 'an outline file, or - for standard input')
    .addOption(formatOption('the format, if it is not to be detected'))
    .addOption(
      new Option('--numbers <kind>', 'which page numbers the file holds (default: physical)').choices([
        'physical',
        'printed',
      ]),
    )
    .option('--encoding <name>', 'the text encoding, if it is not to be detected')
    .option('--append', 'add to the present outline instead of replacing it')
    .action(importOutline);

  withOutputOptions(pdfCommand(program, 'replace', 'find and replace in the titles'))
    .argument('<FILE.pdf>')
    .requiredOption('--find <text>', 'what to find')
    .requiredOption('--with <text>', 'what to put there')
    .option('--regex', 'take --find as an ICU regular expression, and --with as a template')
    .option('--ignore-case', 'match either case')
    .action(replace);

  pdfCommand(program, 'check', 'list the faults of the outline; exits with 1 if there are any')
    .argument('<FILE.pdf>')
    .option('--json', 'print the faults as JSON')
    .option('--ocr-language <file>', 'Tesseract data for scans that are not in English')
    .action(check);
}
