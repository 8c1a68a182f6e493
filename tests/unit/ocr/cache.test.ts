import { existsSync, readdirSync, readFileSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Cache, CACHE_BYTES } from '../../../electron/pdf/ocr/cache';
import { scanOf } from '../../builders/scan';
import { newMachine, open, prosePage, setIn, watchTasks } from './helpers';

const BOOK = Buffer.from('a book');
const recall = (bytes, key, fresh) => new Cache(bytes).remember(key, async () => fresh);

test('a second run recognises nothing', async () => {
  newMachine();
  const scan = scanOf(setIn('eng', [prosePage('eng', 'Spring Tides', 17)]));
  const first = await open(scan, undefined, scan).text(1);
  const ran = watchTasks();
  expect(await open(scan, undefined, scan).text(1)).toEqual(first);
  expect(ran()).toBe(0);
});

test('other documents, other versions and damaged lines are not believed', async () => {
  const { data } = newMachine();
  await recall(BOOK, 'first', 'stored');
  await recall(BOOK, 'second', 'stored');
  const [name] = readdirSync(data.path('recognised'));
  const path = data.path(`recognised/${name}`);
  expect(name).toMatch(/\.\d+$/);
  writeFileSync(path, readFileSync(path, 'utf8').replace('stored', 'stoned'));
  expect([
    await recall(BOOK, 'first', 'new'),
    await recall(BOOK, 'second', 'new'),
    await recall(Buffer.from('other'), 'second', 'new'),
  ]).toEqual(['new', 'stored', 'new']);
});

test('the documents used longest ago make room', async () => {
  const { data } = newMachine();
  await recall(BOOK, 'key', 'stored');
  const files = [1, 2].map((age) => {
    const path = data.file(`recognised/${age}.0`, '');
    truncateSync(path, 0.6 * CACHE_BYTES);
    utimesSync(path, 1000 / age, 1000 / age);
    return path;
  });
  expect(await recall(BOOK, 'key', 'new')).toBe('stored');
  expect(files.map(existsSync)).toEqual([true, false]);
});

test('a folder that cannot be written costs only time', async () => {
  newMachine().data.file('recognised', 'in the way');
  expect(await recall(BOOK, 'key', 'new')).toBe('new');
});
