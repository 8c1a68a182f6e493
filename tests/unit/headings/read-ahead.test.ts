import { once } from 'node:events';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { unpackedFile } from '../../../electron/installation';
import { openBook } from '../../../electron/pdf/text/book';
import { unpack } from '../../../electron/pdf/text/packed';
import { buildReport, section } from '../../builders/report';

const numbers = Array.from({ length: 600 }, (_, index) => index + 1);
const geometries = numbers.map(() => ({ box: [0, 0, 612, 792], rotation: 0 }));
const pdf = buildReport(numbers.map((page) => [section(`Day ${page}`, { font: 'bold' })]));
const bytes = new Uint8Array(new SharedArrayBuffer(pdf.length));
bytes.set(pdf);

async function open() {
  const book = await openBook(bytes, { pages: geometries, labels: [], linksOn: () => [] });
  onTestFinished(() => book.close());
  return book;
}

test('the built helper thread reads a page as this one does', async () => {
  const { port1, port2: port } = new MessageChannel();
  const workerData = { bytes, geometries, pages: [7], taken: new Int32Array(new SharedArrayBuffer(4)), port };
  await once(
    new Worker(unpackedFile('dist', 'text-worker.js'), { workerData, transferList: [port] }),
    'exit',
  );
  expect(unpack(receiveMessageOnPort(port1).message)).toEqual(await (await open()).text(7));
});

test('expected pages arrive right, whichever thread read them and in any order', async () => {
  const book = await open();
  book.expect(numbers);
  for (const page of [500, ...numbers]) expect((await book.text(page)).spans[0].text).toBe(`Day ${page}`);
});
