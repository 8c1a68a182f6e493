import { inspect } from '../builders/qpdf';
import { expect, test } from './app';
import { expectPreview, openDialog, openTool, previewed, sample } from './dialogs';
import {
  button,
  emulateCapsLock,
  expectTree,
  field,
  notice,
  pageField,
  ready,
  save,
  select,
  sheet,
  statusBar,
} from './window';
import {
  OUTLINE,
  LINK,
  DOTS,
  bookWith,
  entry,
  NAMES,
  COLUMNS,
  rowsFor,
  setPages,
  dragOn,
} from './contents-books';

test('opens with what was detected, and OK is one undo step that offers page labels', async ({ app }) => {
  const { page, path, dialog } = await openTool(app, sample(), OUTLINE);
  expect((await previewed(dialog)).slice(0, 4)).toEqual([
    'Preface @4',
    'Part I On Paper @5',
    '-1 The Folded Corner @6',
    '--1.1 Marks that readers leave @6',
  ]);
  await expect(field(dialog, 'Start page')).toHaveValue('3');
  await expect(field(dialog, 'End page')).toHaveValue('3');
  await expect(sheet(dialog, 3).locator('.recognised-line')).toHaveCount(28);
  await dialog.getByRole('option', { name: 'Glossary' }).click();
  await expect(sheet(dialog, 15)).toBeInViewport();
  await button(dialog, 'OK').click();
  await expect(statusBar(page)).toContainText('27 items');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByText('This PDF has no outline')).toBeVisible();
  await button(page, 'Redo').click();
  await button(notice(page), 'Add Page Labels').click();
  expect(await save(page, path)).toHaveLength(27);
  expect(inspect(path).pagelabels[0].label['/S']).toBe('/r');
});

test('the start and end page choose what is read, and the preview follows the typing', async ({ app }) => {
  const { dialog } = await openTool(app, COLUMNS, OUTLINE);
  await expectPreview(dialog).toEqual(rowsFor(...NAMES));
  await setPages(dialog, 3, 3);
  await expectPreview(dialog).toEqual(rowsFor(...NAMES.slice(4)));
  await setPages(dialog, 2, 2);
  await expectPreview(dialog).toEqual(rowsFor(...NAMES.slice(0, 4)));
  await field(dialog, 'Start page').fill('9');
  await expect(sheet(dialog, 9)).toBeInViewport({ ratio: 0.5 });
  await expect(dialog.getByRole('alert')).toHaveText('The end page comes before the start page.');
  await button(dialog, 'Detect').click();
  await expectPreview(dialog).toEqual(rowsFor(...NAMES));
});

test('boxes are read in the order drawn, and can be moved, resized and deleted', async ({ app }) => {
  const { page, dialog } = await openTool(app, COLUMNS, OUTLINE);
  await setPages(dialog, 2, 3);
  await dragOn(dialog, 2, [40, 90], [300, 170]);
  await expectPreview(dialog).toEqual(rowsFor('Boats', 'Nets', 'Lights', 'Gulls'));
  await dragOn(dialog, 2, [320, 90], [560, 170]);
  await expectPreview(dialog).toEqual(rowsFor('Tides', 'Storms', 'Ropes', 'Sails'));

  await page.keyboard.down('Shift');
  await dragOn(dialog, 2, [40, 90], [300, 170]);
  await page.keyboard.up('Shift');
  await expect
    .poll(async () => (await previewed(dialog)).map((row) => row.split(' ')[0]).join())
    .toBe('Tides,Storms,Boats,Nets,Ropes,Sails,Lights,Gulls');
  await button(sheet(dialog, 2), 'Delete box 1').click();
  await expectPreview(dialog).toEqual(rowsFor('Boats', 'Nets', 'Lights', 'Gulls'));

  await dragOn(dialog, 2, [300, 170], [300, 130]);
  await expectPreview(dialog).toEqual(rowsFor('Boats', 'Lights'));
  await dragOn(dialog, 2, [200, 110], [200, 145]);
  await expectPreview(dialog).toEqual(rowsFor('Nets', 'Gulls'));
  for (let step = 0; step < 4; step++) await page.keyboard.press('ArrowUp');
  await expectPreview(dialog).toEqual(rowsFor('Boats', 'Lights'));
  await page.keyboard.press('Delete');
  await expectPreview(dialog).toEqual(rowsFor(...NAMES));
});

test('Caps Lock adds boxes, and a page can have its own', async ({ app }) => {
  const { page, dialog } = await openTool(app, COLUMNS, OUTLINE);
  await setPages(dialog, 2, 3);
  await dragOn(dialog, 2, [40, 90], [300, 170]);
  await field(dialog, 'Page 2 has its own boxes').check();
  await emulateCapsLock(page);
  await page.keyboard.press('CapsLock');
  await dragOn(dialog, 2, [320, 90], [560, 170]);
  await expectPreview(dialog).toEqual(rowsFor(...NAMES.slice(0, 6)));
  await button(dialog, 'Remove All Boxes').click();
  await expectPreview(dialog).toEqual(rowsFor(...NAMES));
});

