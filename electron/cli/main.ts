#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { toFailure } from '../../shared/errors';
import { errorCode } from '../documents/disk';
import { addAssemblyCommands } from './assembly';
import { addCheckCommand } from './check';
import { addEditCommand } from './edit';
import { addEditorCommand } from './editor';
import { addGenerateCommand, addLinkCommand } from './generate';
import { addLanguagesCommand } from './languages';
import { addOutlineCommands } from './outline';
import { say } from './terminal';

const [FAILED, WRONG_USAGE] = [1, 2];

// A reader such as `head` may stop listening.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

const program = new Command('dogear')
  .description(`${manifest.description}.`)
  .version(manifest.version)
  .enablePositionalOptions()
  .showHelpAfterError('Add --help for usage.')
  .addHelpText(
    'after',
    '\nExit codes: 0 done, 1 failed, 2 wrong usage. The input changes only with --in-place.',
  )
  .exitOverride();
addGenerateCommand(program);
addOutlineCommands(program);
addCheckCommand(program);
addEditCommand(program);
addLinkCommand(program);
addAssemblyCommands(program);
addLanguagesCommand(program);
addEditorCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && WRONG_USAGE;
  else {
    const { code, message } = toFailure(error);
    const hint = code === 'password' || code === 'permission' ? ' Give it with --password.' : '';
    say(
      `dogear: ${message.replace(/\s*\n\s*/g, ' ')}${process.argv.some((word) => word.startsWith('--password')) ? '' : hint}`,
    );
    process.exitCode = FAILED;
  }
}
