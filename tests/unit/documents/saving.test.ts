import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
} from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Engine } from '../../../electron/documents/engine';
import { writeSafely } from '../../../electron/documents/safe-write';
import { openPdf } from '../../../electron/index';
import { LIMITS } from '../../../shared/limits';
import { createItem } from '../../../shared/outline/model';
import { testFolder } from '../../builders/folder';
import { CLI } from '../../builders/launch';
import { buildPdf } from '../../builders/pdf';
import { outlineRows } from '../../builders/qpdf';

const BOOK = buildPdf({ pages: 30, outline: [{ title: 'Old', page: 1 }] });
const posix = process.platform !== 'win32';

function importInPlace(sabotage, prepare = (_folder) => _folder, launcher = []) {
  const folder = testFolder();
  const [book, outline] = [folder.file('book.pdf', BOOK), folder.file('new.txt', 'New\t2\n')];
  prepare(folder);
  const preload = new URL('sabotage.mjs', import.meta.url).href;
  const [program, ...args] = [
    ...launcher,
    process.execPath,
    '--import',
    preload,
    CLI,
    'import',
    book,
    outline,
    '--in-place',
  ];
  const run = spawnSync(program, args, { env: { ...process.env, SABOTAGE: sabotage }, encoding: 'utf8' });
  chmodSync(folder.root, 0o700);
  return { ...run, bytes: readFileSync(book), files: readdirSync(folder.root).sort() };
}

describe('the file is always the whole old one or the whole new one', () => {
  test('when the process is killed at any step', () => {
    const whole = importInPlace('kill:0').bytes;
    expect(outlineRows(whole)[0].title).toBe('New');
    const outcomes = [];
    for (let step = 1, run; (run = importInPlace(`kill:${step}`)).status !== 0; step++) {
      outcomes.push(run.bytes.equals(BOOK) ? 'old' : run.bytes.equals(whole) ? 'new' : 'broken');
      expect(step).toBeLessThan(20);
    }
    // Create, set the mode, write twice, flush, read back and rename; then the folder is flushed.
    expect(outcomes.join(' ')).toMatch(/^(old ){7}new( new)?$/);
  });

  test.each([1, 3, 4, 5])('when the disk is full at step %i', (step) => {
    const run = importInPlace(`full:${step}`);
    expect(run).toMatchObject({ status: 1, bytes: BOOK, files: ['book.pdf', 'new.txt'] });
    expect(run.stderr).toMatch(/^dogear: .*book\.pdf cannot be saved: the disk is full\.\n$/);
  });

  test.runIf(posix)('when the system itself refuses more bytes', () => {
    const run = importInPlace('kill:0', undefined, ['sh', '-c', 'ulimit -f 2; exec "$@"', 'sh']);
    expect(run).toMatchObject({ status: 1, bytes: BOOK, files: ['book.pdf', 'new.txt'] });
    expect(run.stderr).toContain('too large for the disk');
  });

  test.runIf(posix)('in a read-only folder', () => {
    const run = importInPlace('unprivileged:1', (folder) => chmodSync(folder.root, 0o555));
    expect(run).toMatchObject({ status: 1, bytes: BOOK });
    expect(run.stderr).toContain('cannot be saved: permission is denied');
  });

  test('when the outline does not read back', async () => {
    const folder = testFolder();
    const path = folder.file('book.pdf', BOOK);
    const engine = new Engine({ bytes: BOOK, name: 'book.pdf' });
    const verify = (saved) => engine.verify({ saved, outline: [createItem({ title: 'Never written' })] });
    await expect(
      writeSafely(path, { name: 'book.pdf', chunks: [BOOK, Buffer.from('\n')], verify }),
    ).rejects.toThrow('did not read back');
    expect(readFileSync(path)).toEqual(BOOK);
    expect(readdirSync(folder.root)).toEqual(['book.pdf']);
  });
});

test.runIf(posix)('a save keeps the mode and follows a symbolic link', async () => {
  const folder = testFolder();
  const real = folder.file('real.pdf', BOOK);
  chmodSync(real, 0o640);
  symlinkSync('real.pdf', folder.path('link.pdf'));
  const pdf = await openPdf(folder.path('link.pdf'));
  pdf.outline.add({ title: 'New' });
  await pdf.save(folder.path('link.pdf'));
  expect(lstatSync(folder.path('link.pdf')).isSymbolicLink()).toBe(true);
  expect(statSync(real).mode & 0o777).toBe(0o640);
  expect(outlineRows(real)).toHaveLength(2);
});

test('a save clears away what a killed one left long ago, and nothing else', async () => {
  const folder = testFolder();
  for (const name of ['.dogear-0a.tmp', 'notes.tmp']) folder.file(name, '');
  const save = () => writeSafely(folder.path('book.pdf'), { name: 'book.pdf', chunks: [BOOK] });
  await save();
  expect(readdirSync(folder.root).sort()).toEqual(['.dogear-0a.tmp', 'book.pdf', 'notes.tmp']);
  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime(Date.now() + 3_600_000);
  await save();
  expect(readdirSync(folder.root).sort()).toEqual(['book.pdf', 'notes.tmp']);
});

test('a file beyond the limit is refused unread', async () => {
  const path = testFolder().file('huge.pdf', BOOK);
  truncateSync(path, LIMITS.fileBytes + 1);
  await expect(openPdf(path)).rejects.toThrow("huge.pdf is larger than 1 GiB, which is Dogear's limit.");
});
