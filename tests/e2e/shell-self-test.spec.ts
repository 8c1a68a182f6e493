import {
  appendFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../builders/launch';
import { expect, test } from './app';

test('the self-test passes, and leaves the data folder alone', async ({ app }, info) => {
  test.slow();
  const { status, output } = await app.shell.run(['--self-test']);
  expect(output).toMatch(/ok: save twice and read back\r?\nThe self-test passed\.\s*$/);
  expect(output).toMatch(/ok: load PDFium and the OCR models \(PDFium, lines, .*eng, .*chi_sim/);
  expect(status).toBe(0);
  expect(existsSync(info.outputPath('data'))).toBe(false);
});

const replaceIn = (path: string, from: string, to: string) =>
  writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));

const FAULTS: Record<string, [spoil: (dist: string) => void, report: RegExp]> = {
  'a preload error': [
    (dist) => appendFileSync(join(dist, 'shell/preload.cjs'), 'require("node:fs");'),
    /FAILED: load the window: the preload script failed/,
  ],
  'a violation of the content security policy': [
    (dist) => replaceIn(join(dist, 'renderer/index.html'), '</head>', '<script>0</script></head>'),
    /FAILED: load the window: .*Content Security Policy/,
  ],
  'a window without the sandbox': [
    (dist) => replaceIn(join(dist, 'shell/main.js'), 'sandbox: true', 'sandbox: false'),
    /FAILED: confirm the sandbox/,
  ],
  'a crash': [
    (dist) =>
      appendFileSync(
        join(dist, 'shell/main.js'),
        'app.on("web-contents-created", (_, page) => setTimeout(() => page.executeJavaScript("0").then(() => page.forcefullyCrashRenderer())));',
      ),
    /FAILED: .*crashed|killed/,
  ],
  'a viewer without colour profiles': [
    (dist) => {
      const assets = join(dist, 'renderer/assets');
      for (const name of readdirSync(assets).filter((name) => name.endsWith('.js')))
        replaceIn(join(assets, name), 'useWorkerFetch:!0,', '');
    },
    /FAILED: load a CMap and a colour profile: pdf.js asked for no .icc file/,
  ],
  'a missing OCR worker': [
    (dist) => rmSync(join(dist, 'ocr-worker.js')),
    /FAILED: load PDFium and the OCR models: Text recognition failed/,
  ],
  'a missing CMap': [
    (dist) => rmSync(join(dist, 'renderer/pdfjs/cmaps/90ms-RKSJ-H.bcmap')),
    /FAILED: load a CMap.*90ms-RKSJ-H.bcmap is missing/,
  ],
};

for (const [fault, [spoil, report]] of Object.entries(FAULTS))
  test(`the self-test fails on ${fault}`, async ({ app }, info) => {
    for (const name of ['dist', 'resources', 'package.json'])
      cpSync(join(ROOT, name), info.outputPath('app', name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), info.outputPath('app', 'node_modules'), 'junction');
    spoil(info.outputPath('app', 'dist'));
    const { status, output } = await app.shell.run(
      ['--self-test'],
      info.outputPath('app/dist/shell/main.js'),
    );
    expect(output).toMatch(report);
    expect(status).toBe(1);
  });
