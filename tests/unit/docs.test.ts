import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openPdf } from '../../electron/index';
import { testFolder } from '../builders/folder';
import { CLI, ROOT, SAMPLE } from '../builders/launch';
import { scanOf } from '../builders/scan';

const blocksOf = (page) =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w*)\r?\n(.*?)^```/gms)].map(
    ([, language, code]) => ({ language, code }),
  );

/** A user's folder, with Dogear installed and the sample as book.pdf. */
function userFolder() {
  const folder = testFolder();
  copyFileSync(SAMPLE, folder.path('book.pdf'));
  mkdirSync(folder.path('node_modules'));
  symlinkSync(ROOT, folder.path('node_modules/dogear'), 'junction');
  return folder;
}

const libraryExamples = blocksOf('docs/library.md').flatMap(({ language, code }, index, blocks) =>
  language === 'js' ? [[code, blocks[index + 1].code]] : [],
);

test.each(libraryExamples)('library example %# prints what the docs show, and exits', (code, shown) => {
  const folder = userFolder();
  const output = execFileSync(process.execPath, [folder.file('example.mjs', code)], {
    cwd: folder.root,
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: 100_000,
  });
  expect(output.slice(0, shown.length)).toBe(shown);
});

const commandExamples = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => [page, blocksOf(page).filter(({ code }) => /(^|\| )dogear /m.test(code))])
  .filter(([, scripts]) => scripts.length > 0);

test.each(commandExamples)('every dogear command in %s succeeds, in order', async (_page, scripts) => {
  const folder = userFolder();
  const pdf = await openPdf(SAMPLE);
  await pdf.generate();
  await pdf.save(folder.path('outlined.pdf'));
  await pdf.close();
  if (scripts.some(({ code }) => code.includes('scan.pdf'))) {
    // Only the English data is at hand; it stands in for the other language's file.
    const english = createRequire(import.meta.url).resolve(
      '@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz',
    );
    folder.file('deu.traineddata', gunzipSync(readFileSync(english)));
    folder.file('scan.pdf', scanOf(readFileSync(SAMPLE)));
  }
  for (const { code } of scripts) {
    const env = { ...process.env, NODE: process.execPath, CLI, DOGEAR_DATA: folder.path('data') };
    const run = spawnSync('bash', ['-eo', 'pipefail', '-c', `dogear() { "$NODE" "$CLI" "$@"; }\n${code}`], {
      cwd: folder.root,
      env,
      encoding: 'utf8',
    });
    expect(run.status, code + run.stderr).toBe(0);
  }
});
