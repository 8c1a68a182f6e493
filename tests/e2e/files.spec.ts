import { appendFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { buildPdf, encrypted } from '../builders/pdf';
import { complaints, inspect, outlineRows } from '../builders/qpdf';
import { expect, test } from './app';
import {
  button,
  drag,
  expectTree,
  field,
  notice,
  openBook,
  outlineOf,
  pointOn,
  ready,
  row,
  save,
  select,
  sheet,
  statusBar,
} from './window';

const BOOK = buildPdf({ outline: outlineOf('A B') });
const dialog = (page: Page, name: string | RegExp) => page.getByRole('dialog', { name });

async function indentB(page: Page) {
  await select(page, 'B');
  await page.keyboard.press('Tab');
}

test('a file that cannot be opened gets one sentence, and the window stays usable', async ({ app }) => {
  const page = await app.launch();
  const files = {
    'empty.pdf': '',
    'notes.pdf': 'Only some text.',
    'ruin.pdf': '%PDF-1.7\n1 0 obj\n<< /Broken',
  };
  for (const [name, content] of Object.entries(files)) {
    await app.choose(page, app.file(name, content), () => button(page, 'Open…').click());
    await expect(page.getByRole('alert')).toContainText(name);
    await expect(page.getByRole('alert')).toHaveText(/^(?:(?!\. ).)+\.$/);
  }
  await app.choose(page, app.file('good.pdf', BOOK), () => button(page, 'Open…').click());
  await expectTree(page, 'A B');
  await expect(sheet(page, 1).getByText('Page 1')).toBeVisible();
  await expect(page.getByRole('alert')).toBeHidden();
});

test('the empty window offers recent files, and says when one has gone', async ({ app }) => {
  const { path } = await openBook(app, 'A B');
  await app.kill();
  const page = await app.launch();
  const recent = page.getByRole('region', { name: 'Recent files' }).getByRole('button', { name: 'book.pdf' });
  await expect(recent).toBeVisible();
  rmSync(path);
  await recent.click();
  await expect(page.getByRole('alert')).toContainText('book.pdf');
  app.file('book.pdf', BOOK);
  await recent.click();
  await expectTree(page, 'A B');
});

test('a dropped PDF opens', async ({ app }) => {
  const page = await app.launch();
  const [x, y] = await pointOn(page.getByText('Drop a PDF here'));
  const data = { items: [], files: [app.file('dropped.pdf', BOOK)], dragOperationsMask: 1 };
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x, y, data });
  await expectTree(page, 'A B');
});

test('an encrypted file asks for its password until it is right, and stays encrypted', async ({ app }) => {
  const { page, path } = await app.open(encrypted(BOOK, 'sésame', 'owner'));
  await expect(field(page, 'Password')).toBeFocused();
  await page.keyboard.type('wrong\n');
  await expect(dialog(page, 'Password needed').getByRole('alert')).toContainText('book.pdf');
  await page.keyboard.type('sésame\n');
  await expect(sheet(page, 1).getByText('Page 1')).toBeVisible();
  await indentB(page);
  expect((await save(page, path, 'sésame')).sketch).toBe('A(B)');
  expect(inspect(path, 'sésame').encrypt.encrypted).toBe(true);
});

test('a file that forbids changes can be browsed, and edited with the owner password', async ({ app }) => {
  const { page, path } = await app.open(
    encrypted(buildPdf({ outline: outlineOf('A[A1] B') }), '', 'owner', ['256', '--modify=none']),
  );
  await expect(page.getByText('permissions forbid changes to its outline')).toBeVisible();
  await row(page, 'A').locator('.twisty').click();
  await indentB(page);
  await button(dialog(page, 'Owner password needed'), 'Cancel').click();
  await expectTree(page, 'A(A1) B');
  await expect(statusBar(page)).not.toContainText('Edited');

  await indentB(page);
  await expect(field(page, 'Password')).toBeFocused();
  await page.keyboard.type('guess\n');
  await expect(page.getByRole('alert')).toBeVisible();
  await page.keyboard.type('owner\n');
  await expectTree(page, 'A(A1 B)');
  await expect(page.getByText('permissions forbid changes')).toBeHidden();
  expect((await save(page, path)).sketch).toBe('A(A1 B)');
});

test('says that saving rewrites damaged cross-reference data', async ({ app }) => {
  const { page, path } = await app.open(
    Buffer.from(BOOK.toString('latin1').replace(/startxref\n\d+/, 'startxref\n7'), 'latin1'),
  );
  await expect(page.getByText('saving rewrites it')).toBeVisible();
  await indentB(page);
  expect((await save(page, path)).sketch).toBe('A(B)');
  await expect(notice(page)).toContainText('was rewritten');
  expect(complaints(path)).toBe('');
});

