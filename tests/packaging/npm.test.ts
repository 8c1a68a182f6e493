import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { testFolder } from '../builders/folder';
import { launchBrowserHost, ROOT, SAMPLE } from '../builders/launch';

const SCRIPT = `
import { Fit, openPdf, replaceAll, type OutlineItem } from 'dogear';

const pdf = await openPdf(${JSON.stringify(SAMPLE)});
await pdf.generate({ signal: AbortSignal.timeout(100_000) });
const item: OutlineItem = pdf.outline.add({ title: 'Plate', page: 9, fit: Fit.fitBox() });
console.log(item.page, replaceAll(['ab'], { find: 'b', replace: 'c', regex: false })[0]);
await pdf.close();
// @ts-expect-error: a page is a number, which shows that the types are real
export const wrong = () => pdf.outline.add({ title: 'Plate', page: '9' });
`;

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

test.each([
  [
    'npm pack',
    (folder) =>
      folder.path(
        run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder.root).trim().split('\n').at(-1),
      ),
  ],
  ['the last commit, through git', () => `git+${pathToFileURL(ROOT)}`],
])('installed from %s, the command, the browser host and the typed library work', async (_name, source) => {
  const folder = testFolder();
  folder.file('package.json', '{ "private": true, "type": "module" }');
  run(folder.root, 'npm', 'install', source(folder));
  const dogear = folder.path('node_modules/.bin/dogear');

  expect(JSON.parse(run(folder.root, dogear, 'generate', SAMPLE, '--json')).items[0].title).toBe('Preface');

  const host = await launchBrowserHost(folder.path('data'), [], dogear);
  const page = await fetch(host.address)
    .then((response) => response.text())
    .finally(host.stop);
  expect(page).toContain('<script type="module"');

  folder.file('script.ts', SCRIPT);
  run(
    folder.root,
    join(ROOT, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'script.ts',
  );
  expect(run(folder.root, process.execPath, 'script.js')).toBe('9 ac\n');

  folder.file('released.mjs', readFileSync(join(ROOT, 'tests/released/program.mjs')));
  const options = '--strict --module nodenext --target es2022 --checkJs --noEmit --skipLibCheck --types node';
  const types = ['--typeRoots', join(ROOT, 'node_modules/@types')];
  run(folder.root, join(ROOT, 'node_modules/.bin/tsc'), ...options.split(' '), ...types, 'released.mjs');
});
