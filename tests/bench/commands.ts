import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CLI, ROOT } from '../builders/launch';
import { buildPdf, streamObject } from '../builders/pdf';
import { atMost, megabytes, node, race, ratio } from './measure';

const IMPORTED_ITEMS = 1400;

export function* generating(book: string, scratch: string) {
  const generate = (from) => node(CLI, 'generate', book, '--from', from, '--json');
  const [reading, contents, headings] = race(
    ['mutool', 'draw', '-q', '-F', 'txt', '-o', join(scratch, 'text.txt'), book],
    generate('contents'),
    generate('headings'),
  );
  yield ratio(
    `From the contents of ${basename(book)}, against mutool reading its text`,
    contents.time,
    reading.time,
    1.2,
  );
  yield ratio(`From the headings of ${basename(book)}, against the same`, headings.time, reading.time, 2);
  yield atMost('Peak memory of either', Math.max(contents.peak, headings.peak), 500, megabytes);
}

/** Leaves the book with its imported outline at `outlined`. */
export function importing(book: string, pageCount: number, outlined: string, scratch: string) {
  const lines = Array.from(
    { length: IMPORTED_ITEMS },
    (_, index) =>
      `${index % 20 ? '\t' : ''}Topic ${index}\t${1 + Math.floor((index * pageCount) / IMPORTED_ITEMS)}\n`,
  );
  writeFileSync(join(scratch, 'outline.txt'), lines.join(''));
  const [qpdf, own] = race(
    ['qpdf', '--warning-exit-0', book, join(scratch, 'qpdf.pdf')],
    node(CLI, 'import', book, join(scratch, 'outline.txt'), '-o', outlined),
  );
  return {
    qpdfTime: qpdf.time,
    figure: ratio(
      `Import 1,400 items into ${basename(book)}, against qpdf copying it`,
      own.time,
      qpdf.time,
      3,
    ),
  };
}

/** Open parents with nine children each. */
export const bookWithItems = (items: number) =>
  buildPdf({
    pages: 20,
    outline: Array.from({ length: items / 10 }, (_, parent) => ({
      title: `Chapter ${parent}`,
      page: 1 + (parent % 20),
      children: Array.from({ length: 9 }, (_, child) => ({
        title: `Section ${parent}.${child}`,
        page: 1 + (parent % 20),
      })),
    })),
  });

const bookWithMegabytes = (size: number) =>
  buildPdf({
    outline: [{ title: 'One', page: 1 }],
    objects: Object.fromEntries(
      Array.from({ length: size }, (_, index) => [10 + index, streamObject('x'.repeat(1e6))]),
    ),
  });

export function* scaling(scratch: string) {
  const script = `const { openPdf } = await import('${pathToFileURL(join(ROOT, 'dist/index.js'))}');
    const pdf = await openPdf(process.argv[1]);
    for (const { item } of pdf.outline.walk()) item.title += '.';
    await pdf.save(process.argv[1] + '.out');`;
  for (const [what, build, small] of [
    ['50,000 items against 5,000', bookWithItems, 5000],
    ['500 MB against 50 MB', bookWithMegabytes, 50],
  ] as const) {
    const [few, many] = race(
      ...[small, small * 10].map((size) => {
        writeFileSync(join(scratch, `${size}.pdf`), build(size));
        return node('--input-type=module', '-e', script, join(scratch, `${size}.pdf`));
      }),
    );
    yield ratio(`Open, retitle all and save ${what}`, many.time, few.time, 12);
    yield ratio('Peak memory of the same', many.peak, few.peak, 12, megabytes);
  }
}
