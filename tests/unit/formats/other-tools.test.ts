import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';
import { expect, onTestFinished, test } from 'vitest';
import { exportOutline } from '../../../shared/formats';
import { nest } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { imported, pages, rowsOf, summary } from './helpers';

const r = String.raw;
const at = (page, top, more = {}) => pageTarget(page, { fit: 'XYZ', top, ...more });

test.each([
  [
    'pdftk',
    `InfoBegin\nInfoKey: Title\nNumberOfPages: 9\nBookmarkBegin\nBookmarkPageNumber: 2\nBookmarkLevel: 1
BookmarkTitle: &#xC9;t&#233; &#55357;&#56832;\nBookmarkBegin\nBookmarkTitle: Two\nlines\nBookmarkLevel: 3
BookmarkPageNumber: 0\nPageMediaBegin\nPageMediaNumber: 1`,
    [
      { depth: 0, title: 'Été 😀', target: pageTarget(2) },
      { depth: 1, title: 'Two lines' },
    ],
  ],
  [
    'pdftk',
    'BookmarkBegin\nBookmarkTitle: & is written &amp;\nBookmarkLevel: 1\nBookmarkPageNumber: 0',
    [{ depth: 0, title: '& is written &amp;' }],
  ],
  [
    'cpdf',
    r`0 "A \"b\" \\" 2 open "[7 /FitH 80.5]"

1 "Web" 0 "<</S/URI/URI(https://example.org)>>"
1 "Name" 4 "(intro)"`,
    [
      { depth: 0, title: 'A "b" \\', open: true, target: pageTarget(2, { fit: 'FitH', top: 80.5 }) },
      { depth: 1, title: 'Web', target: { kind: 'uri', uri: 'https://example.org' } },
      { depth: 1, title: 'Name', target: pageTarget(4) },
    ],
  ],
  [
    'cpdf-json',
    '[{"level":0,"text":"A","page":2,"open":false,"target":[{"I":2},{"N":"/XYZ"},{"I":10},{"F":20.5},null]}]',
    [{ depth: 0, title: 'A', target: at(2, 20.5, { left: 10 }) }],
  ],
  [
    'tocgen',
    '"A ""b""" 2\n    "C" 3 100.5',
    [
      { depth: 0, title: 'A "b"', target: pageTarget(2) },
      { depth: 1, title: 'C', target: at(3, 899.5) },
    ],
  ],
  [
    'jpdfbookmarks',
    `In/out/2,Red,bold,notItalic,open,TopLeft,100,-1\n\t/2,Named,next\n\tWeb/2,Uri,https://example.org/1,2
\tOther/90,FitPage,GoToFile,a/b.pdf\nEnd/9`,
    [
      { depth: 0, title: 'In/out', color: [1, 0, 0], bold: true, open: true, target: at(2, 900) },
      { depth: 1, title: 'Web', target: { kind: 'uri', uri: 'https://example.org/1,2' } },
      { depth: 1, title: 'Other', target: { kind: 'remote', file: 'a/b.pdf', page: 90, fit: 'Fit' } },
      { depth: 0, title: 'End', target: pageTarget(9, { fit: 'FitH' }) },
    ],
  ],
  [
    'pdfcpu',
    '{"header":{"source":"a.pdf"},"bookmarks":[{"title":"A","page":2,"color":{"G":0.5},"kids":[{"title":"B","page":3}]}]}',
    [
      { depth: 0, title: 'A', color: [0, 0.5, 0], target: pageTarget(2) },
      { depth: 1, title: 'B', target: pageTarget(3) },
    ],
  ],
  [
    'pymupdf',
    r`[[1, 'It\'s (True)\xa0\U0001f600', 2, {'kind': 1, 'to': Point(72.0, 50.0), 'zoom': 0.0, 'bold': True,
      'color': (0.0, 0.0, 1.0), 'collapse': False, 'xref': None}], (2, "B", -1)]`,
    [
      { depth: 0, title: "It's (True)\xa0😀", open: true, bold: true, color: [0, 0, 1], target: at(2, 950) },
      { depth: 1, title: 'B' },
    ],
  ],
  [
    'pymupdf',
    '1;Ebb; flow;2;92.0\n2;B;3;0\n2;C;4',
    [
      { depth: 0, title: 'Ebb; flow', target: at(2, 908) },
      { depth: 1, title: 'B', target: pageTarget(3) },
      { depth: 1, title: 'C', target: pageTarget(4) },
    ],
  ],
])('reads a %s file (%#)', (format, text, rows) => {
  const result = imported(text);
  expect(result.format).toBe(format);
  expect(rowsOf(result.outline)).toEqual(rows);
});

test('pdftk reads an export, and both of its dumps import', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'dogear-pdftk-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const run = (tool, ...args) => execFileSync(tool, args, { cwd: folder });
  const outline = nest([
    { depth: 0, title: `Crème & <"thé"> \\ l'eau`, target: pageTarget(1) },
    { depth: 1, title: '潮汐 😀', target: pageTarget(2) },
    { depth: 0, title: 'No page' },
  ]);
  const pdf = await PDFDocument.create();
  pdf.addPage();
  pdf.addPage();
  writeFileSync(join(folder, 'in.pdf'), await pdf.save());
  writeFileSync(join(folder, 'marks.txt'), exportOutline(outline, 'pdftk', { pages }).text);

  run('pdftk', 'in.pdf', 'update_info', 'marks.txt', 'output', 'out.pdf');
  const [first] = JSON.parse(run('qpdf', '--json', '--json-key=outlines', 'out.pdf')).outlines;
  expect([first.title, first.kids[0].title, first.kids[0].destpageposfrom1]).toEqual([
    outline[0].title,
    '潮汐 😀',
    2,
  ]);
  for (const dump of ['dump_data', 'dump_data_utf8'])
    expect(summary(imported(run('pdftk', 'out.pdf', dump)).outline)).toEqual(summary(outline));
});