for (const [kind, permissions, choice] of [
  ['signed', '', 'Save'],
  ['certified', '/Perms << /DocMDP 11 0 R >>', 'Save Anyway'],
])
  test(`warns before saving a ${kind} document`, async ({ app }) => {
    const reference =
      permissions && '/Reference [<< /TransformMethod /DocMDP /TransformParams << /P 1 >> >>]';
    const { page, path } = await openBook(app, {
      outline: outlineOf('A B'),
      catalog: `/AcroForm << /Fields [10 0 R] /SigFlags 3 >> ${permissions}`,
      objects: {
        10: '<< /FT /Sig /T (Signature) /V 11 0 R >>',
        11: `<< /Type /Sig /ByteRange [0 1 2 3] /Contents <00> ${reference} >>`,
      },
    });
    await indentB(page);
    await button(page, 'Save').click();
    await button(dialog(page, new RegExp(kind)), 'Cancel').click();
    expect(outlineRows(path)[1].depth).toBe(0);
    await button(page, 'Save').click();
    await button(dialog(page, new RegExp(kind)), choice).click();
    await expect(notice(page)).toContainText('Saved');
    expect(outlineRows(path)[1].depth).toBe(1);
  });

test('asks instead of overwriting what another program changed', async ({ app }) => {
  const { page, path } = await openBook(app, 'A B');
  await indentB(page);
  appendFileSync(path, '% theirs\n');
  await button(page, 'Save').click();
  await button(dialog(page, 'The file has changed on disk'), 'Cancel').click();
  await expect(statusBar(page)).toContainText('Edited');
  expect(readFileSync(path, 'latin1')).toMatch(/% theirs\n$/);
  await button(page, 'Save').click();
  await button(page, 'Overwrite').click();
  await expect(notice(page)).toContainText('Saved');
  expect(outlineRows(path)[1].depth).toBe(1);
});

test('Save As leaves the original alone', async ({ app }) => {
  const { page, path } = await app.open(BOOK);
  await indentB(page);
  const copy = await app.saved(page, () => page.keyboard.press('ControlOrMeta+Shift+s'));
  expect(outlineRows(copy)[1].depth).toBe(1);
  expect(readFileSync(path).equals(BOOK)).toBe(true);
});

test('asks before closing with unsaved edits', async ({ app }) => {
  const { page, path } = await openBook(app, 'A B');
  await indentB(page);
  await app.menu(page, 'File', 'Close');
  await button(dialog(page, 'Save the changes to “book.pdf”?'), 'Cancel').click();
  await expectTree(page, 'A(B)');
  await app.menu(page, 'File', 'Close');
  await button(page.getByRole('dialog'), 'Save').click();
  await expect.poll(() => outlineRows(path)[1].depth).toBe(1);
});

test('edits survive a kill and are offered on the next launch', async ({ app }, info) => {
  const { page, path } = await openBook(app, 'A B');
  await indentB(page);
  const kept = () =>
    readdirSync(info.outputPath('data'), { recursive: true }).filter((name) =>
      /^recovery.+\.json$/.test(String(name)),
    );
  await expect.poll(kept).toHaveLength(1);
  await app.kill();

  const next = await app.launch();
  await next.getByRole('region', { name: 'Unsaved edits to restore' }).getByRole('button').click();
  await button(dialog(next, 'Restore unsaved edits?'), 'Restore').click();
  await expectTree(next, 'A(B)');
  expect((await save(next, path)).sketch).toBe('A(B)');
  await expect.poll(kept).toHaveLength(0);
});

test('pane sizes are remembered', async ({ app }, info) => {
  const { page, path } = await openBook(app, 'A');
  const width = async (window: Page) =>
    (await window.getByRole('region', { name: 'Outline' }).boundingBox())?.width;
  const before = await width(page);
  const [x, y] = await pointOn(page.getByRole('separator', { name: 'Width of the outline' }));
  await drag(page, [x, y], [x - 100, y]);
  await expect.poll(() => width(page)).toBeCloseTo(Number(before) + 100, -0.5);
  await expect.poll(() => readFileSync(info.outputPath('data/settings.json'), 'utf8')).toContain('side');
  await app.kill();
  const next = await app.launch(path);
  await ready(next);
  expect(await width(next)).toBeCloseTo(Number(before) + 100, -0.5);
});
