import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { testFolder } from '../../builders/folder';
import { CLI, SAMPLE } from '../../builders/launch';
import { buildPdf, encrypted, streamObject } from '../../builders/pdf';
import { inspect, outlineRows } from '../../builders/qpdf';

const OUTLINED = buildPdf({
  outline: [{ title: 'Page 1', page: 1, children: [{ title: 'Page 2', page: 2 }] }],
});

function inFolder(files = {}) {
  const folder = testFolder();
  for (const [name, content] of Object.entries({
    'book.pdf': readFileSync(SAMPLE),
    'outlined.pdf': OUTLINED,
    ...files,
  }))
    folder.file(name, content);
  const env = { ...process.env, DOGEAR_DATA: folder.path('.data') };
  const dogear = (line) =>
    spawnSync(process.execPath, [CLI, ...line.split(' ')], {
      cwd: folder.root,
      encoding: 'utf8',
      env,
      timeout: 100_000,
    });
  return { ...folder, dogear };
}

test('generate writes the outline and the labels, and leaves the input alone', () => {
  const { dogear, path } = inFolder();
  const { status, stdout, stderr } = dogear('generate book.pdf --labels --show-outline --json -o out.pdf');
  expect([status, stderr]).toEqual([0, 'book.pdf: 27 items, from the contents.\n']);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    items: [{ title: 'Preface', target: { kind: 'page', page: 4, fit: 'XYZ', zoom: null } }, {}, {}, {}],
  });
  expect(outlineRows(path('out.pdf')).at(-1)).toMatchObject({ title: 'Glossary', page: 15 });
  const { pagelabels, catalog } = inspect(path('out.pdf'));
  expect([pagelabels[0].label['/S'], catalog['/PageMode']]).toEqual(['/r', '/UseOutlines']);
  expect(readFileSync(path('book.pdf'))).toEqual(readFileSync(SAMPLE));
});

test('generate takes a preset, and flags override it', () => {
  const { dogear } = inFolder({ 'flat.json': '{ "contents": { "indentation": "none", "locate": false } }' });
  const items = (flags) =>
    JSON.parse(dogear(`generate book.pdf --json --preset flat.json${flags}`).stdout).items;
  expect(items('')).toHaveLength(27);
  expect(items(' --indentation auto')).toMatchObject([{ target: { page: 4 } }, {}, {}, {}]);
  expect(items('')[0].target.top ?? null).toBeNull();
});

test('export and import lose nothing, and replace changes titles in place', () => {
  const { dogear, file, path } = inFolder({ 'blank.pdf': buildPdf() });
  const exported = dogear('export outlined.pdf').stdout;
  file('outline.json', exported);
  dogear('import blank.pdf outline.json -o out.pdf');
  expect(dogear('export out.pdf').stdout).toBe(exported);
  expect(dogear('replace out.pdf --find p.ge --with Leaf --regex --ignore-case --in-place').stderr).toBe(
    'out.pdf: 2 titles changed.\n',
  );
  expect(outlineRows(path('out.pdf')).map((row) => row.title)).toEqual(['Leaf 1', 'Leaf 2']);
});

test('link adds nothing the second time', () => {
  const { dogear } = inFolder();
  expect(dogear('link book.pdf -o out.pdf').stderr).toMatch(/^out\.pdf: 2[78] links added\.\n$/);
  expect(dogear('link out.pdf --in-place').stderr).toBe('out.pdf: 0 links added.\n');
});

test('check exits with 1 on faults', () => {
  const { dogear } = inFolder({
    'dead.pdf': buildPdf({ outline: [{ title: 'Lost', entries: '/Dest (nowhere)' }] }),
  });
  expect(dogear('check outlined.pdf')).toMatchObject({ status: 0, stdout: '' });
  const { status, stdout } = dogear('check dead.pdf --json');
  expect([status, JSON.parse(stdout).faults]).toMatchObject([
    1,
    [{ kind: 'dead-target', title: 'Lost', page: null }],
  ]);
});