test('indentation, the fixed offset and locating each change the result', async ({ app }) => {
  const titles = ['1 Boats', '1.1 Nets', '2 Tides', '3 Storms'];
  const { page, path, dialog } = await openTool(
    app,
    bookWith([titles.map((title, at) => entry(title, at + 1, 120 + 20 * at, at === 3 ? 100 : 72))], titles),
    OUTLINE,
  );
  for (const [label, expected] of [
    ['Follow visual indentation', ['1 Boats @3', '1.1 Nets @4', '2 Tides @5', '-3 Storms @6']],
    ['Follow chapter and paragraph numbering', ['1 Boats @3', '-1.1 Nets @4', '2 Tides @5', '3 Storms @6']],
    ['None', ['1 Boats @3', '1.1 Nets @4', '2 Tides @5', '3 Storms @6']],
  ]) {
    await dialog.getByRole('combobox', { name: 'Indentation' }).selectOption(label);
    await expectPreview(dialog).toEqual(expected);
  }
  await field(dialog, 'Fixed page offset').fill('1');
  await expectPreview(dialog).toEqual(['1 Boats @2', '1.1 Nets @3', '2 Tides @4', '3 Storms @5']);
  await expect(dialog.getByRole('status')).toContainText('to check');
  await field(dialog, 'Fixed page offset').fill('');
  await field(dialog, 'Attempt to locate targets').uncheck();
  await button(dialog, 'OK').click();
  const [first] = await save(page, path);
  expect([first.page, first.view[2] ?? 792]).toEqual([3, 792]);
});

test('smart line detection goes off by its checkbox, or by Alt-clicking OK', async ({ app }) => {
  // The file has all the titles first, then all the numbers.
  const names = NAMES.slice(0, 4);
  const lines = [
    ...names.map((text, at) => ({ text: text + DOTS, y: 120 + 20 * at })),
    ...names.map((_, at) => ({ text: String(at + 1), x: 180, y: 120 + 20 * at })),
  ];
  const { page, dialog } = await openTool(app, bookWith([lines], names.toReversed()), OUTLINE);
  await setPages(dialog, 2, 2);
  await field(dialog, 'Fixed page offset').fill('2');
  const smart = names.map((name, at) => `${name} @${at + 3}`);
  await expectPreview(dialog).toEqual(smart);
  await field(dialog, 'Smart line detection').uncheck();
  await expectPreview(dialog).not.toEqual(smart);
  const asFiled = await previewed(dialog);
  await field(dialog, 'Smart line detection').check();
  await expectPreview(dialog).toEqual(smart);
  await button(dialog, 'OK').click({ modifiers: ['Alt'] });
  const made = () =>
    page
      .getByRole('treeitem')
      .evaluateAll((rows) =>
        rows.map(
          (row) =>
            `${row.querySelector('.row-title').textContent} @${row.querySelector('.row-target').textContent}`,
        ),
      );
  await expect(notice(page)).toContainText(`Created ${asFiled.length} item`);
  await expect.poll(made).toEqual(asFiled.filter((row) => !row.startsWith('-')));
});

test('each switch of a special term changes the result, and the terms are remembered', async ({ app }) => {
  const lines = [
    entry('Canto 1 Boats', 1, 120),
    entry('Nets', 2, 140),
    entry('Tides', 3, 160),
    { text: 'Chart on 4 of the bay', y: 180 },
    entry('Guide', 5, 200),
    entry('Gulls', 6, 220),
  ];
  const book = bookWith([lines], ['Boats', 'Nets', 'Tides', 'Chart', 'Guide', 'Gulls']);
  const { path, dialog } = await openTool(app, book, OUTLINE);
  await setPages(dialog, 2, 2);
  await dialog.getByRole('combobox', { name: 'Indentation' }).selectOption('numbering');
  await button(dialog, 'Special Terms').click();
  for (const [term, name, expected] of [
    ['Chart', 'Has Page Label', 'Chart on of the bay @6'],
    ['Guide', 'Link Line To Page It Appears On', 'Guide @2'],
    ['Canto', 'Hide Term', '1 Boats @3'],
    ['Canto', 'Hide Trailer', null],
    ['Canto', 'Has Trailer', 'Boats @3'],
  ]) {
    const flat = async () => (await previewed(dialog)).map((row) => row.replace(/^-+/, ''));
    await field(dialog, 'Find or add a term').fill(term);
    await field(dialog, 'Find or add a term').press('Enter');
    if (expected) expect(await flat()).not.toContain(expected);
    await field(dialog, `${term}: ${name}`).check();
    if (expected) await expect.poll(flat).toContain(expected);
  }
  await field(dialog, 'Canto: Hide Trailer').uncheck();
  await expectPreview(dialog).toContain('1 Boats @3');

  await app.kill();
  const page = await app.launch(path);
  await ready(page);
  const again = await openDialog(app, page, 'Tools', OUTLINE);
  await setPages(again, 2, 2);
  await expectPreview(again).toContain('1 Boats @3');
  await button(again, 'Special Terms').click();
  await button(again, 'Remove Canto').click();
  await expectPreview(again).toContain('Canto 1 Boats @3');
  await button(again, 'Restore Defaults').click();
  await expect(field(again, 'Chart: Has Page Label')).toHaveCount(0);
});

