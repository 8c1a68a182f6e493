import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import type { Engine } from '../../electron/documents/engine';
import { JobThread } from '../../electron/documents/threads/job-thread';
import { DEFAULT_SETTINGS } from '../../shared/generate/settings';
import { CLI, ROOT } from '../builders/launch';
import { atMost, megabytes, node, once, ratio } from './measure';

const run = promisify(execFile);

/** Debian's tesseract on every page, with a process on each core. The time to draw the pages is left out. */
async function natively(scan: string, pageCount: number, language: string, folder: string) {
  const pages = Array.from({ length: pageCount }, (_, index) => `${index + 1}`);
  async function onEachCore(work: (page: string) => Promise<unknown>) {
    const waiting = [...pages];
    await Promise.all(
      Array.from({ length: availableParallelism() }, async () => {
        for (let page; (page = waiting.shift());) await work(page);
      }),
    );
  }
  await onEachCore((page) =>
    run('pdftoppm', ['-gray', '-r', '300', '-f', page, '-l', page, '-singlefile', scan, join(folder, page)]),
  );
  const start = performance.now();
  await onEachCore((page) =>
    run('tesseract', [join(folder, `${page}.pgm`), '-', '-l', language], {
      env: { ...process.env, OMP_THREAD_LIMIT: '1' },
    }),
  );
  return performance.now() - start;
}

/** One run of each, as they take minutes, and each with an empty cache. */
export async function* scanning(scan: string) {
  const folder = mkdtempSync(join(tmpdir(), 'dogear-bench-'));
  const name = basename(scan);
  try {
    process.env.DOGEAR_DATA = join(folder, 'command');
    const whole = once(node(CLI, 'generate', scan, '--json'));

    process.env.DOGEAR_DATA = join(folder, 'draft');
    const start = performance.now();
    const thread = new JobThread<Engine>(join(ROOT, 'dist/worker.js'), { bytes: readFileSync(scan), name });
    await thread.run('generate', { from: 'auto', settings: DEFAULT_SETTINGS, draft: true });
    const first = performance.now() - start;
    const { code } = await thread.run('scanLanguage', undefined);
    const { pages } = await thread.run('structure', undefined);
    await thread.close();

    const native = await natively(scan, pages.length, code, folder);
    yield ratio(`Outline of the scan ${name}, against tesseract on all its pages`, whole.time, native, 0.25);
    yield ratio('Its first outline, as the window asks for it', first, native, 0.1);
    yield atMost('Peak memory', whole.peak, 1000, megabytes);
  } finally {
    delete process.env.DOGEAR_DATA;
    rmSync(folder, { recursive: true, force: true });
  }
}
