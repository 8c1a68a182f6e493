import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testFolder } from '../builders/folder';
import { CLI, ROOT, SAMPLE } from '../builders/launch';

const blocksOf = (page) =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w+)\r?\n(.*?)^```/gms)].map(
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

test.each(['docs/command-line.md', 'README.md'])('every dogear command in %s succeeds, in order', (page) => {
  const folder = userFolder();
  const scripts = blocksOf(page).filter(
    ({ language, code }) => language === 'sh' && code.includes('dogear '),
  );
  expect(scripts.length).toBeGreaterThan(0);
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
