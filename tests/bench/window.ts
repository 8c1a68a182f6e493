import { execFileSync } from 'node:child_process';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { launchBrowserHost } from '../builders/launch';
import { bookWithItems } from './commands';
import { atMost, median, megabytes, ratio, RUNS } from './measure';

const PAINTED = '.sheet .page[data-loaded]:not(.loadingIcon) canvas';
/** Long enough for each page to start drawing. */
const PAGE_STEP_MS = 50;

async function inWindow<T>(
  browser: Browser,
  file: string,
  scratch: string,
  use: (page: Page, paintedAt: number) => Promise<T>,
) {
  const host = await launchBrowserHost(join(scratch, `data-${performance.now()}`), [file]);
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    await page.goto(host.address, { waitUntil: 'commit' });
    const painted = await page.waitForFunction(
      (selector) => document.querySelector(selector) && performance.now(),
      PAINTED,
    );
    return await use(page, await painted.jsonValue());
  } finally {
    await page.close();
    await host.stop();
  }
}

/** From the last key going down to the frame that shows the element's HTML, or its text, as `until` wants it. */
async function keyToScreen(page: Page, keys: string, selector = '[role=tree]', without?: string) {
  await page.waitForTimeout(400);
  await page.evaluate(
    ([selector, without]) => {
      const look = () =>
        [...document.querySelectorAll(`${selector}, ${selector} *`)]
          .map((element) => element.ariaLevel)
          .join() + document.querySelector(selector)?.textContent;
      const before = look();
      let pressed;
      addEventListener('keydown', (event) => (pressed = event.timeStamp), { capture: true });
      window.latency = new Promise((resolve) => {
        const check = () => {
          const isDone = without ? !look().includes(without) : look() !== before;
          // A timer set in a frame callback runs once that frame is painted.
          if (isDone) setTimeout(() => resolve(performance.now() - pressed));
          else requestAnimationFrame(check);
        };
        requestAnimationFrame(check);
      });
    },
    [selector, without],
  );
  await page.keyboard.press(keys);
  return page.evaluate(() => window.latency);
}

async function rename(page: Page, title: string) {
  await page.keyboard.press('F2');
  await page.keyboard.type(title);
  return keyToScreen(page, 'Enter');
}

export async function* opening(browser: Browser, book: string, scratch: string) {
  const small = join(scratch, 'small.pdf');
  execFileSync('qpdf', ['--warning-exit-0', '--empty', '--pages', book, '1-20', '--', small]);
  const times = { [book]: [], [small]: [] };
  for (let run = 0; run < RUNS; run++)
    for (const file of [book, small])
      times[file].push(await inWindow(browser, file, scratch, async (_, paintedAt) => paintedAt));
  yield ratio(
    'Open to first page painted, against its first 20 pages alone',
    median(times[book]),
    median(times[small]),
    1.5,
  );
}

export async function* saving(browser: Browser, outlined: string, qpdfTime: number, scratch: string) {
  const size = statSync(outlined).size;
  const times = await inWindow(browser, outlined, scratch, async (page) => {
    const taken = [];
    await page.getByRole('treeitem').first().click();
    for (let run = 0; run < RUNS; run++) {
      await rename(page, `Renamed ${run}`);
      taken.push(await keyToScreen(page, 'ControlOrMeta+s', 'footer', 'Edited'));
    }
    return taken;
  });
  yield ratio('Save from the window, against qpdf copying the book', median(times), qpdfTime, 1);
  yield atMost(
    'Appended by renaming one item',
    statSync(outlined).size - size,
    4000,
    (bytes) => `${bytes.toLocaleString('en')} bytes`,
  );
}

async function timeEdits(page: Page) {
  const times = { Indent: [], Undo: [], Move: [], Rename: [], 'Collapse All': [] };
  for (let run = 0; run < RUNS; run++) {
    await page.getByRole('treeitem').nth(4).click();
    times.Indent.push(await keyToScreen(page, 'Tab'));
    times.Undo.push(await keyToScreen(page, 'ControlOrMeta+z'));
    times.Move.push(await keyToScreen(page, 'Alt+ArrowDown'));
    times.Rename.push(await rename(page, `Renamed ${run} ${performance.now()}`));
    times['Collapse All'].push(await keyToScreen(page, 'ControlOrMeta+ArrowUp'));
    await keyToScreen(page, 'ControlOrMeta+ArrowDown');
  }
  return Object.entries(times).map(([edit, taken]) => ({ edit, time: median(taken) }));
}

export async function* editing(browser: Browser, scratch: string) {
  const file = join(scratch, 'items.pdf');
  writeFileSync(file, bookWithItems(10_000));
  const [plain, marked] = await inWindow(browser, file, scratch, async (page) => {
    const first = await timeEdits(page);
    // None of the titles is on its page.
    await page.getByRole('menuitem', { name: 'Tools' }).click();
    await page.getByRole('menuitem', { name: 'Check Outline…' }).click();
    await page.getByText('10,000 to check').waitFor({ timeout: 300_000 });
    return [first, await timeEdits(page)];
  });
  for (const { edit, time } of plain)
    yield atMost(`${edit} among 10,000 items, key to screen`, time, edit === 'Collapse All' ? 300 : 100);
  yield atMost(
    'The slowest of the first four, with all 10,000 marked and the review open',
    Math.max(...marked.slice(0, 4).map(({ time }) => time)),
    100,
  );
}

async function rendererMegabytes(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' })
    .trim()
    .split(/\s+/);
  return (Math.max(...sizes.map(Number)) * 1024) / 1e6;
}

export async function* scrolling(browser: Browser, book: string, pageCount: number, scratch: string) {
  const memory = [];
  const longest = await inWindow(browser, book, scratch, async (page) => {
    await page.waitForTimeout(2000);
    await page.evaluate(() => {
      window.tasks = [];
      new PerformanceObserver((list) =>
        window.tasks.push(...list.getEntries().map((entry) => entry.duration)),
      ).observe({ type: 'longtask' });
    });
    for (let shown = 1; shown <= pageCount; shown++) {
      await page.evaluate((share) => {
        const view = document.getElementById('content-view');
        view.scrollTop = view.scrollHeight * share;
      }, shown / pageCount);
      await page.waitForTimeout(PAGE_STEP_MS);
      if (shown % Math.ceil(pageCount / 60) === 0) memory.push(await rendererMegabytes(browser));
    }
    // A window that had stopped drawing would pass both checks.
    await page.waitForSelector(`.sheet[data-page="${pageCount}"] .textLayer`, { state: 'attached' });
    return page.evaluate(() => Math.max(0, ...window.tasks));
  });
  const third = Math.ceil(memory.length / 3);
  yield ratio(
    'Scrolling through every page: memory in the last third, against the middle one',
    median(memory.slice(-third)),
    median(memory.slice(third, -third)),
    1.15,
    megabytes,
  );
  // The browser reports only tasks over 50 ms.
  yield atMost('Longest task while scrolling', longest, 100, (time) =>
    time ? `${Math.round(time)} ms` : 'under 50 ms',
  );
}
