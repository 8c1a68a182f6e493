// `npm test`: gets what the tests need, builds, and runs the unit and end-to-end tests.
import { join } from 'node:path';
import {
  fail,
  findBrowser,
  findElectron,
  installDependencies,
  installSystemPackage,
  onPath,
  root,
  runNode,
  succeeds,
} from './tools.mjs';

const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';
const DOWNLOAD_LIMIT_MS = 300_000;

/** Independent readers of what Dogear writes, and the maker of the test scans. */
const TOOLS = {
  qpdf: { apt: 'qpdf', brew: 'qpdf', choco: 'qpdf' },
  pdftoppm: { apt: 'poppler-utils', brew: 'poppler' },
  gs: { apt: 'ghostscript', brew: 'ghostscript' },
  mutool: { apt: 'mupdf-tools', brew: 'mupdf' },
  pdftk: { apt: 'pdftk-java', brew: 'pdftk-java', choco: 'pdftk-server' },
};

async function getBrowser() {
  if (await findBrowser()) return;
  if (
    succeeds(process.execPath, [join(root, PLAYWRIGHT), 'install', '--no-shell', 'chromium'], {
      timeout: DOWNLOAD_LIMIT_MS,
      stdio: 'ignore',
    })
  )
    return;
  installSystemPackage({ apt: 'chromium' });
  if (!(await findBrowser()))
    fail('The window cannot be tested: install Chrome, Edge or Chromium, or set DOGEAR_TEST_BROWSER.');
}

installDependencies();
for (const [command, packages] of Object.entries(TOOLS))
  if (!onPath(command) && !installSystemPackage(packages))
    fail(`The tests need ${command}; please install it.`);
await getBrowser();
runNode('scripts/build.mjs');
runNode('node_modules/vitest/vitest.mjs', 'run');
if (!findElectron()) console.log("The electron project is NOT RUN: Electron's binary is not installed.");
runNode(PLAYWRIGHT, 'test');
