import type { Command } from 'commander';
import { LANGUAGES } from '../../shared/recognition';
import { print, say, showProgress } from './terminal';

async function list(): Promise<void> {
  const { installedLanguages } = await import('../pdf/ocr/languages/installed');
  const installed = installedLanguages();
  const others = [...installed.keys()].filter((code) => !LANGUAGES.some((known) => known.code === code));
  for (const { code, name } of [...LANGUAGES, ...others.map((code) => ({ code, name: '' }))])
    print(
      `${code.padEnd(9)} ${name.padEnd(11)} ${installed.has(code) ? 'installed' : 'can be downloaded'}\n`,
    );
}

async function download(code: string): Promise<void> {
  const { downloadLanguage } = await import('../pdf/ocr/languages/download');
  await downloadLanguage(code, { onProgress: showProgress });
  say(`The data for "${code}" is installed.`);
}

export function addLanguagesCommand(program: Command): void {
  program
    .command('languages')
    .description('list the languages in which scans can be read')
    .option('--download <code>', "fetch a language's data from Tesseract's repository")
    .action((flags: { download?: string }) => (flags.download ? download(flags.download) : list()));
}
