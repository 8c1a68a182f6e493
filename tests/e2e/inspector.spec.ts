import { buildPdf, pageRef } from '../builders/pdf';
import { inspect } from '../builders/qpdf';
import { expect, test } from './app';
import {
  button,
  enter,
  field,
  notice,
  openBook,
  outlineOf,
  pageField,
  pointOn,
  ready,
  row,
  save,
  select,
  sheet,
} from './window';

test('sets a page with each of the eight fit types', async ({ app }) => {
  const fits = {
    XYZ: { Left: 10, Top: 20.5, 'Zoom %': 150 },
    Fit: {},
    FitH: { Top: 30 },
    FitV: { Left: 40 },
    FitR: { Left: 1, Bottom: 2, Right: 300, Top: 400 },
    FitB: {},
    FitBH: { Top: '' },
    FitBV: { Left: -5 },
  };
  const { page, path } = await openBook(app, Object.keys(fits).join(' '));
  for (const [fit, operands] of Object.entries(fits)) {
    await select(page, fit);
    await field(page, 'Fit').selectOption(fit);
    for (const [name, value] of Object.entries(operands)) await enter(field(page, name), String(value));
  }
  await enter(field(page, 'Page'), '99');
  await expect(field(page, 'Page')).toHaveJSProperty('validationMessage', 'There is no page “99”.');
  await enter(field(page, 'Page'), '11');
  const rows = await save(page, path);
  expect(rows.map((item) => item.view)).toEqual([
    ['/XYZ', 10, 20.5, 1.5],
    ['/Fit'],
    ['/FitH', 30],
    ['/FitV', 40],
    ['/FitR', 1, 2, 300, 400],
    ['/FitB'],
    ['/FitBH', null],
    ['/FitBV', -5],
  ]);
  expect(rows.at(-1).page).toBe(11);
});

test('aims at the current view, or at a picked spot on a rotated page', async ({ app }) => {
  const { page, path } = await openBook(app, {
    pages: ['', '', '/Rotate 90', ''],
    outline: [{ title: 'View' }, { title: 'Spot' }],
  });
  await page.keyboard.press('ControlOrMeta+0');
  await enter(pageField(page), '2');
  await field(page, 'Content view').hover();
  const top = async () =>
    (await pointOn(sheet(page, 2), 0, 0))[1] - (await pointOn(field(page, 'Content view'), 0, 0))[1];
  await page.mouse.wheel(0, 200 + (await top()));
  await expect.poll(top).toBe(-200);
  await select(page, 'View');
  await button(page, 'Use current view').click();

  await select(page, 'Spot');
  await page.keyboard.press('ControlOrMeta+2');
  await enter(pageField(page), '3');
  await button(page, 'Pick a Spot on the Page').click();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Pick a Spot on the Page')).toHaveAttribute('aria-pressed', 'false');
  await button(page, 'Pick a Spot on the Page').click();
  await page.mouse.click(...(await pointOn(sheet(page, 3), 0.5, 0.25)));

  const [view, spot] = await save(page, path);
  expect(view).toMatchObject({ page: 2, view: ['/XYZ', 0, 792 - 150, null] });
  expect(spot).toMatchObject({
    page: 3,
    view: ['/XYZ', expect.closeTo(153, -0.5), expect.closeTo(396, -0.5), null],
  });
});

