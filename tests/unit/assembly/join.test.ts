import { readdirSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { joinPdfs } from '../../../electron/index';
import { buildBook, paragraph, title } from '../../builders/book';
import { testFolder } from '../../builders/folder';
import { buildPdf, pageRef, streamObject } from '../../builders/pdf';
import { drawings, namedPages } from '../../builders/poppler';
import { complaints } from '../../builders/qpdf';
import { contentOf, items, labels, link, links, richBook } from './books';

async function join(files, options) {
  const folder = testFolder();
  const inputs = Object.entries(files).map(([name, bytes]) => folder.file(name, bytes));
  const output = folder.path('out.pdf');
  return { inputs, output, ...(await joinPdfs(inputs, output, options)) };
}

test('pages draw as before, and targets, links, names and labels lead to the same ones', async () => {
  const { inputs, output } = await join({
    'one.pdf': richBook(),
    'plain.pdf': buildPdf({ pages: 2 }),
    'two.pdf': richBook(),
  });
  expect(complaints(output)).toBe('');
  expect(drawings(output)).toEqual(inputs.flatMap((path) => drawings(path)));
  expect(items(output).join(' ')).toBe(
    'one@1 -Ebb@2 --Low@3 -Flow@4 --High@5 --End@6 plain@7 two@9 -Ebb@10 --Low@11 -Flow@12 --High@13 --End@14',
  );
  expect(links(output).flat()).toEqual([
    3,
    5,
    'https://example.org/',
    2,
    6,
    11,
    13,
    'https://example.org/',
    10,
    14,
  ]);
  expect(namedPages(output)).toEqual({ low: 3, end: 6, old: 6, 'low-3': 11, 'end-3': 14, 'old-3': 14 });
  expect(labels(output)).toEqual([...labels(inputs[0]), '/D1', '/D2', ...labels(inputs[2])]);
});

test('flat leaves out the items of the files', async () => {
  const { output } = await join(
    { 'a.pdf': buildPdf(), 'b.pdf': buildPdf({ outline: [{ title: 'B', page: 2 }] }) },
    { flat: true },
  );
  expect(items(output)).toEqual(['B@5']);
  expect(labels(output)).toEqual(Array(6).fill(null));
});

test('titles come from the metadata or the first heading, and else from the name', async () => {
  const described = buildPdf({ objects: { 10: '<< /Title (On Tides) >>' } })
    .toString('latin1')
    .replace('/Root', '/Info 10 0 R /Root');
  const files = {
    'a.pdf': Buffer.from(described, 'latin1'),
    'b.pdf': buildBook([
      [{ text: 'Running head', x: 60, y: 40 }, title('Ropes and'), title('Knots', 112), ...paragraph(150)],
    ]),
    'c.pdf': buildBook([[]]),
  };
  const titles = async (titles) => (await join(files, { titles })).parts.map(({ title }) => title);
  expect(await titles('metadata')).toEqual(['On Tides', 'b', 'c']);
  expect(await titles('heading')).toEqual(['Page 1', 'Ropes and Knots', 'c']);
});

test('links between the files become links within the book', async () => {
  const remote = (file, place) => link(`/A << /S /GoToR /F (${file}) /D ${place} >>`);
  const { output } = await join({
    'a.pdf': buildPdf({
      pages: [
        `/Annots [${remote('b.pdf', '[1 /Fit]')} ${remote('b.pdf', '(end)')} ${remote('c.pdf', '[0 /Fit]')}]`,
      ],
    }),
    'b.pdf': buildPdf({ catalog: `/Dests << /end [${pageRef(3)} /Fit] >>` }),
  });
  expect(links(output)[0]).toEqual([3, 4, 'c.pdf']);
});

test('a stream that several files have is stored once', async () => {
  const book = buildPdf({ objects: { [contentOf(1)]: streamObject(' '.repeat(50_000)) } });
  expect(statSync((await join({ 'a.pdf': book, 'b.pdf': book })).output).size).toBeLessThan(55_000);
});

test('a bad input is named and leaves no file, and an input is never replaced', async () => {
  const { root, path, file } = testFolder();
  const inputs = [file('good.pdf', buildPdf()), file('bad.pdf', 'not one')];
  await expect(joinPdfs(inputs, path('out.pdf'))).rejects.toThrow(/bad\.pdf is not a PDF/);
  await expect(joinPdfs([inputs[0], inputs[0]], inputs[0])).rejects.toThrow(/one of the inputs/);
  await expect(joinPdfs([], path('out.pdf'))).rejects.toThrow(/no files/);
  expect(readdirSync(root).sort()).toEqual(['bad.pdf', 'good.pdf']);
});

test('signatures, tags and attachments are warned of before anything is written', async () => {
  const { root, path } = testFolder();
  const catalog =
    '/StructTreeRoot << >> /AcroForm << /Fields [<< /V << /ByteRange [0 1] >> >>] >> /Names << /EmbeddedFiles << >> >>';
  const heard = [];
  await joinPdfs([{ file: buildPdf({ catalog }), name: 'a.pdf' }], path('out.pdf'), {
    onWarning: (warning) => heard.push([warning, readdirSync(root)]),
  });
  expect(heard).toEqual([
    [expect.stringMatching(/signatures, tags .*form fields.* attached files of a\.pdf/), []],
  ]);
});
