import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { exportOutline } from '../../../shared/formats';
import { nest } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { testFolder } from '../../builders/folder';
import { buildPdf, onDisk, pageRef } from '../../builders/pdf';
import { outlineRows } from '../../builders/qpdf';
import { imported, pages, rowsOf, summary } from './helpers';

const r = String.raw;
const PLAIN = [
  [0, 'Coast', 3],
  [1, 'Tides', 4],
  [0, 'Index', 9],
];
const tides = '"children": [{"title": "Tides", "page": 4}]';

test.each([
  ['markdown', '# Coast 3\n\n## Tides ... 4\n# Index 9 #'],
  ['markdown', '---\ntitle: x\n---\n# Contents\n* Coast 3\n\t* Tides 4\n* Index 9'],
  ['markdown', '1. [Coast](a.pdf#page=3)\n   1. [Tides](a.pdf#page=4) ... 2\n2. Index [p. 9](a.pdf#page=9)'],
  ['markdown', '## `Coast` (p. 3)\n- Tides 4\n\n## [Index][i]\n\n[i]: #page=9'],
  ['markdown', '    - Coast 3\n             - Tides 4\n    - Index 9'],
  ['markdown', 'd=2\n\n- [Coast](#coast) 1\n  - Tides 2\n- Index 7'],
  ['csv', '| Level | Title | Page |\n|---|:--|--:|\n| 1 | Coast | 3 |\n| 2 | Tides | 4 |\n| 1 | Index | 9 |'],
  [
    'opml',
    '\n<?xml version="1.0"?><opml><body><outline text="Coast 3"><outline text="Tides" page="4"/></outline><outline text="Index" url="a.pdf#page=9"/></body></opml>',
  ],
  [
    'pdfpatcher',
    '<PDF信息><文档书签 首页页码="3"><书签 文本="Coast" 页码="1"><书签 文本="Tides" 页码="2"/></书签><书签 文本="Index" 首页页码="1" 页码="9"/></文档书签></PDF信息>',
  ],
  ['djvused', '(bookmarks\n ("Coast"\n  "#3"\n  ("Tides" "#4" ) )\n ("Index" "#9"))'],
  ['mutool', '+\t"Coast"\t#3,0,0\n|\t\t"Tides"\t#4\n|\t"Index"\t#page=9'],
  [
    'pdfmarks',
    '%!PS\n/pdfmark where {pop} {userdict /pdfmark /cleartomark load put} ifelse\n[/Title (Book) /DOCINFO pdfmark\n[/Dest /t /Page 4 /DEST pdfmark\n[ /Count -1\n/Page 3 /Title (Coast) /OUT pdfmark % one\n[/Dest /t /Title <5469646573> /OUT pdfmark [/Page 9/Title(Index)/OUT pdfmark',
  ],
  [
    'nested-json',
    '[{"name": "Coast", "pageNumber": 3, "kids": [{"name": "Tides", "pageNumber": "4"}]}, {"name": "Index", "pageNumber": 9}]',
  ],
  [
    'nested-json',
    `Here you are:\n\`\`\`json\n{"title": "Book", "toc": [{"title": "Coast", "page": 3, ${tides}}, {"title": "Index", "page": 9},]}\n\`\`\`\nAnything else?`,
  ],
  ['nested-json', `{"bookmarks": [{"title": "Coast", "page": 3, ${tides}}, {"title": "Index", "page": 9}]}`],
  ['nested-json', `{"items": [{"title": "Coast", "page": 3, ${tides}}, {"title": "Index", "page": 9}]}`],
  [
    'nested-json',
    '{"book": {"chapters": [{"Title": "Coast", "start_page": 3, "sections": [{"Title": "Tides", "pages": "4-8"}]}, {"Title": "Index", "start_page": 9}]}}',
  ],
  [
    'nested-json',
    '[{"level": 1, "title": "Coast", "page": 3}, {"level": 2, "title": "Tides", "page": 4}, {"level": 1, "title": "Index", "page": 9}]',
  ],
])('reads %s (%#)', (format, text) => {
  const result = imported(text);
  expect([result.format, summary(result.outline), result.doubt]).toEqual([format, PLAIN, undefined]);
});

const at = (page, view) => pageTarget(page, { fit: 'XYZ', ...view });
const web = { kind: 'uri', uri: 'https://example.org' };

