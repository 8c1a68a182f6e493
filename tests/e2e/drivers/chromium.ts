import type { Browser } from '@playwright/test';

// Playwright's own `browser` fixture would also start Chromium for the Electron project.
let shared: Promise<Browser> | undefined;

export const chromium = (playwright, launchOptions): Promise<Browser> =>
  (shared ??= playwright.chromium.launch(launchOptions));
