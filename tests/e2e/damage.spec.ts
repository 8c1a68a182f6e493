import { buildPdf, pageRef, throughQpdf } from '../builders/pdf';
import { outlineRows } from '../builders/qpdf';
import { expect, test } from './app';
import { button, field, notice, openBook, outlineOf, select, sheet } from './window';

for (const [spelling, typed, stored] of [
  ['PDFDocEncoding', 'cœur€', '639c7572a0'],
  ['UTF-8', 'пароль', Buffer.from('пароль').toString('hex')],
]) {
  const locked = () =>
    throughQpdf(
      buildPdf(),
      '--password-mode=hex-bytes',
      '--encrypt',
      stored,
      '6f',
      '128',
      '--use-aes=y',
      '--',
    );

  test(`the pages show after a password in ${spelling}, typed or from the command line`, async ({ app }) => {
    const { page, path } = await app.open(locked());
    await field(page, 'Password').fill(typed);
    await page.keyboard.press('Enter');
    await expect(sheet(page, 1).getByText('Page 1')).toBeVisible();
    await app.kill();
    await expect(sheet(await app.launch(path, typed), 1).getByText('Page 1')).toBeVisible();
  });
}

for (const [title, spec] of Object.entries({
  'Part of the outline could not be read': {
    outline: [...outlineOf('A B'), { title: 'C', entries: '/First 20 0 R' }],
    objects: { 20: 'ruin' },
  },
  // pdf.js believes /Count.
  'The pages of this document are in doubt': {
    outline: outlineOf('A B'),
    objects: { 2: `<< /Type /Pages /Kids [${[1, 2, 3].map(pageRef).join(' ')}] /Count 2 >>` },
  },
  'This document has usage rights': { outline: outlineOf('A B'), catalog: '/Perms << /UR3 << >> >>' },
}))
  test(`before the first save: ${title}`, async ({ app }) => {
    const { page, path } = await openBook(app, spec);
    await expect(sheet(page, 1).locator('canvas').first()).toBeVisible();
    await select(page, 'B');
    await page.keyboard.press('Tab');
    await button(page, 'Save').click();
    const warning = page.getByRole('dialog', { name: title });
    await expect(warning).toContainText('book.pdf');
    expect(outlineRows(path)[1].depth).toBe(0);
    await button(warning, 'Save Anyway').click();
    await expect(notice(page)).toContainText('Saved');
    expect(outlineRows(path)[1].depth).toBe(1);
  });