test.each([
  [
    '- **1. Ebb &amp; \\*flow\\*** 3\n  - 1. *Low* tide\n    at night 4\n  - [Web](https://example.org)',
    [
      { depth: 0, title: '1. Ebb & *flow*', bold: true, target: pageTarget(3) },
      { depth: 1, title: '1. Low tide at night', target: pageTarget(4) },
      { depth: 1, title: 'Web', target: web },
    ],
  ],
  [
    `<?xml version="1.0"?>\n<!DOCTYPE Bookmark SYSTEM "bookmark.dtd">\n<Bookmark>
<Title Action="GoTo" Page="3 XYZ 10 20 null" Style="italic bold" Color="1 0 0" >Caf&#233;
  <Title Action="URI" URI="https://example.org" >Web</Title>
  <Title Action="GoToR" File="b.pdf" Page="0 Fit" >Other</Title>
</Title><Title Action="GoTo" Named="end" >End</Title></Bookmark>`,
    [
      {
        depth: 0,
        title: 'Café',
        open: true,
        bold: true,
        italic: true,
        color: [1, 0, 0],
        target: at(3, { left: 10, top: 20 }),
      },
      { depth: 1, title: 'Web', target: web },
      { depth: 1, title: 'Other', target: { kind: 'remote', file: 'b.pdf', page: 1, fit: 'Fit' } },
      { depth: 0, title: 'End', target: { kind: 'named', name: 'end' } },
    ],
  ],
  [
    Buffer.from(
      '<?xml version="1.0" encoding="windows-1251"?><opml><body><outline text="\xc0" page="2"/></body></opml>',
      'latin1',
    ),
    [{ depth: 0, title: 'А', target: pageTarget(2) }],
  ],
  [
    '<PDF信息><度量单位 单位="英寸"/><文档书签><书签 文本="海" 样式="粗体" 页码="2" 显示方式="适合页宽" 上="2"/></文档书签></PDF信息>',
    [{ depth: 0, title: '海', bold: true, target: pageTarget(2, { fit: 'FitH', top: 144 }) }],
  ],
  [
    r`(bookmarks ("Caf\303\251 \"é\" (1)" "https://example.org") ("None" ""))`,
    [
      { depth: 0, title: 'Café "é" (1)', target: web },
      { depth: 0, title: 'None' },
    ],
  ],
  [
    r`[/Title (A (b) \(c\) \204 \351) /Page 2 /OUT pdfmark [/Title (\376\377\155\167) /Page 0 /OUT pdfmark`,
    [
      { depth: 0, title: 'A (b) (c) — é', target: pageTarget(2) },
      { depth: 0, title: '海' },
    ],
  ],
  [
    '[[1, "A", 2, {"kind": 1, "to": {"x": 72, "y": 90}}], [1, "B", 2, {"to": "Point(72.0, 90.0)"}], [1, "C", 2, [72, 90]]]',
    ['A', 'B', 'C'].map((title) => ({ depth: 0, title, target: at(2, { top: 910 }) })),
  ],
])('keeps titles, targets and styles (%#)', (input, rows) =>
  expect(rowsOf(imported(input).outline)).toEqual(rows),
);

test('prose in Markdown is passed over, and named', () => {
  const { outline, doubt } = imported('# Coast 3\n\nRead this first.\n\n## Tides 4\n\n# Index 9');
  expect([summary(outline), doubt]).toEqual([PLAIN, 'line 3 was passed over as prose']);
});

describe('with the tools themselves', () => {
  test('what mutool shows imports with its views', () => {
    const aimed = (title, view, more) => ({ title, entries: `/Dest [${pageRef(2)} ${view}]`, ...more });
    const children = [aimed('海 😀', '/FitH 600'), aimed('Box', '/FitR 10 20 110 220'), { title: 'None' }];
    const pdf = buildPdf({ outline: [aimed('A "b" \\ é', '/XYZ 72 700 2', { children })] });
    const shown = onDisk(pdf, (path) => execFileSync('mutool', ['show', path, 'outline']));
    const letter = Array(3).fill({ box: [0, 0, 612, 792], rotation: 0 });
    expect(rowsOf(imported(shown, { pages: letter }).outline)).toEqual([
      { depth: 0, title: 'A "b" \\ é', open: true, target: at(2, { left: 72, top: 700, zoom: 2 }) },
      { depth: 1, title: '海 😀', target: pageTarget(2, { fit: 'FitH', top: 600 }) },
      {
        depth: 1,
        title: 'Box',
        target: pageTarget(2),
      },
      { depth: 1, title: 'None' },
    ]);
  });

  test('Ghostscript reads exported pdfmarks', () => {
    const { file, path } = testFolder();
    const rows = [
      { depth: 0, title: 'Ebb (low) \\', page: 1 },
      { depth: 1, title: '潮汐 😀', page: 2 },
      { depth: 2, title: 'Deep', page: 2 },
      { depth: 1, title: 'None', page: null },
      { depth: 0, title: 'End', page: 3 },
    ];
    const outline = nest(
      rows.map(({ page, ...row }) => ({ ...row, target: page ? pageTarget(page) : undefined })),
    );
    const inputs = [
      file('in.pdf', buildPdf()),
      file('marks.ps', exportOutline(outline, 'pdfmarks', { pages }).text),
    ];
    execFileSync('gs', ['-q', '-sDEVICE=pdfwrite', '-o', path('out.pdf'), ...inputs]);
    expect(outlineRows(path('out.pdf'))).toMatchObject(rows);
  });
});

