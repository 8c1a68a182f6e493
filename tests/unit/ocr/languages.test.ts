import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { byCommonWords } from '../../../electron/pdf/ocr/languages/common-words';
import { CHECKSUMS, downloadLanguage } from '../../../electron/pdf/ocr/languages/download';
import { installedLanguages } from '../../../electron/pdf/ocr/languages/installed';
import { loadEveryModel } from '../../../electron/pdf/ocr/self-test';
import { LANGUAGES } from '../../../shared/recognition';
import { testFolder } from '../../builders/folder';
import { scanOf } from '../../builders/scan';
import { linesOf, newMachine, open, prosePage, RUSSIAN_DATA, setIn } from './helpers';

const HEADINGS = {
  eng: 'Spring Tides',
  deu: 'Über Häfen',
  fra: 'Les marées',
  rus: 'Зимние штормы',
  chi_sim: '港口的历史',
};
const scanIn = (language, spec = {}) =>
  scanOf(setIn(language, [prosePage(language, HEADINGS[language], 5)]), spec);
const headingOf = async (book) => linesOf(await book.text(1))[0];
const russian = readFileSync(RUSSIAN_DATA);

test.each(['eng', 'deu', 'fra', 'chi_sim'])('%s is detected and read as installed', async (code) => {
  newMachine();
  const book = open(scanIn(code, { dirty: true, skew: 1 }));
  expect(await book.language()).toMatchObject({ code });
  expect(await headingOf(book)).toBe(HEADINGS[code]);
});

test.each([0, 180])("the system's data is used, on a page turned by %i degrees", async (turn) => {
  newMachine().system.file('rus.traineddata', russian);
  expect(await headingOf(open(scanIn('rus', { turn })))).toBe(HEADINGS.rus);
});

test('a script without data is named and not read, until the data is there', async () => {
  const { system } = newMachine();
  const book = open(scanIn('rus'));
  await expect(book.text(1)).rejects.toMatchObject({
    code: 'language',
    message: expect.stringMatching(/Cyrillic.*--download rus/),
  });
  system.file('rus.traineddata', russian);
  expect(await headingOf(book)).toBe(HEADINGS.rus);
});

test('the user names a language by its code, in two or three letters', async () => {
  newMachine();
  expect(await open(scanIn('eng'), 'de').language()).toEqual({ code: 'deu' });
  expect(await headingOf(open(scanIn('deu'), 'eng'))).not.toBe(HEADINGS.deu);
  await expect(open(scanIn('eng'), 'ces').text(1)).rejects.toThrow(/No data is installed.*--download ces/);
});

const english = readFileSync(installedLanguages().get('eng').path);

test.each([
  ['own.traineddata', gunzipSync(english)],
  ['own.traineddata.gz', english],
])('language data comes from %s', async (name, data) => {
  expect(await headingOf(open(scanIn('eng'), testFolder().file(name, data)))).toBe(HEADINGS.eng);
});

test.each([
  ['deu.traineddata', '<html>', /deu.traineddata is not language data/],
  ['deu.traineddata', gunzipSync(english).subarray(0, 50_000), /is not language data/],
  ['deu.traineddata.gz', english.subarray(0, 50_000), /is not language data/],
  ['deu.txt', 'words', /must be named like/],
  ['deu.traineddata', null, /cannot be read/],
])('a bad language file gets a plain error (%#)', async (name, data, message) => {
  const folder = testFolder();
  await expect(
    open(scanIn('eng'), data ? folder.file(name, data) : folder.path(name)).text(1),
  ).rejects.toThrow(message);
});

test('every model that ships can be run, and every other language has a checksum', async () => {
  const shipped = await loadEveryModel();
  expect(
    LANGUAGES.map(({ code }) => code)
      .filter((code) => !shipped.includes(code))
      .sort(),
  ).toEqual(Object.keys(CHECKSUMS).sort());
});

describe('downloading', () => {
  /** Serves Debian's Russian data, whose checksum stands in for the published one. */
  async function serve(respond) {
    const { data } = newMachine();
    const requests = [];
    const server = createServer((request, response) => (requests.push(request.url), respond(response)));
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    vi.stubEnv('DOGEAR_TESSDATA_URL', `http://127.0.0.1:${server.address().port}`);
    const published = CHECKSUMS.rus;
    CHECKSUMS.rus = createHash('sha256').update(russian).digest('base64');
    onTestFinished(() => {
      CHECKSUMS.rus = published;
      server.close().closeAllConnections();
    });
    return {
      requests,
      stored: () => (existsSync(data.path('languages')) ? readdirSync(data.path('languages')) : []),
    };
  }

  test('happens only when asked for, and once', async () => {
    const { requests, stored } = await serve((response) => response.end(russian));
    const book = open(scanIn('rus'));
    expect(await book.language()).toMatchObject({ missing: 'Cyrillic' });
    expect(requests).toEqual([]);
    await downloadLanguage('rus');
    await downloadLanguage('rus');
    expect([requests, stored()]).toEqual([['/rus.traineddata'], ['rus.traineddata']]);
    expect(await headingOf(book)).toBe(HEADINGS.rus);
  });

  test.each([
    [/checksum/, (response) => response.end(russian.subarray(1))],
    [/answered 404/, (response) => response.writeHead(404).end()],
    [/connection failed/, (response) => response.destroy()],
  ])('stores nothing after %s', async (message, respond) => {
    const { stored } = await serve(respond);
    await expect(downloadLanguage('rus')).rejects.toThrow(message);
    expect(stored()).toEqual([]);
  });

  test('reports progress and can be cancelled', async () => {
    const { stored } = await serve((response) => response.write(russian.subarray(0, 1000)));
    const controller = new AbortController();
    await expect(
      downloadLanguage('rus', { signal: controller.signal, onProgress: () => controller.abort() }),
    ).rejects.toThrow(/abort/i);
    expect(stored()).toEqual([]);
  });

  test('an unknown code asks the server nothing', async () => {
    const { requests } = await serve((response) => response.end());
    await expect(downloadLanguage('klingon')).rejects.toThrow(/no language "klingon"/);
    expect(requests).toEqual([]);
  });
});

test.each([
  ['ces', 'Když jsem to viděl, tak se mi to zdálo jak sen, a jen jsem si sedl na břeh'],
  ['pol', 'Nie wiem, czy to jest tak, jak mi się wydaje, ale tylko przez chwilę'],
  [undefined, 'to jak to na to'],
])('words that Czech and Polish share speak for neither (%s)', (code, line) => {
  expect(byCommonWords(line.split(' ').map((text) => ({ text })))).toBe(code);
});
