import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { join } from 'node:path';
import { build } from 'vite';
import { JobThread } from '../../../electron/documents/threads/job-thread';
import { ROOT } from '../../builders/launch';

const outDir = join(ROOT, 'test-results/threads');

beforeAll(() =>
  build({
    configFile: false,
    logLevel: 'silent',
    build: { ssr: join(import.meta.dirname, 'unruly-worker.ts'), outDir },
  }),
);

function start(patience?) {
  const thread = new JobThread(join(outDir, 'unruly-worker.js'), null, patience);
  onTestFinished(() => thread.close());
  return thread;
}

test.each([
  ['crash', 'The job crashed (boom). Nothing was changed.'],
  ['exit', 'The job ended unexpectedly. Nothing was changed.'],
  ['spin', 'The job stopped responding. Nothing was changed.'],
])('a worker that does "%s" fails only its job', async (task, message) => {
  const thread = start({ silentBeats: 5, beatsAfterCancel: 1 });
  const [failed, next] = await Promise.allSettled([thread.run(task, null), thread.run('count', null)]);
  expect(failed).toMatchObject({ reason: { message } });
  expect(next).toMatchObject({ value: 1 });
});

test.each([
  ['wait', 'keeps its worker and caches', 2],
  ['spin', 'loses its worker', 1],
])('a cancelled job that does "%s" %s', async (task, _name, count) => {
  const thread = start();
  await thread.run('count', null);
  const job = new AbortController();
  await expect(
    thread.run(task, null, { signal: job.signal, onProgress: () => job.abort() }),
  ).rejects.toMatchObject({ code: 'cancelled' });
  expect(await thread.run('count', null)).toBe(count);
});

test('a task beside another neither waits for it nor cancels it', async () => {
  const thread = start();
  const [long, short] = [new AbortController(), new AbortController()];
  const waiting = thread.run('wait', null, { signal: long.signal }).catch((error) => error.code);
  const queued = thread.run('count', null);
  await expect(
    thread.runBeside('wait', null, { signal: short.signal, onProgress: () => short.abort() }),
  ).rejects.toMatchObject({ code: 'cancelled' });
  expect([await thread.runBeside('count', null), await thread.runBeside('count', null)]).toEqual([1, 2]);
  long.abort();
  expect([await waiting, await queued]).toEqual(['cancelled', 3]);
});

test('a task starts again when a cancelled one beside it costs them the worker', async () => {
  const thread = start({ silentBeats: 60, beatsAfterCancel: 1 });
  await thread.run('count', null);
  const bystander = thread.runBeside('linger', null);
  const job = new AbortController();
  await thread.run('spin', null, { signal: job.signal, onProgress: () => job.abort() }).catch(() => null);
  expect(await bystander).toBe('again');
});
