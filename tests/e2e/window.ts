// What the specs say about the window, in a user's terms.
import type { Locator, Page } from '@playwright/test';
import { buildPdf, type OutlineSpec, type PdfSpec } from '../builders/pdf';
import { outlineRows } from '../builders/qpdf';
import { type App, expect } from './app';

/** An outline written as "A(A1 A2) B[B1]": round brackets are open, square ones closed. Item n leads to page n. */
export function outlineOf(sketch: string): OutlineSpec[] {
  const tokens = (sketch.match(/[\w.]+|[()[\]]/g) ?? []).reverse();
  let page = 0;
  const level = (): OutlineSpec[] => {
    const items: OutlineSpec[] = [];
    for (let title = tokens.pop(); title && !')]'.includes(title); title = tokens.pop()) {
      const own = ++page;
      const bracket = '(['.includes(tokens.at(-1) ?? '-') && tokens.pop();
      items.push({ title, page: own, closed: bracket === '[', children: bracket ? level() : [] });
    }
    return items;
  };
  return level();
}

/** Opens a PDF and waits until it can be edited. */
export async function openBook(app: App, spec: PdfSpec | string) {
  const opened = await app.open(
    buildPdf(typeof spec === 'string' ? { pages: 12, outline: outlineOf(spec) } : spec),
  );
  await ready(opened.page);
  return opened;
}

export const editable = (page: Page) => expect(button(page, 'Save')).toBeEnabled();

/** The outline and the pages load apart, and either may come first. */
export async function ready(page: Page) {
  await editable(page);
  await expect(page.locator('.sheet .page, .page-failure').first()).toBeAttached();
}

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
export const field = (within: Page | Locator, label: string) => within.getByLabel(label, { exact: true });
export const tree = (page: Page) => page.getByRole('tree');
export const row = (page: Page, title: string) =>
  page.getByRole('treeitem').filter({ has: titles(page).and(page.getByText(title, { exact: true })) });
export const titles = (page: Page) => page.locator('.row-title');
export const selected = (page: Page) => page.getByRole('treeitem', { selected: true }).locator('.row-title');
export const pageField = (page: Page) => field(page, 'Go to page');
export const thumbnail = (page: Page, label: string) =>
  page.getByRole('option', { name: `Page ${label}`, exact: true });
export const sheet = (page: Page, number: number) => page.locator(`.sheet[data-page="${number}"]`);
export const notice = (page: Page) => page.getByRole('region', { name: 'Notices' });
export const statusBar = (page: Page) => page.getByRole('contentinfo');
export const menuItem = (page: Page, label: string) =>
  page.getByRole('menuitem', { name: label, exact: true });

function draw(rows: { title: string; depth: number }[]): string {
  return rows
    .map(({ title, depth }, index) => {
      const next = rows[index + 1];
      const rise = depth - (next?.depth ?? 0);
      return title + (rise < 0 ? '(' : ')'.repeat(rise) + (next ? ' ' : ''));
    })
    .join('');
}

/** The rows that show, written as "A(A1 A2) B". */
export async function expectTree(page: Page, sketch: string) {
  const read = () =>
    page.getByRole('treeitem').evaluateAll((rows) =>
      rows.map((row) => ({
        title: row.querySelector('.row-title')?.textContent ?? '',
        depth: Number(row.ariaLevel) - 1,
      })),
    );
  await expect.poll(async () => draw(await read())).toBe(sketch);
}

/** Saves with the keyboard, and gives the outline as qpdf reads it, with its `sketch`. */
export async function save(page: Page, path: string, password = '') {
  await expect(statusBar(page)).toContainText('Edited');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(statusBar(page)).not.toContainText('Edited');
  const rows = outlineRows(path, password);
  return Object.assign(rows, { sketch: draw(rows) });
}

export async function select(page: Page, first: string, ...others: string[]) {
  await row(page, first).click();
  for (const title of others) await row(page, title).click({ modifiers: ['ControlOrMeta'] });
}

/** Replaces a field's text by typing, then presses Enter. */
export async function enter(input: Locator, text: string) {
  await input.click();
  await input.press('ControlOrMeta+a');
  await (text ? input.pressSequentially(text) : input.press('Delete'));
  await input.press('Enter');
}

/** A point of an element, given as fractions of its size. */
export async function pointOn(target: Locator, x = 0.5, y = 0.5): Promise<[number, number]> {
  await expect(target).toBeVisible();
  const box = await target.boundingBox();
  if (!box) throw new Error('The element has gone.');
  return [box.x + x * box.width, box.y + y * box.height];
}

/** Presses the button at one point and moves to another, without letting go. */
export async function startDrag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(from[0] + 6, from[1] + 6, { steps: 2 });
  await dragOn(page, to);
}

/** Takes a drag further. A real pointer at rest repeats its position, which the drag library counts on. */
export async function dragOn(page: Page, to: [number, number]) {
  await page.mouse.move(...to, { steps: 4 });
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.mouse.move(...to);
}

export async function drag(page: Page, from: [number, number], to: [number, number]) {
  await startDrag(page, from, to);
  await page.mouse.up();
}

export const above = (target: Locator) => pointOn(target, 0.5, 0.1);
export const below = (target: Locator) => pointOn(target, 0.5, 0.9);

/** Automation cannot latch the real key, so this makes its presses latch what `getModifierState` reports. */
export function emulateCapsLock(page: Page) {
  return page.evaluate(() => {
    let isOn = false;
    addEventListener('keydown', (event) => event.key === 'CapsLock' && (isOn = !isOn), { capture: true });
    for (const { prototype } of [KeyboardEvent, MouseEvent]) {
      const real = prototype.getModifierState;
      prototype.getModifierState = function (key) {
        return key === 'CapsLock' ? isOn : real.call(this, key);
      };
    }
  });
}
