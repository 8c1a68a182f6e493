import { existsSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { systemFamily } from '../../../electron/assembly/contents/fonts';
import { addContentsPage, openPdf } from '../../../electron/index';
import { buildBook, chapterPage } from '../../builders/book';
import { testFolder } from '../../builders/folder';
import { buildPdf } from '../../builders/pdf';
import { drawings, fontTable, namedPages, pageTexts, wordsOn } from '../../builders/poppler';
import { complaints, inspect } from '../../builders/qpdf';
import { FONT, items, labels, links, richBook } from './books';

/** The test font with a character map that has only these characters, drawn as Latin letters. */
function fontWith(characters: string) {
  const font = readFileSync(FONT);
  const codes = [...new Set(characters)].map((character) => character.codePointAt(0)).sort((a, b) => a - b);
  const groups = codes.flatMap((code, index) => [code, code, code === 32 ? 3 : 36 + index]);
  const words = [1, 0x3000a, 12, 0xc0000, 16 + 4 * groups.length, 0, codes.length, ...groups];
  const table = Buffer.from(Uint32Array.from(words).buffer).swap32();
  const record = font.indexOf('cmap');
  font.writeUInt32BE(font.length, record + 8);
  font.writeUInt32BE(table.length, record + 12);
  return Buffer.concat([font, table]);
}

async function printed(bytes, options) {
  const folder = testFolder();
  const [book, output] = [folder.file('book.pdf', bytes), folder.path('out.pdf')];
  return { book, output, ...(await addContentsPage(book, output, { font: FONT, ...options })) };
}

const lines = (text) =>
  text
    .split('\n')
    .map((line) =>
      line
        .replace(/(?: ?\.){3,}\s*/, ' | ')
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .filter(Boolean);

test('the new page lists the items with their labels and links, and all else leads where it did', async () => {
  const { book, output, pageCount } = await printed(richBook(), { before: 3, title: 'Inside' });
  expect([pageCount, complaints(output)]).toEqual([1, '']);
  expect(lines(pageTexts(output, '-layout')[2])).toEqual([
    'Inside',
    'Ebb | ii',
    'Low | 1',
    'Flow | 2',
    'High | 3',
    'End | A-1',
  ]);
  expect(drawings(output).toSpliced(2, 1)).toEqual(drawings(book));
  expect(labels(output)).toEqual(labels(book).toSpliced(2, 0, 'toc-/r1'));
  expect(items(output)).toEqual(['Ebb@2', '-Low@4', 'Flow@5', '-High@6', '-End@7']);
  expect(links(output)).toEqual([[], [4, 6, 'https://example.org/'], [2, 4, 5, 6, 7], [2], [], [7], []]);
  expect(namedPages(output)).toEqual({ low: 4, end: 7, old: 7 });
  const { catalog, pages, acroform, object } = inspect(output);
  expect(catalog['/OpenAction'][0]).toBe(pages[4].object);
  expect(acroform.fields).toMatchObject([{ fullname: 'name', value: 'u:Ann', pageposfrom1: 5 }]);
  expect(object(pages[2].object)['/MediaBox']).toEqual([0, 0, 612, 792]);
  expect(fontTable(output, 3)).toMatch(/[A-Z]{6}\+LiberationSans .* yes +yes +yes/);
  expect(statSync(output).size).toBeLessThan(statSync(FONT).size / 5);
});

test('a book without labels gets them, so that its pages keep their numbers', async () => {
  const { output, warnings } = await printed(
    buildPdf({ outline: [{ title: 'A', page: 2, children: [{ title: 'B', page: 3 }] }] }),
    { depth: 1 },
  );
  expect(labels(output)).toEqual(['/r1', '/D1', '/D2', '/D3']);
  expect(lines(pageTexts(output, '-layout')[0])).toEqual(['Contents', 'A | 2']);
  expect(warnings).toEqual([expect.stringContaining('no page labels')]);
});

test('no word leaves the margins, and the labels end in one line', async () => {
  const outline = [1, 2, 3].map((page) => ({
    title: ['Short', 'word '.repeat(60), 'x'.repeat(200)][page - 1],
    page,
  }));
  const { output } = await printed(buildPdf({ outline }));
  const words = wordsOn(output, 1);
  const ends = words.filter(({ text }) => /^\d$/.test(text)).map(({ right }) => Math.round(right));
  expect(ends).toEqual([529, 529, 529]);
  expect(words.filter(({ text, right }) => /[a-z]/.test(text) && right > 510)).toEqual([]);
  expect(words.map(({ text }) => text).join('')).toContain('x'.repeat(200));
});

test.each(['auto', 'contents'])(
  'generate reads the pages back as the outline that they came from (%s)',
  async (from) => {
    const names =
      'Harbours Tides Ropes Quays Beacons Charts Anchors Sails Currents Storms Pilots Ferries'.split(' ');
    const chapters = names.map((name, index) => [
      `${index + 1} ${name} of the North`,
      `${index + 1}.1 The first office for ${name}`,
      `${index + 1}.1.1 Why ${name} differ`,
      index === 3
        ? '4.2 How the quays of the northern sea were first measured, written down and then forgotten again'
        : `${index + 1}.2 Later ${name}`,
      `Notes on ${name}`,
    ]);
    const source = await openPdf(buildBook(chapters.map(chapterPage)));
    await source.import(
      chapters
        .flatMap((titles, page) =>
          titles.map((text, nth) => `${'\t'.repeat([0, 1, 2, 1, 1][nth])}${text}\t${page + 1}\n`),
        )
        .join(''),
    );
    const { output, pageCount } = await printed(await source.save().finally(() => source.close()));
    expect(pageCount).toBe(2);
    const pdf = await openPdf(output);
    const wanted = (await pdf.export('text')).text;
    await pdf.generate({ from });
    expect((await pdf.export('text')).text).toBe(wanted);
    await pdf.close();
  },
);

describe('fonts', () => {
  const CHINESE = buildPdf({
    outline: [
      { title: '港口', page: 1 },
      { title: '潮汐', page: 2 },
    ],
  });

  test('Chinese is real text, under a Chinese title', async () => {
    const font = testFolder().file('chinese.ttf', fontWith('目录港口潮汐 .12'));
    const { output } = await printed(CHINESE, { font });
    expect(lines(pageTexts(output, '-layout')[0])).toEqual(['目录', '港口 | 1', '潮汐 | 2']);
  });

  test('a font that lacks a character, or is none, is refused', async () => {
    const { file, path } = testFolder();
    const refusal = (font) => addContentsPage(CHINESE, path('out.pdf'), { font, title: '' });
    await expect(refusal(FONT)).rejects.toMatchObject({
      code: 'font',
      message: expect.stringContaining('"港" (U+6E2F)'),
    });
    await expect(refusal(file('a.ttf', 'text'))).rejects.toThrow(/a\.ttf cannot be used/);
    await expect(refusal(file('b.ttf', readFileSync(FONT).subarray(0, 3000)))).rejects.toThrow(/b\.ttf/);
    expect(existsSync(path('out.pdf'))).toBe(false);
  });

  test('those of the system are searched for the characters, and for a bold', async () => {
    const { root, file } = testFolder();
    file('Broken-Regular.ttf', 'not a font');
    file('Sans-Regular.ttf', readFileSync(FONT));
    file('Sans-Bold.ttf', readFileSync(FONT.replace('Regular', 'Bold')));
    file('Zh.ttf', fontWith('港口'));
    const latin = await systemFamily([root], 'Ebb', {});
    expect([latin.regular.length, latin.bold[0].postscriptName]).toEqual([1, 'LiberationSans-Bold']);
    const mixed = await systemFamily([root], 'Ebb 港口', {});
    expect(mixed.regular.map((font) => font.hasGlyphForCodePoint(0x6e2f))).toEqual([false, true]);
    await expect(systemFamily([root], '港潮', {})).rejects.toThrow(/No font .* "潮"/);
  });
});

test('a signature is dropped with a warning, and the tags stay', async () => {
  const catalog =
    '/StructTreeRoot << /Type /StructTreeRoot >> /AcroForm << /SigFlags 3 /Fields [<< /FT /Sig /V << /ByteRange [0 1] >> >>] >>';
  const { output, warnings } = await printed(buildPdf({ catalog, outline: [{ title: 'A', page: 1 }] }));
  expect(warnings.join()).toMatch(/signatures of .* cannot carry over.*new pages are not/);
  const dump = JSON.stringify(inspect(output).qpdf);
  expect([dump.includes('/ByteRange'), dump.includes('/StructTreeRoot')]).toEqual([false, true]);
});
