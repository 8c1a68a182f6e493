import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { app } from 'electron';
import type { CommandId } from '../../../shared/commands';
import type { Content } from '../../../shared/document';
import { OpenDocument } from '../../documents/open-document';
import { JobThread } from '../../documents/threads/job-thread';
import { installedFile, unpackedFile } from '../../installation';
import type { DocumentWindow } from '../window';
import type { Windows } from '../windows';
import type { Engines } from './worker';

export interface Bench {
  windows: Windows;
  folder: string;
  /** The paths that pages have asked for. */
  served: ReadonlySet<string>;
}

const POLL_MS = 100;
const SAMPLE = 'sample.pdf';
const PROBE = 'probe.pdf';

/** "日本" in a font that needs a CMap, and a CMYK colour, which needs the colour engine. Readers rebuild the rest. */
const PROBE_CONTENT = '0 1 1 0 k 20 20 90 40 re f BT /F 24 Tf 20 90 Td <93fa967b> Tj ET';
const PROBE_PDF = `%PDF-1.7
1 0 obj << /Type /Catalog /Pages 2 0 R >> endobj
2 0 obj << /Type /Pages /Kids [3 0 R] /Count 1 >> endobj
3 0 obj << /Type /Page /Parent 2 0 R /MediaBox [0 0 200 200] /Contents 4 0 R /Resources << /Font << /F 5 0 R >> >> >> endobj
4 0 obj << /Length ${PROBE_CONTENT.length} >> stream
${PROBE_CONTENT}
endstream endobj
5 0 obj << /Type /Font /Subtype /Type0 /BaseFont /Mincho /Encoding /90ms-RKSJ-H /DescendantFonts [6 0 R] >> endobj
6 0 obj << /Type /Font /Subtype /CIDFontType0 /BaseFont /Mincho /FontDescriptor << /FontName /Mincho /Flags 6 >>
/CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> >> endobj
trailer << /Root 1 0 R >>
`;

/** Whether the first page has both paper and ink. */
const IS_PAINTED = `[...document.querySelectorAll('.sheet[data-page="1"] canvas')].some((canvas) => {
  if (!canvas.width || !canvas.height) return false;
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  return new Set(new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size > 2;
})`;

function check(holds: unknown, fault: string): asserts holds {
  if (!holds) throw new Error(fault);
}

const inPage = (window: DocumentWindow, script: string): Promise<unknown> =>
  window.native.webContents.executeJavaScript(script);

/** The step's time limit ends it, and so does an error that the window shows. */
async function until(window: DocumentWindow, holds: () => unknown): Promise<void> {
  while (!(await holds())) {
    const alert = await inPage(window, `document.querySelector('[role=alert]')?.textContent`);
    check(!alert, `the window says: ${String(alert)}`);
    await setTimeout(POLL_MS);
  }
}

/** Opens the file, unless it is open, and brings it to the front: a covered window is not drawn. */
function windowFor({ windows, folder }: Bench, name: string): DocumentWindow {
  const { ref } = windows.workspace.grants.grant(join(folder, name));
  windows.open(ref);
  const window = windows.withFile(ref);
  check(window, `${name} got no window`);
  window.native.webContents.setBackgroundThrottling(false);
  return window;
}

async function command(window: DocumentWindow, id: CommandId, leavesEdited: boolean): Promise<void> {
  await until(window, () => window.state.commands[id]?.enabled);
  window.send({ event: { type: 'command', id } });
  await until(window, () => window.state.edited === leavesEdited);
}

async function savedContent({ windows, folder }: Bench): Promise<Content> {
  const document = await OpenDocument.open(windows.workspace.grants.grant(join(folder, SAMPLE)), undefined);
  return (await document.run('structure', {}, {}, () => undefined).finally(() => document.close())).content;
}

/** In order. Each may give a detail for the report. */
export const STEPS: Record<string, (bench: Bench) => Promise<unknown>> = {
  async 'load the window'(bench) {
    await writeFile(join(bench.folder, SAMPLE), await readFile(unpackedFile('resources', SAMPLE)));
    const window = windowFor(bench, SAMPLE);
    await until(window, () => window.state.commands.save?.enabled);
  },

  async 'confirm the sandbox'(bench) {
    check(!app.commandLine.hasSwitch('no-sandbox'), 'the app was started with --no-sandbox');
    const isShut = `dogear.sandboxed && typeof require === 'undefined' && typeof process === 'undefined'`;
    check(await inPage(windowFor(bench, SAMPLE), isShut), 'the page is not sandboxed and isolated');
  },

  async 'paint the sample'(bench) {
    const window = windowFor(bench, SAMPLE);
    await until(window, () => inPage(window, IS_PAINTED));
  },

  async 'load a CMap and a colour profile'(bench) {
    await writeFile(join(bench.folder, PROBE), PROBE_PDF);
    const window = windowFor(bench, PROBE);
    await until(window, () => inPage(window, `document.body?.textContent.includes('日本') && ${IS_PAINTED}`));
    for (const ending of ['.bcmap', '.icc'])
      check(
        [...bench.served].some((path) => path.endsWith(ending)),
        `pdf.js asked for no ${ending} file`,
      );
  },

  async "compile the window's WebAssembly"(bench) {
    const folder = installedFile('dist', 'renderer', 'pdfjs', 'wasm');
    const names = (await readdir(folder)).filter((name) => name.endsWith('.wasm'));
    check(names.length > 0, 'there is none');
    for (const name of names)
      await inPage(
        windowFor(bench, PROBE),
        `WebAssembly.compileStreaming(fetch('pdfjs/wasm/${name}')).then(() => null)`,
      );
    return names.join(', ');
  },

  async 'load PDFium and the OCR models'({ folder }) {
    const thread = new JobThread<Engines>(unpackedFile('dist', 'self-test-worker.js'), null);
    return (await thread.run('load', join(folder, SAMPLE)).finally(() => thread.close())).join(', ');
  },

  'create an outline': (bench) => command(windowFor(bench, SAMPLE), 'createOutline', true),

  async 'save twice and read back'(bench) {
    const window = windowFor(bench, SAMPLE);
    await command(window, 'save', false);
    const first = await savedContent(bench);
    check(first.outline.length > 0, 'the saved file has no outline');
    await command(window, 'showOutlineOnOpen', true);
    await command(window, 'save', false);
    const second = await savedContent(bench);
    check(second.outline.length === first.outline.length, 'the second save changed the outline');
    check(second.showOutline !== first.showOutline, 'the second edit was not saved');
  },
};
