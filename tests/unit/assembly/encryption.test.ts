import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { addContentsPage, joinPdfs, splitPdf } from '../../../electron/index';
import { testFolder } from '../../builders/folder';
import { buildPdf, encrypted } from '../../builders/pdf';
import { drawings } from '../../builders/poppler';
import { complaints, inspect } from '../../builders/qpdf';
import { FONT, items, richBook } from './books';

test.each([
  ['40'],
  ['128', '--use-aes=n'],
  ['128', '--use-aes=y'],
  ['128', '--use-aes=y', '--cleartext-metadata'],
  ['256', '--print=low'],
])('the outputs keep the passwords and permissions of the input: %s %s %s', async (...method) => {
  const { file, path } = testFolder();
  const book = file('book.pdf', encrypted(richBook(), 'user', 'owner', method));
  const options = { password: 'user' };
  await splitPdf(book, path('parts'), options);
  await joinPdfs([buildPdf({ pages: 1 }), book], path('joined.pdf'), options);
  await addContentsPage(book, path('contents.pdf'), { ...options, font: FONT });
  const pages = drawings(book, 'user');
  for (const name of ['parts/02 Flow.pdf', 'joined.pdf', 'contents.pdf']) {
    expect(() => inspect(path(name))).toThrow(/invalid password/);
    expect(inspect(path(name), 'owner').encrypt).toEqual(inspect(book, 'owner').encrypt);
    expect(complaints(path(name), 'user')).toBe('');
    expect(drawings(path(name), 'user').slice(-3)).toEqual(pages.slice(-3));
    expect(items(path(name), 'user').join()).toContain('High');
  }
});

test('assembling needs its permission, and removing restrictions the owner password', async () => {
  const { path } = testFolder();
  const out = path('out.pdf');
  const [forbidding, restricted] = ['--assemble=n', '--print=none'].map((rule) =>
    encrypted(richBook(), '', 'owner', ['256', rule]),
  );
  const refused = { code: 'permission' };
  await expect(splitPdf(forbidding, out)).rejects.toMatchObject(refused);
  await expect(joinPdfs([forbidding], out)).rejects.toMatchObject(refused);
  await expect(addContentsPage(forbidding, out, { font: FONT })).rejects.toMatchObject(refused);
  await expect(joinPdfs([restricted], out, { decrypt: true })).rejects.toMatchObject(refused);
  expect(existsSync(out)).toBe(false);
  await joinPdfs([forbidding], out, { password: 'owner', decrypt: true });
  expect(inspect(out).encrypt.encrypted).toBe(false);
});

test('a join is locked like an input that needs a password, though an earlier one needs none', async () => {
  const out = testFolder().path('out.pdf');
  const inputs = [
    encrypted(buildPdf(), '', 'a'),
    { file: encrypted(buildPdf(), 'secret', 'b', ['128', '--use-aes=y']), password: 'secret', name: 'b.pdf' },
  ];
  expect((await joinPdfs(inputs, out)).warnings).toEqual([expect.stringContaining('permissions of b.pdf')]);
  expect(() => inspect(out)).toThrow(/invalid password/);
  const pages = drawings(out, 'secret');
  expect(pages.slice(3)).toEqual(pages.slice(0, 3));
});
