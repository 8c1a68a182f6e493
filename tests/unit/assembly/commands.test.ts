import { copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inFolder } from '../cli/in-folder';
import { FONT, items, richBook } from './books';

test('split lists its files, says what is lost first, and wants --force to replace them', () => {
  const { dogear } = inFolder({ 'rich.pdf': richBook() });
  const { status, stdout, stderr } = dogear('split rich.pdf --level 2 --out-dir parts');
  expect([status, stdout.replaceAll('\\', '/')]).toEqual([
    0,
    '1-1\tparts/00 Front matter.pdf\n2-3\tparts/01 Low.pdf\n4-5\tparts/02 High.pdf\n6-6\tparts/03 End.pdf\n',
  ]);
  expect(stderr).toMatch(/^The form fields .*\nparts: 4 files\.\n$/);
  expect(dogear('split rich.pdf --level 2 --out-dir parts')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(dogear('split rich.pdf --level 2 --out-dir parts --force').status).toBe(0);
});

test('join and contents-page write their output', () => {
  const { dogear, path } = inFolder();
  copyFileSync(FONT, path('font.ttf'));
  expect(dogear('join outlined.pdf outlined.pdf --flat -o both.pdf').stderr).toBe(
    'both.pdf: 6 pages from 2 files.\n',
  );
  dogear('contents-page both.pdf --depth 1 --before 4 --title Inside --font font.ttf -o out.pdf');
  expect(items(path('out.pdf'))).toEqual(['Page 1@1', '-Page 2@2', 'Page 1@5', '-Page 2@6']);
  expect(dogear('contents-page both.pdf --title 港 --font font.ttf -o out.pdf').stderr).toMatch(
    /"港".*--font/,
  );
  expect(dogear('contents-page both.pdf --before 8 -o out.pdf').stderr).toMatch(/no page 8/);
});

test.each([
  'split book.pdf',
  'split book.pdf --level 0 --out-dir a',
  'join book.pdf',
  'contents-page book.pdf',
])('wrong usage exits with 2: %s', (line) => expect(inFolder().dogear(line).status).toBe(2));
