import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SAMPLE } from '../../builders/launch';
import { buildPdf, encrypted, streamObject } from '../../builders/pdf';
import { inspect, outlineRows } from '../../builders/qpdf';
import { inFolder, OUTLINED } from './in-folder';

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

test('check --fix saves what the pages confirm, and lists the rest', () => {
  const { dogear, path } = inFolder({ 'toc.txt': 'Nowhere to be found\t2\nGlossary\t14\n' });
  dogear('import book.pdf toc.txt -o faulty.pdf');
  const { status, stdout } = dogear('check faulty.pdf --fix --json -o out.pdf');
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { fixed: [{ title: 'Glossary' }], faults: [{ title: 'Nowhere to be found' }] },
  ]);
  expect(outlineRows(path('out.pdf')).map(({ page }) => page)).toEqual([2, 15]);
});

test('export warns of an outline that is partly unreadable', () => {
  const ruined = buildPdf({
    catalog: '/Outlines 10 0 R',
    objects: { 10: '<< /First 11 0 R >>', 11: '<< /Title (A) /Next 12 0 R >>', 12: 'ruin' },
  });
  expect(inFolder({ 'ruined.pdf': ruined }).dogear('export ruined.pdf').stderr).toMatch(/could not be read/);
});

test('import takes an offset, and both it and generate open to a level', () => {
  const { dogear, path } = inFolder({ 'toc.txt': 'A 1\n  B 2\n    C 3' });
  const opened = () => outlineRows(path('out.pdf')).filter(({ raw }) => raw['/Count'] > 0);
  dogear('import book.pdf toc.txt --offset 4 --open-level 2 -o out.pdf');
  expect(opened()).toMatchObject([{ title: 'A', page: 5 }]);
  dogear('generate book.pdf --open-level 1 -o out.pdf');
  expect(opened()).toEqual([]);
  dogear('generate book.pdf --open-level 2 -o out.pdf');
  expect(opened().map(({ depth }) => depth)).toEqual([0, 0]);
});

test('edit makes several changes to many files, or removes their outlines', () => {
  const outline = [
    { title: 'LATE', page: 2, closed: true, children: [{ title: 'LATER', page: 2 }] },
    { title: 'EARLY', page: 2 },
  ];
  const { dogear, path } = inFolder({ 'a.pdf': buildPdf({ outline }), 'b.pdf': buildPdf({ outline }) });
  const edits = '--shift -1 --starting-at EARLY --sort --case title --keep-zoom --open-level all';
  expect(dogear(`edit a.pdf b.pdf ${edits} --out-dir done`).stderr).toContain('b.pdf: 3 of 3 items changed.');
  expect(outlineRows(path('done/b.pdf'))).toMatchObject([
    { title: 'Early', page: 1, view: ['/XYZ', 0, 792, null] },
    { title: 'Late', page: 2, open: true },
    { title: 'Later', depth: 1 },
  ]);
  dogear('edit a.pdf --fit FitH --in-place');
  expect(outlineRows(path('a.pdf'))[0].view).toEqual(['/FitH', 792]);
  expect(dogear('edit a.pdf --remove --in-place').stderr).toBe('a.pdf: 3 items removed.\n');
  expect(outlineRows(path('a.pdf'))).toEqual([]);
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
    /cut\.pdf is signed\..*\n.*cut\.pdf is damaged; saving rewrites it\./,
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
    ['import outlined.pdf book.pdf -o out.pdf', /book\.pdf: There is no outline/],
    ['import book.pdf secret.pdf -o out.pdf', /Give it with --outline-password\.$/m],
    ['import blank.pdf far.txt --numbers printed --offset 0 -o out.pdf', /Line 2: page 99/],
    ['edit outlined.pdf --shift 2 -o out.pdf', /Page 2 would become 4/],
    ['edit outlined.pdf --shift 1 --starting-at None -o out.pdf', /no item titled "None"/],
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
  'export book.pdf --format mutool',
  'check book.pdf --fix',
  'edit outlined.pdf -o out.pdf',
  'edit outlined.pdf --remove --sort -o out.pdf',
  'edit outlined.pdf --sort --starting-at A -o out.pdf',
  'edit book.pdf outlined.pdf --sort',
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