const nested = (open, close, depth) => open.repeat(depth) + close.repeat(depth);
const inOpml = (body) => `<opml><body>${body}</body></opml>`;

test.each([
  [inOpml('\n<outline text="A">\n'), /^Line 3: the XML is not well formed/],
  [inOpml('\n<outlin text="A"/>'), /^Line 2: there is a <outlin> where only <outline> belongs/],
  [
    `<!DOCTYPE opml [<!ENTITY e SYSTEM "secret.txt">]>${inOpml('<outline text="&e;"/>')}`,
    /^Line 1: .*entity isn't defined/,
  ],
  ['(bookmarks\n("A" "#p0003.djvu"))', /^Line 2: "#p0003.djvu" names a page/],
  ['(bookmarks ("A" "#3")', /^Line 1: expected a closing bracket/],
  [
    '[/Count 2 /Title (A) /Page 1 /OUT pdfmark\n[/Title (B) /Page 1 /OUT pdfmark',
    /^Line 1: \/Count promises more/,
  ],
  [
    '[/Title (A) /Page 1 /OUT pdfmark\n[/Title (B /Page 1 /OUT pdfmark',
    /^Line 2: a round bracket is never closed/,
  ],
  ['[{"title": "A", "pageIndex": 0}]', /^Item 1, "A": "pageIndex" is not a key/],
  ['[{"title": "A", "page": 1, "children": ["B"]}]', /^Item 2: expected an object/],
  ['{"offset": 8, "toc": [{"title": "A", "page": 1}]}', /give the offset when you import/],
  ['{"name": "package", "version": "1.0.0"}', /holds no list of items/],
  [
    '{"items": [{"title": "A", "target": {"kind": "page", "page": 0}}]}',
    /^Item 1: "target.page" must be at least 1\.$/,
  ],
  ['{"items": [{"titel": "A"}]}', /^Item 1: "title" is missing\.$/],
  ['[[1, "A", 2, true]]', /^Item 1: field 4 has a value that is not allowed there\.$/],
  ...[257, 50_000].flatMap((depth) => [
    [inOpml(nested('<outline text="A">', '</outline>', depth)), /256 levels/],
    [`<Bookmark>${nested('<Title>A', '</Title>', depth)}</Bookmark>`, /256 levels/],
    [`<PDF信息><文档书签>${nested('<书签>', '</书签>', depth)}</文档书签></PDF信息>`, /256 levels/],
    [`(bookmarks ${nested('("A" "#1" ', ')', depth)})`, /256 levels/],
    [`[${nested('{"title":"A","page":1,"children":[', ']}', depth)}]`, /256 levels/],
    [`${'[/Count 1 /Title (A) /OUT pdfmark\n'.repeat(depth)}[/Title (A) /OUT pdfmark`, /256 levels/],
  ]),
  [Array.from({ length: 300 }, (_, depth) => `${'  '.repeat(depth)}- A 1`).join('\n'), /256 levels/],
  [Array.from({ length: 257 }, (_, depth) => `|\t${'\t'.repeat(depth)}"A"\t#1`).join('\n'), /256 levels/],
  [inOpml('<outline/>'.repeat(200_001)), /200,000 items/],
  [`(bookmarks ${'("A" "#1")'.repeat(200_001)})`, /200,000 items/],
  ['# [A](#page=1)\n'.repeat(200_001), /200,000 items/],
  [`[A](#page=1)${'a'.repeat(100_001)}`, /^Line 1: the line is longer/],
])('names the mistake in bad file %#', (input, message) => expect(() => imported(input)).toThrow(message));

test.each(['json', 'cpdf-json', 'pdfcpu', 'pymupdf'])('%s escapes C1 controls', (format) => {
  const { text } = exportOutline(nest([{ depth: 0, title: 'a\x9bb', target: pageTarget(1) }]), format, {
    pages,
  });
  expect(text).toContain(r`a\u009bb`);
});
