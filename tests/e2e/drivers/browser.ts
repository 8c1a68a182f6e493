import { launchBrowserHost } from '../../builders/launch';
import { chromium } from './chromium';
import type { Driver } from './driver';

export async function browserDriver(
  playwright,
  { dataFolder, viewport, colorScheme, launchOptions },
): Promise<Driver> {
  const browser = await chromium(playwright, launchOptions);
  const context = await browser.newContext({
    viewport,
    colorScheme,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const hosts: Awaited<ReturnType<typeof launchBrowserHost>>[] = [];
  const stopHosts = (signal?: NodeJS.Signals) =>
    Promise.all(hosts.splice(0).map((host) => host.stop(signal)));
  return {
    async launch({ path, password }, watch) {
      const host = await launchBrowserHost(dataFolder, [
        ...(path ? [path] : []),
        ...(password ? ['--password', password] : []),
      ]);
      hosts.push(host);
      const page = await context.newPage();
      watch(page);
      page.on('popup', watch);
      await page.goto(host.address);
      return page;
    },
    windows: () => context.pages(),
    async menu(page, first, ...rest) {
      await page.getByRole('menubar').getByRole('menuitem', { name: first, exact: true }).click();
      for (const label of rest) await page.getByRole('menu').last().getByText(label, { exact: true }).click();
    },
    async choose(page, path, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(path);
    },
    async saveTo(page, path, action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      await download.saveAs(path);
    },
    newWindow: async (action) => (await Promise.all([context.waitForEvent('page'), action()]))[0],
    copy: (page, text) => page.evaluate((text) => navigator.clipboard.writeText(text), text),
    clipboard: (page) => page.evaluate(() => navigator.clipboard.readText()),
    async kill() {
      await stopHosts('SIGKILL');
      await Promise.all(context.pages().map((page) => page.close()));
    },
    stopHost: async () => void (await stopHosts('SIGKILL')),
    async stop() {
      await context.close();
      await stopHosts();
    },
  };
}