test('a batch skips outlined files, goes on past a bad one and says so', () => {
  const { dogear, path } = inFolder({ 'bad.pdf': 'not one' });
  const { status, stderr } = dogear('generate bad.pdf book.pdf outlined.pdf --out-dir done');
  expect(status).toBe(1);
  expect(stderr).toContain('bad.pdf is not a PDF.');
  expect(stderr).toMatch(/3 files: 1 done, 1 skipped, 1 failed\.\n$/);
  expect(readdirSync(path('done'))).toEqual(['book.pdf']);
  expect(dogear('generate done/book.pdf --out-dir again --force')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 done'),
  });
  expect(dogear('generate book.pdf done/book.pdf --out-dir clash --force').stderr).toContain(
    'is already the output for book.pdf',
  );
});

test('says when it repairs a file or changes a signed one', () => {
  const signed = buildPdf({ catalog: '/AcroForm << /Fields [<< /V << /ByteRange [] >> >>] >>' });
  const { dogear } = inFolder({ 'cut.pdf': signed.subarray(0, signed.indexOf('xref')), 'a.txt': 'A\t1' });
  expect(dogear('import cut.pdf a.txt -o out.pdf').stderr).toMatch(
    /cut\.pdf is damaged; saving rewrites it\.\ncut\.pdf is signed\./,
  );
});

describe('a failure is one line with the file and the cause', () => {
  const files = {
    'empty.pdf': '',
    'text.pdf': 'Dear reader,',
    'ruin.pdf': '%PDF-1.4\n1 0 obj',
    'blank.pdf': buildPdf({ pages: 1, objects: { 1001: streamObject('') } }),
    'far.txt': 'A\t1\nB\t99\n',
    'typo.json': '{ "items": [{ "title": "A", "childern": [] }] }',
    'secret.pdf': encrypted(OUTLINED, 'user', 'owner', ['256', '--modify=none']),
  };
  test.each([
    ['export missing.pdf', /missing\.pdf cannot be read: there is no such file/],
    ['missing.pdf --browser', /missing\.pdf cannot be read/],
    ['export empty.pdf', /empty\.pdf is empty/],
    ['generate text.pdf', /text\.pdf is not a PDF/],
    ['export ruin.pdf', /ruin\.pdf is damaged beyond repair/],
    ['export secret.pdf', /secret\.pdf needs a password/],
    ['export secret.pdf --password guess', /password for secret\.pdf is wrong/],
    [
      'replace secret.pdf --password user --find Page --with x -o out.pdf',
      /secret\.pdf forbid .* owner password/,
    ],
    ['generate blank.pdf -o out.pdf', /found in blank\.pdf; /],
    ['generate book.pdf --pages 90-91 -o out.pdf', /90|book\.pdf/],
    ['import outlined.pdf far.txt -o out.pdf', /far\.txt: Line 2: .*99/],
    ['import outlined.pdf typo.json -o out.pdf', /typo\.json: Item 1: .*childern/],
    ['import outlined.pdf book.pdf -o out.pdf', /book\.pdf: /],
    ['replace outlined.pdf --find ( --with x --regex -o out.pdf', /pattern|parenthes|\(/i],
    ['replace outlined.pdf --find a --with b -o nowhere/out.pdf', /nowhere.out\.pdf cannot be saved/],
  ])('%s', (line, cause) => {
    const { dogear, path } = inFolder(files);
    const { status, stdout, stderr } = dogear(line);
    expect([status, stdout, existsSync(path('out.pdf'))]).toEqual([1, '', false]);
    expect(stderr).toMatch(/^dogear: [^\n]+\n$/);
    expect(stderr).toMatch(cause);
  });
});

test.each([
  'genrate',
  'generate',
  'generate book.pdf --from magic',
  'generate book.pdf --pages 3-1',
  'generate book.pdf -o book.pdf',
  'generate book.pdf outlined.pdf',
  'link book.pdf',
  'export book.pdf --format doc',
  '--nonsense',
])('wrong usage exits with 2: %s', (line) => {
  expect(inFolder().dogear(line)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: /),
  });
});

test.each(['--help', 'generate --help', 'help import'])('%s', (line) => {
  expect(inFolder().dogear(line)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: dogear/),
  });
});
