import type { Command } from 'commander';
import type { OpenOptions, OutlineFault } from '../library/pdf';
import {
  type OutputFlags,
  pdfCommand,
  requiredOutputPath,
  warnAndSave,
  withOutputOptions,
  withPdf,
} from './files';
import { withOcrOption } from './settings';
import { counted, print, printable, printJson, say, showProgress } from './terminal';

type CheckFlags = OpenOptions & OutputFlags & { json?: boolean; fix?: boolean };

const toRecords = (faults: readonly OutlineFault[]): object[] =>
  faults.map(({ kind, message, item: { title, page } }) => ({ kind, title, page, message }));

const toLine = ({ kind, message, item }: OutlineFault): string =>
  printable(`${kind}: "${item.title}": ${message}`);

function check(input: string, flags: CheckFlags, command: Command): Promise<void> {
  if (!flags.fix && (flags.output !== undefined || flags.inPlace))
    command.error('error: -o and --in-place go with --fix');
  const output = flags.fix ? requiredOutputPath(command, input, flags) : undefined;
  return withPdf(input, flags, async (pdf) => {
    const control = { onProgress: showProgress };
    const { faults, fixed } = flags.fix
      ? await pdf.fix(control)
      : { faults: await pdf.check(control), fixed: undefined };
    if (output === undefined) pdf.readWarnings.forEach((warning) => say(warning));
    else await warnAndSave(pdf, output);
    if (flags.json) printJson({ faults: toRecords(faults), fixed: fixed && toRecords(fixed) });
    else {
      fixed?.forEach((fault) => say(`fixed ${toLine(fault)}`));
      print(faults.map((fault) => `${toLine(fault)}\n`).join(''));
    }
    const found = `${counted(faults.length, 'fault')} in ${counted([...pdf.outline.walk()].length, 'item')}`;
    say(fixed ? `${output}: ${fixed.length} fixed, which leaves ${found}.` : `${input}: ${found}.`);
    if (faults.length > 0) process.exitCode = 1;
  });
}

export function addCheckCommand(program: Command): void {
  const command = pdfCommand(
    program,
    'check',
    'list the faults of the outline; exits with 1 if there are any',
  )
    .argument('<FILE.pdf>')
    .option('--json', 'print the faults as JSON')
    .option('--fix', 'apply the fixes that the pages confirm, and list the faults that remain');
  withOcrOption(withOutputOptions(command)).action(check);
}
