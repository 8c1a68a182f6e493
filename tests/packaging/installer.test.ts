// electron-builder packs the app around a stand-in for Electron's binary, and plain Node runs what was packed.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractAll } from '@electron/asar';
import { expect, test } from 'vitest';
import { JobThread } from '../../electron/documents/threads/job-thread';
import { SHIPPED } from '../../electron/pdf/ocr/languages/installed';
import { DEFAULT_SETTINGS } from '../../shared/generate/settings';
import { testFolder } from '../builders/folder';
import { launchBrowserHost, ROOT } from '../builders/launch';
import { scanOf } from '../builders/scan';

/** What marks the fuses in Electron's binary: a sentinel, the format version and the number of fuses. */
const FUSE_HEADER = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';

async function firstTitle(worker, bytes) {
  const thread = new JobThread(worker, { bytes, name: 'sample.pdf' });
  const { outline } = await thread
    .run('generate', { from: 'contents', settings: DEFAULT_SETTINGS })
    .finally(() => thread.close());
  return outline[0]?.title;
}

test('the configuration is valid, and the packed files are enough to run outside the repository', async () => {
  const folder = testFolder();
  mkdirSync(folder.path('stand-in/resources'), { recursive: true });
  folder.file('stand-in/electron', `${FUSE_HEADER}10110001`);
  const overrides = [
    `-c.electronDist=${folder.path('stand-in')}`,
    `-c.directories.output=${folder.path('out')}`,
  ];
  execFileSync(join(ROOT, 'node_modules/.bin/electron-builder'), ['--linux', 'dir', '--x64', ...overrides], {
    cwd: ROOT,
    stdio: 'pipe',
  });
  const packed = (path) => join(folder.path('out/linux-unpacked'), path);

  // Off: RunAsNode, NODE_OPTIONS, --inspect, file: privileges. On: archive integrity, load only from the archive.
  expect(readFileSync(packed('dogear'), 'latin1')).toBe(`${FUSE_HEADER}00001100`);
  expect(readFileSync(packed('resources/licenses/engine.md'), 'utf8')).toContain('@cantoo/pdf-lib');
  expect(readFileSync(packed('resources/licenses/window.md'), 'utf8')).toContain('pdfjs-dist');

  const unpacked = packed('resources/app.asar.unpacked');
  const sample = readFileSync(join(unpacked, 'resources/sample.pdf'));
  expect(existsSync(join(unpacked, 'node_modules/@embedpdf/pdfium/LICENSE.pdfium'))).toBe(true);
  expect(await firstTitle(join(unpacked, 'dist/worker.js'), sample)).toBe('Preface');
  expect(await firstTitle(join(unpacked, 'dist/worker.js'), await scanOf(sample))).toBe('Preface');
  const selfTest = new JobThread(join(unpacked, 'dist/self-test-worker.js'), null);
  expect(
    await selfTest.run('load', join(unpacked, 'resources/sample.pdf')).finally(() => selfTest.close()),
  ).toEqual(expect.arrayContaining(['PDFium', 'lines', 'orientation', 'script', 'chi_sim', ...SHIPPED]));

  const app = folder.path('app');
  extractAll(packed('resources/app.asar'), app);
  expect(JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).main).toBe('dist/shell/main.js');
  expect(readdirSync(join(app, 'dist/shell'))).toEqual(['main.js', 'preload.cjs']);
  const host = await launchBrowserHost(folder.path('data'), [], join(app, 'dist/cli.js'));
  const assets = [
    '',
    'pdfjs/cmaps/UniJIS-UCS2-H.bcmap',
    'pdfjs/wasm/openjpeg.wasm',
    'pdfjs/standard_fonts/FoxitSerif.pfb',
  ];
  const statuses = await Promise.all(
    assets.map(async (path) => (await fetch(host.address + path)).status),
  ).finally(host.stop);
  expect(statuses).toEqual(assets.map(() => 200));
});