test('sets every other kind of target', async ({ app }) => {
  const catalog = `/Names << /Dests << /Names [(intro) [${pageRef(9)} /Fit]] >> >>`;
  const { page, path } = await openBook(app, {
    pages: 9,
    catalog,
    outline: outlineOf('Named Paged Called Web Action Launch None'),
  });
  const choose = async (title: string, kind: string, fields: Record<string, string> = {}) => {
    await select(page, title);
    await field(page, 'Target').selectOption({ label: kind });
    for (const [label, text] of Object.entries(fields)) await enter(field(page, label), text);
  };
  await choose('Named', 'Named destination');
  await expect(page.locator('datalist option')).toHaveCount(1);
  await enter(field(page, 'Name'), 'intro');
  await expect(pageField(page)).toHaveValue('9');
  await choose('Paged', 'Another PDF', { File: 'other.pdf', Place: '4' });
  await choose('Called', 'Another PDF', { File: 'other.pdf', Place: 'index' });
  await choose('Web', 'Web address', { Address: 'example.org/a' });
  await choose('Action', 'Named action');
  await field(page, 'Action').selectOption('LastPage');
  await choose('Launch', 'File to launch', { File: 'notes.txt' });
  await choose('None', 'None');

  const [named, ...rest] = await save(page, path);
  expect(named.page).toBe(9);
  expect(JSON.stringify(named.raw)).toContain('intro');
  const { object } = inspect(path);
  const [paged, called, web, action, launch, none] = rest.map(({ raw }) => object(raw['/A']) ?? raw['/Dest']);
  expect(paged).toMatchObject({ '/S': '/GoToR', '/D': [3, '/Fit'] });
  expect(called).toMatchObject({ '/S': '/GoToR', '/D': 'u:index' });
  expect(JSON.stringify(called)).toContain('other.pdf');
  expect(web).toMatchObject({ '/S': '/URI', '/URI': 'u:https://example.org/a' });
  expect(action).toMatchObject({ '/S': '/Named', '/N': '/LastPage' });
  expect(JSON.stringify(launch)).toMatch(/(?=.*\/Launch).*notes\.txt/);
  expect(none).toBeUndefined();
});

test('sets colour, bold and italic on many items', async ({ app }) => {
  const { page, path } = await openBook(app, 'A B C');
  await select(page, 'A', 'B');
  await button(page, 'Bold').click();
  await button(page, 'Red').click();
  await select(page, 'B', 'C');
  await expect(button(page, 'Bold')).toHaveAttribute('aria-pressed', 'false');
  await button(page, 'Italic').click();
  await field(page, 'Other colour').fill('#0000ff');
  await expect(row(page, 'B').locator('.row-title')).toHaveCSS('font-style', 'italic');
  expect((await save(page, path)).map(({ raw }) => [raw['/F'], raw['/C']])).toEqual([
    [2, [0.8, 0, 0]],
    [3, [0, 0, 1]],
    [1, [0, 0, 1]],
  ]);
});

test('shows and keeps scripts and unknown actions, and runs nothing', async ({ app }) => {
  const outline = [
    { title: 'Script', entries: '/A << /S /JavaScript /JS (app.alert\\(1\\)) >>' },
    { title: 'Layers', entries: '/A << /S /SetOCGState /State [] >>' },
    { title: 'Program', entries: '/A << /S /Launch /F (calc.exe) >>' },
    { title: 'Local', entries: '/A << /S /URI /URI (file:///notes.txt) >>' },
    { title: 'Next', entries: '/A << /S /Named /N /NextPage >>' },
  ];
  const { page, path } = await openBook(app, { outline });
  await select(page, 'Script');
  await expect(field(page, 'Script')).toHaveValue('app.alert(1)');
  await expect(notice(page)).toContainText('never runs it');
  await select(page, 'Layers');
  await expect(field(page, 'Action')).toHaveValue('SetOCGState');
  await select(page, 'Program');
  await expect(notice(page)).toContainText('never launches');
  await select(page, 'Local');
  await expect(notice(page)).toContainText('only http, https and mailto');
  await select(page, 'Next');
  await expect(pageField(page)).toHaveValue('2');

  await page.keyboard.press('ControlOrMeta+a');
  await button(page, 'Bold').click();
  const rows = await save(page, path);
  expect(rows.slice(0, 2).map(({ raw }) => raw['/A']['/S'])).toEqual(['/JavaScript', '/SetOCGState']);
});

test('asks before opening an address or another PDF', async ({ app }) => {
  app.file('other.pdf', buildPdf({ outline: [{ title: 'Over here' }] }));
  const outline = [
    { title: 'Web', entries: '/A << /S /URI /URI (https://example.org/) >>' },
    { title: 'Other', entries: '/A << /S /GoToR /F (other.pdf) /D [2 /Fit] >>' },
  ];
  const { page } = await openBook(app, { outline });
  await select(page, 'Web');
  await expect(page.getByRole('dialog', { name: 'Open this address?' })).toContainText(
    'https://example.org/',
  );
  await button(page, 'Cancel').click();
  expect(app.windows()).toHaveLength(1);

  await select(page, 'Other');
  const other = await app.newWindow(() =>
    button(page.getByRole('dialog', { name: 'Open this PDF?' }), 'Open').click(),
  );
  await ready(other);
  await expect(row(other, 'Over here')).toBeVisible();
  await expect(pageField(other)).toHaveValue('3');
});
