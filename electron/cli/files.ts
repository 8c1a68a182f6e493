import { statSync } from 'node:fs';
import { Option, type Command } from 'commander';
import { openPdf } from '../library/open-pdf';
import type { OpenOptions, Pdf } from '../library/pdf';
import { wholeNumber } from './settings';
import { clearProgress, say } from './terminal';

export interface OutputFlags {
  output?: string;
  inPlace?: boolean;
}

export interface BatchFlags extends OutputFlags {
  outDir?: string;
  jobs?: number;
}

export function pdfCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--password <password>', 'the password of an encrypted PDF');
}

export function withOutputOptions(command: Command): Command {
  return command
    .option('-o, --output <OUT.pdf>', 'write the result to this file')
    .addOption(new Option('--in-place', 'change the input itself').conflicts('output'));
}

export function withBatchOptions(command: Command): Command {
  return withOutputOptions(command)
    .addOption(
      new Option('--out-dir <folder>', 'write each file into this folder').conflicts(['output', 'inPlace']),
    )
    .option('--jobs <n>', 'files to work on at once (default: one per core)', wholeNumber(1));
}

export function isBatch(
  command: Command,
  inputs: readonly string[],
  { outDir, inPlace }: BatchFlags,
): boolean {
  if (inputs.length > 1 && outDir === undefined && !inPlace)
    command.error('error: several files need --out-dir or --in-place');
  return outDir !== undefined || inputs.length > 1;
}

export function isSameFile(a: string, b: string): boolean {
  try {
    const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
    return first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}

/** Where the flags say to write, if anywhere. */
export function outputPath(
  command: Command,
  input: string,
  { output, inPlace }: OutputFlags,
): string | undefined {
  if (output !== undefined && isSameFile(input, output))
    command.error(`error: ${output} is the input; use --in-place to change it`);
  return inPlace ? input : output;
}

export function requiredOutputPath(command: Command, input: string, flags: OutputFlags): string {
  return outputPath(command, input, flags) ?? command.error('error: give -o OUT.pdf or --in-place');
}

export async function withPdf<T>(
  path: string,
  options: OpenOptions,
  use: (pdf: Pdf) => Promise<T>,
): Promise<T> {
  const pdf = await openPdf(path, options);
  try {
    return await use(pdf);
  } finally {
    clearProgress();
    await pdf.close();
  }
}

export async function warnAndSave(pdf: Pdf, path: string): Promise<void> {
  pdf.warnings.forEach((warning) => say(warning));
  await pdf.save(path);
}
