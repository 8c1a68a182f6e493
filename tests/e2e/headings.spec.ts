import { inspect } from '../builders/qpdf';
import { buildReport, paragraph, section } from '../builders/report';
import { expect, test } from './app';
import { expectPreview, openDialog, openTool, sample } from './dialogs';
import { button, expectTree, field, notice, save, sheet, thumbnail } from './window';

const HEADINGS = 'Create Outline From Headings';
const REPORT = buildReport(
  [
    ['Harbour', 'Boats', 'Nets', 'Aside'],
    ['Weather', 'Tides', 'Storms', 'Remark'],
    ['Lights', 'Lamps', 'Lenses', 'Note'],
  ].map(([chapter, first, second, aside]) => [
    section(chapter, { size: 20, font: 'bold' }),
    section(first, { size: 14, font: 'bold' }),
    section(second, { size: 14, font: 'bold' }),
    { text: aside, size: 8, font: 'italic', above: 14, below: 4 },
    paragraph(),
  ]),
);
const CHAPTERS = ['Harbour @1', 'Weather @2', 'Lights @3'];

test('lists the styles, and each can take another level, be turned off or be cut by the depth', async ({
  app,
}) => {
  const { page, dialog } = await openTool(app, REPORT, HEADINGS);
  await expectPreview(dialog).toContain('-Boats @1');
  const style = dialog.getByRole('listitem').filter({ hasText: '14 pt bold' });
  await expect(style).toContainText('6 lines, such asBoats');
  await style.getByRole('combobox').selectOption('Level 1');
  await expectPreview(dialog).toContain('Boats @1');
  await style.getByRole('combobox').selectOption('Off');
  await expectPreview(dialog).toEqual(CHAPTERS);
  await style.getByRole('combobox').selectOption('Level 2');
  await expectPreview(dialog).toHaveLength(9);
  await field(dialog, 'Levels to include').fill('1');
  await expectPreview(dialog).toEqual(CHAPTERS);
  await button(dialog, 'OK').click();
  await expectTree(page, 'Harbour Weather Lights');
  await expect(notice(page)).toContainText('from the headings');
});

test('"like this one" adds a style, and a preset keeps it', async ({ app }) => {
  const { page, dialog } = await openTool(app, REPORT, HEADINGS);
  await expectPreview(dialog).toHaveLength(9);
  await sheet(dialog, 1).getByText('Aside').dblclick();
  await button(dialog, 'Like This One').click();
  await expectPreview(dialog).toContain('--Remark @2');
  await button(dialog, 'Save preset').click();
  await field(page, 'Preset name').pressSequentially('With asides\n');
  await button(dialog, 'Cancel').click();
  await openDialog(app, page, 'Tools', HEADINGS);
  await expectPreview(dialog).toHaveLength(9);
  await dialog.getByRole('combobox', { name: 'Preset' }).selectOption('With asides');
  await expectPreview(dialog).toContain('--Remark @2');
});

test('page labels are detected, edited, undone and saved', async ({ app }) => {
  const { page, path, dialog } = await openTool(app, sample(), 'Page Labels');
  await button(dialog, 'Use the Printed Numbers').click();
  await expect(dialog.getByRole('row').nth(1)).toContainText('i to iv');
  await field(dialog, 'Style of range 1').selectOption('Letters');
  await field(dialog, 'Prefix of range 1').fill('x-');
  await field(dialog, 'First number of range 1').fill('2');
  await expect(dialog.getByRole('row').nth(1)).toContainText('x-B to x-E');
  await button(dialog, 'Add Range').click();
  await dialog.getByLabel('First page of range').last().fill('1');
  await expect(dialog.getByRole('status')).toHaveText('Two ranges start at page 1.');
  await expect(button(dialog, 'OK')).toBeDisabled();
  await dialog.getByRole('button', { name: 'Remove range' }).last().click();
  await button(dialog, 'OK').click();
  await expect(thumbnail(page, 'x-B')).toBeVisible();
  await save(page, path);
  expect(inspect(path).pagelabels.slice(0, 2)).toMatchObject([
    { index: 0, label: { '/S': '/A', '/P': 'u:x-', '/St': 2 } },
    { index: 4, label: { '/S': '/D' } },
  ]);
  await button(page, 'Undo').click();
  await expect(thumbnail(page, 'x-B')).toHaveCount(0);
});
