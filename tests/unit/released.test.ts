// Every later version must pass these. The files in tests/released/0.1.0 were written by that release: add a folder
// for a new release, and change none.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { testFolder } from '../builders/folder';
import { CLI, launchBrowserHost, ROOT } from '../builders/launch';
import { complaints, inspect, outlineRows } from '../builders/qpdf';

const released = (...path) => join(ROOT, 'tests/released/0.1.0', ...path);
const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
const BOOK = released('book.pdf');
const SAVED = released('saved.pdf');

function run(script, args, { status = 0, ...options } = {}) {
  const result = spawnSync(process.execPath, [script, ...args], { encoding: 'utf8', ...options });
  expect(result.status, result.stderr).toBe(status);
  return result.stdout;
}
const dogear = (args, options?) => run(CLI, args, options);
const rowsOf = (pdf) => outlineRows(pdf).map(({ depth, title, page }) => [depth, title, page]);

test('a program written against the library prints what it did', () => {
  const printed = run(join(ROOT, 'tests/released/program.mjs'), [BOOK, testFolder().path('out.pdf')]);
  expect(printed).toBe(readFileSync(released('program.txt'), 'utf8'));
});

test.each(readdirSync(released('exports')))('an export as %s is detected and imported', (format) => {
  const out = testFolder().path('out.pdf');
  dogear(['import', BOOK, released('exports', format), '-o', out]);
  expect(rowsOf(out)).toEqual(rowsOf(SAVED).slice(0, 4));
  expect(dogear(['export', out, '--format', format])).toContain('Glossary');
});

test('a saved PDF reads as it did, and its outline JSON imports whole', () => {
  const out = testFolder().path('out.pdf');
  dogear(['import', BOOK, released('outline.json'), '-o', out]);
  for (const pdf of [SAVED, out])
    expect(JSON.parse(dogear(['export', pdf])).items).toEqual(json(released('outline.json')).items);
});

test('a saved PDF takes another save, and keeps its labels and links', () => {
  const path = testFolder().file('book.pdf', readFileSync(SAVED));
  dogear([
    'replace',
    path,
    '--find',
    'gloss(\\w+)',
    '--with',
    'Di$1',
    '--regex',
    '--ignore-case',
    '--in-place',
  ]);
  const rest = (pdf) => {
    const { pagelabels, pages, object } = inspect(pdf);
    return [pagelabels, object(pages[2].object)['/Annots']];
  };
  expect(rowsOf(path)[3]).toEqual([0, 'Diary', 15]);
  expect(rest(path)).toEqual(rest(SAVED));
  expect(complaints(path)).toBe('');
});

describe('the commands and their flags', () => {
  const words = (text) => text.split(' ');
  const CONTENTS = words('--pages 3-3 --box 0,0,600,800 --offset 4 --no-smart-lines');

  test('generate', () => {
    const out = testFolder().path('out.pdf');
    const flags = words(
      '--from contents --indentation numbering --append --labels --show-outline --no-locate --password none',
    );
    dogear(['generate', SAVED, ...CONTENTS, ...flags, '--output', out]);
    expect(rowsOf(out).slice(0, 6)).toEqual(rowsOf(SAVED));
    expect(rowsOf(out)).toContainEqual([expect.any(Number), '1 The Folded Corner', 6]);
    const { items } = JSON.parse(dogear(['generate', BOOK, ...words('--from headings --depth 1 --json')]));
    expect(items.length).toBeGreaterThan(1);
    expect(items.flatMap(({ children = [] }) => children)).toEqual([]);
    expect(dogear(['generate', '--help'])).toContain('--ocr-language');
  });

  test('generate, for many files', () => {
    const folder = testFolder();
    dogear(['generate', BOOK, SAVED, '--out-dir', folder.root, '--jobs', '1', '--force']);
    for (const name of ['book.pdf', 'saved.pdf']) expect(rowsOf(folder.path(name))[0][1]).toBe('Preface');
  });

  test('a preset, as a file and by its name in the settings', () => {
    const data = testFolder().path('data');
    cpSync(released('data'), data, { recursive: true });
    for (const preset of [released('preset.json'), 'Parts'])
      expect(
        dogear(['generate', BOOK, '--preset', preset], { env: { ...process.env, DOGEAR_DATA: data } }),
      ).toMatch(/^I On Paper\t5$/m);
  });

  test('import, link and check, and the exit codes', () => {
    const out = testFolder().path('out.pdf');
    const flags = words('- --format text --numbers printed --encoding utf-8 --append');
    dogear(['import', BOOK, ...flags, '-o', out], { input: 'Preface ... iv\n' });
    expect(rowsOf(out)).toEqual([[0, 'Preface', 4]]);
    dogear(['link', out, ...CONTENTS, '--inset', '2', '--in-place']);
    const { pages, object } = inspect(out);
    expect(object(pages[2].object)['/Annots'].length).toBeGreaterThan(5);
    dogear(['check', out]);
    expect(JSON.parse(dogear(['check', SAVED, '--json'], { status: 1 })).faults).toContainEqual(
      expect.objectContaining({
        kind: 'title-not-found',
        title: '1.1 Corners (folded)',
        page: 7,
        message: expect.any(String),
      }),
    );
    dogear(['export', released('locked.pdf')], { status: 1 });
    dogear(['replace', BOOK], { status: 2 });
  });
});

test.each([
  ['book.pdf', undefined],
  ['locked.pdf', 'secret'],
])(
  "the settings and the unsaved edits of %s come back, by the browser host's routes",
  async (name, password) => {
    const folder = testFolder();
    const path = folder.file(name, readFileSync(released(name)));
    const records = readdirSync(released('data/recovery')).map((file) =>
      json(released('data/recovery', file)),
    );
    // A record is filed under its document's path, which is another on each run.
    mkdirSync(folder.path('data/recovery'), { recursive: true });
    cpSync(released('data/settings.json'), folder.path('data/settings.json'));
    writeFileSync(
      folder.path(`data/recovery/${createHash('sha256').update(path).digest('hex').slice(0, 32)}.json`),
      JSON.stringify({ ...records.find((record) => basename(record.path) === name), path }),
    );

    const host = await launchBrowserHost(folder.path('data'));
    onTestFinished(() => host.stop());
    async function post(route, params) {
      const request = { method: 'POST', headers: { 'x-dogear-window': 'one' }, body: JSON.stringify(params) };
      const lines = await (await fetch(`${host.address}api/${route}`, request)).text();
      return JSON.parse(lines.trim().split('\n').at(-1)).result;
    }

    const { preferences, recoverable } = await post('start', {});
    expect(preferences).toMatchObject(json(released('data/settings.json')).preferences);
    const { id: document } = await post('open', { file: recoverable[0].id, password });
    const content = await post('recovered', { document });
    expect(content).toMatchObject(records.find((record) => record.content).content);
    await post('save', { document, content, saveAs: false, overwrite: false });
    expect(outlineRows(path, password).map(({ title }) => title)).toEqual(['Unsaved', 'Child']);
  },
);