test('Has Text Numbering makes a division of a term that follows its number', async ({ app }) => {
  const titles = ['First Ballad', '1 Boats', 'Second Ballad', '2 Nets'];
  const { dialog } = await openTool(
    app,
    bookWith([titles.map((title, at) => entry(title, at + 1, 120 + 20 * at))], titles),
    OUTLINE,
  );
  await dialog.getByRole('combobox', { name: 'Indentation' }).selectOption('numbering');
  await expectPreview(dialog).toContain('1 Boats @4');
  await button(dialog, 'Special Terms').click();
  await field(dialog, 'Find or add a term').fill('Ballad');
  await button(dialog, 'Add Term').click();
  await field(dialog, 'Ballad: Has Text Numbering').check();
  await expectPreview(dialog).toEqual(['First Ballad @3', '-1 Boats @4', 'Second Ballad @5', '-2 Nets @6']);
});

test('the items replace the outline, follow it or go under the selection', async ({ app }) => {
  const { page, dialog } = await openTool(app, COLUMNS, OUTLINE);
  await setPages(dialog, 2, 2);
  await button(dialog, 'OK').click();
  const first = 'Boats Nets Tides Storms';
  for (const [placement, expected] of [
    ['append', `${first} Lights Gulls Ropes Sails`],
    ['under', 'Boats Nets(Lights Gulls Ropes Sails) Tides Storms'],
    ['replace', 'Lights Gulls Ropes Sails'],
  ]) {
    await expectTree(page, first);
    await select(page, 'Nets');
    await openDialog(app, page, 'Tools', OUTLINE);
    await setPages(dialog, 3, 3);
    await field(dialog, 'Where the items go').selectOption(placement);
    await button(dialog, 'OK').click();
    await expectTree(page, expected);
    await page.keyboard.press('ControlOrMeta+z');
  }
});

test('a preset is saved, chosen, exported, deleted and imported', async ({ app }) => {
  const { page, dialog } = await openTool(app, COLUMNS, OUTLINE);
  const presets = dialog.getByRole('combobox', { name: 'Preset' });
  await setPages(dialog, 3, 3);
  await button(dialog, 'Save preset').click();
  await field(page, 'Preset name').pressSequentially('Second half\n');
  await presets.selectOption('Automatic');
  await expectPreview(dialog).toHaveLength(8);
  await presets.selectOption('Second half');
  await expectPreview(dialog).toHaveLength(4);

  const file = await app.saved(page, () => button(dialog, 'Export preset').click());
  await button(dialog, 'Delete preset').click();
  await expect(presets.getByRole('option')).toHaveText(['Automatic']);
  await button(dialog, 'Detect').click();
  await app.choose(page, app.file('bad.json', '{ "contents": { "offset": "two" } }'), () =>
    button(dialog, 'Import preset').click(),
  );
  await expect(dialog.getByRole('alert')).toContainText('not a Dogear preset: "contents.offset" must be');
  await app.choose(page, app.file('preset.json', file), () => button(dialog, 'Import preset').click());
  await expect(presets).toHaveValue('Second half');
  await expectPreview(dialog).toHaveLength(4);
});

test('links work before saving, obey the inset, are not doubled and can be undone', async ({ app }) => {
  const { page, path, dialog } = await openTool(app, COLUMNS, LINK);
  const links = sheet(page, 2).locator('.page-link');
  const savedLinks = async () => {
    await save(page, path);
    const { pages, object } = inspect(path);
    return object(object(pages[1].object)['/Annots']).map(object);
  };
  const heightOf = ({ '/Rect': [, bottom, , top] }) => top - bottom;
  await expect(dialog.getByRole('combobox', { name: 'Indentation' })).toHaveCount(0);
  await button(dialog, 'OK').click();
  await expect(links).toHaveCount(4);
  await links.nth(1).click();
  await expect(pageField(page)).toHaveValue('5');
  const [tall] = await savedLinks();

  await button(await openDialog(app, page, 'Tools', LINK), 'OK').click();
  await expect(notice(page)).toContainText('already have links');
  await button(page, 'Undo').click();
  await openDialog(app, page, 'Tools', LINK);
  await setPages(dialog, 2, 2);
  await field(dialog, 'Link Height Inset').fill('3');
  await button(dialog, 'OK').click();
  await expect(notice(page)).toContainText('Added 4 links');
  const inset = await savedLinks();
  expect(inset).toHaveLength(4);
  expect(heightOf(tall) - heightOf(inset[0])).toBeCloseTo(4, 1);
  await button(page, 'Undo').click();
  await expect(links).toHaveCount(0);
});
