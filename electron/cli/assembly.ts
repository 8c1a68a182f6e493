import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { type Stretch, TITLE_SOURCES } from '../../shared/assembly';
import { DogearError } from '../../shared/errors';
import {
  addContentsPage,
  type AssemblyOptions,
  type ContentsPageOptions,
  type JoinOptions,
  joinPdfs,
  type SplitOptions,
  splitPdf,
} from '../library/assembly';
import { pdfCommand } from './files';
import { wholeNumber } from './settings';
import { clearProgress, counted, print, printable, say, showProgress } from './terminal';

const HINTS: Record<string, string | undefined> = {
  exists: 'Replace with --force.',
  font: 'Name it with --font.',
};
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Ctrl+C cancels, so that the job can take back what it wrote. A second one ends the process at once. */
async function assembling<Flags, Result>(
  flags: Flags,
  job: (options: Flags & AssemblyOptions) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  for (const signal of SIGNALS) process.once(signal, cancel);
  try {
    return await job({ ...flags, signal: controller.signal, onProgress: showProgress, onWarning: say });
  } catch (error) {
    const hint = error instanceof DogearError && HINTS[error.code];
    throw hint ? new DogearError(error.code, `${error.message} ${hint}`) : error;
  } finally {
    clearProgress();
    for (const signal of SIGNALS) process.off(signal, cancel);
  }
}

const toLine = ({ first, last }: Stretch, name: string): string => `${first}-${last}\t${printable(name)}\n`;

const outcome = (output: string, what: string, { dryRun }: AssemblyOptions): void =>
  say(`${output}: ${what}${dryRun ? '; nothing was written' : ''}.`);

function assemblyCommand(program: Command, name: string, description: string): Command {
  return pdfCommand(program, name, description)
    .option('--decrypt', 'leave the output of an encrypted PDF unencrypted')
    .option('--dry-run', 'say what would be written, and write nothing');
}

export function addAssemblyCommands(program: Command): void {
  assemblyCommand(program, 'split', 'write a PDF for each chapter')
    .argument('<FILE.pdf>')
    .requiredOption('--out-dir <folder>', 'write the files into this folder')
    .option('--level <n>', 'the level of the outline to split at (default: 1)', wholeNumber(1))
    .option('--force', 'replace files of the same names')
    .action(async (input: string, flags: SplitOptions & { outDir: string }) => {
      const { parts } = await assembling(flags, (options) => splitPdf(input, flags.outDir, options));
      print(parts.map((part) => toLine(part, join(flags.outDir, part.name))).join(''));
      outcome(flags.outDir, counted(parts.length, 'file'), flags);
    });

  assemblyCommand(program, 'join', 'make one PDF of several, with an outline item for each')
    .argument('<FILE.pdf...>')
    .requiredOption('-o, --output <OUT.pdf>', 'write the result to this file')
    .addOption(
      new Option('--titles <source>', 'what to title the items from (default: name)').choices(TITLE_SOURCES),
    )
    .option('--flat', 'keep the outlines of the files, but add no item for each')
    .action(async (inputs: string[], flags: JoinOptions & { output: string }) => {
      const { parts } = await assembling(flags, (options) => joinPdfs(inputs, flags.output, options));
      print(parts.map((part) => toLine(part, part.title)).join(''));
      outcome(
        flags.output,
        `${counted(parts.at(-1)?.last ?? 0, 'page')} from ${counted(parts.length, 'file')}`,
        flags,
      );
    });

  assemblyCommand(program, 'contents-page', 'print the outline as contents pages, in a copy of the PDF')
    .argument('<FILE.pdf>')
    .requiredOption('-o, --output <OUT.pdf>', 'write the result to this file')
    .option('--depth <n>', 'how many levels to print (default: all)', wholeNumber(1))
    .option('--before <page>', 'the physical page that follows them (default: 1)', wholeNumber(1))
    .option('--title <text>', 'their heading (default: Contents)')
    .option('--font <file>', 'a TrueType or OpenType font (default: one of the system)')
    .action(async (input: string, flags: ContentsPageOptions & { output: string }) => {
      const { pageCount } = await assembling(flags, (options) =>
        addContentsPage(input, flags.output, options),
      );
      outcome(flags.output, `${counted(pageCount, 'contents page')} before page ${flags.before ?? 1}`, flags);
    });
}
