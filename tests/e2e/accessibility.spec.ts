import { buildPdf, encrypted, pageRef } from '../builders/pdf';
import { expect, test } from './app';
import { expectAccessible } from './axe';
import { button, field, openBook, ready, row, select, sheet } from './window';

for (const colorScheme of ['light', 'dark'] as const)
  test.describe(`in ${colorScheme}`, () => {
    test.use({ colorScheme });

    test('the empty window, the password prompts and a PDF without an outline', async ({ app }) => {
      const page = await app.launch();
      await app.choose(page, app.file('empty.pdf', ''), () => button(page, 'Open…').click());
      await expect(page.getByRole('alert')).toBeVisible();
      await expectAccessible(page);
      const locked = app.file('locked.pdf', encrypted(buildPdf(), 'user', 'owner', ['256', '--modify=none']));
      await app.choose(page, locked, () => button(page, 'Open…').click());
      await field(page, 'Password').pressSequentially('wrong\n');
      await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.type('user\n');
      await ready(page);
      await expectAccessible(page);
      await button(page, 'Enter Owner Password…').click();
      await expectAccessible(page);
    });

    test('the main window, its panes, menus and dialogs', async ({ app }) => {
      const outline = [
        {
          title: 'Yellow',
          page: 1,
          entries: '/C [1 1 0]',
          children: [{ title: 'Navy', entries: `/C [0 0 0.3] /Dest [${pageRef(1)} /XYZ 0 700 null]` }],
        },
        { title: 'Script', entries: '/A << /S /JavaScript /JS (1) >>' },
        ...Array.from({ length: 60 }, (_, index) => ({ title: `Item ${index}`, page: 2 })),
      ];
      const pages = [
        `/Annots [<< /Subtype /Link /Rect [140 590 300 620] /Dest [${pageRef(2)} /Fit] >>]`,
        ...Array(20).fill(''),
      ];
      const { page } = await openBook(app, { pages, outline });
      await select(page, 'Navy');
      await app.copy(page, JSON.stringify({ items: [{ title: 'Unsure', doubt: 'no page number' }] }));
      await page.keyboard.press('ControlOrMeta+v');
      await expect(button(page, '1 to check')).toBeVisible();
      await expect(sheet(page, 1).getByRole('button')).toBeVisible();
      await expectAccessible(page);

      await select(page, 'Navy');
      await page.keyboard.press('ControlOrMeta+f');
      await page.keyboard.type('page');
      await row(page, 'Navy').dblclick();
      await expectAccessible(page);
      await page.keyboard.press('Escape');

      await row(page, 'Script').click({ button: 'right' });
      await expect(page.getByRole('menu')).toBeVisible();
      await expectAccessible(page);
      await page.keyboard.press('Escape');

      await app.menu(page, 'Edit', 'Find and Replace…');
      await field(page, 'Find').fill('Item');
      await expect(page.getByText('60 matches')).toBeVisible();
      await expectAccessible(page);

      for (const entry of [
        ['Help', 'Command Palette…'],
        ['Help', 'Keyboard Shortcuts'],
        ['Outline', 'Target', 'Shift Target Pages…'],
        ['File', 'Close'],
      ]) {
        await app.menu(page, ...entry);
        await expect(page.getByRole('dialog')).toBeVisible();
        await expectAccessible(page);
        await page.keyboard.press('Escape');
        await expect(page.getByRole('dialog')).toBeHidden();
      }
    });
  });
