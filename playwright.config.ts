import { defineConfig } from '@playwright/test';
import { findBrowser, findElectron } from './scripts/tools.mjs';

const launchOptions = { executablePath: await findBrowser() };

export default defineConfig({
  testDir: 'tests/e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { viewport: { width: 1440, height: 900 } },
  projects: [
    { name: 'browser', use: { launchOptions }, testIgnore: 'shell*.spec.ts' },
    { name: 'stand-in', use: { launchOptions } },
    ...(findElectron() ? [{ name: 'electron' }] : []),
  ],
});
