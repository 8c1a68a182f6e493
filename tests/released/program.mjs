// A user's program, written against the exports of 0.1.0. What it prints is in 0.1.0/program.txt. Never adapt it.
import { DogearError, Fit, openPdf, replaceAll, RequiredOptionError, UnknownOutlineTitleError } from 'dogear';

const [book = '', out = ''] = process.argv.slice(2);
/** @param {unknown[]} values */
const show = (...values) => console.log(JSON.stringify(values));

const pdf = await openPdf(book, { password: 'not needed' });
show(pdf.pageCount, pdf.warnings, pdf.pageLabels, pdf.showOutline);

let reports = 0;
const job = { signal: new AbortController().signal, onProgress: () => void reports++ };
const contents = { pages: { first: 3, last: 3 }, terms: [{ term: 'Part', hasTrailer: true }] };
const { source, count, doubts } = await pdf.generate({
  from: 'contents',
  labels: true,
  contents,
  headings: { depth: 2 },
  ...job,
});
show(source, count > 5, typeof doubts, reports > 0, pdf.outline.items[0]?.title, pdf.outline.items[0]?.page);
show((await pdf.link({ contents, ...job })) > 5);
pdf.outline.clear();

const part = pdf.outline.add({ title: 'Part', page: 5, bold: true, color: '#ff0000' });
const fits = [
  Fit.fit(),
  Fit.xyz({ left: 1, top: 2, zoom: 3 }),
  Fit.fitHorizontally(4),
  Fit.fitVertically(5),
  Fit.fitRectangle({ left: 1, bottom: 2, right: 3, top: 4 }),
  Fit.fitBox(),
  Fit.fitBoxHorizontally(6),
  Fit.fitBoxVertically(7),
];
const views = fits.map((fit, index) =>
  pdf.outline.add({ title: `View ${index}`, page: 6, parent: part, fit }),
);
pdf.outline.remove(pdf.outline.add({ title: 'Gone', before: views[0] }));
Object.assign(part, { title: 'Part One', italic: true, open: false });
pdf.outline.define(({ section, page }) =>
  section('Section', { destination: 7, closed: true }, () =>
    page({ title: 'Page', destination: { page: 8, fit: Fit.fit() } }),
  ),
);
pdf.outline.update(({ page }) =>
  page({ title: 'Web', destination: { kind: 'uri', uri: 'https://example.org/' } }),
);
pdf.outline.addSubsectionTo('Section', 'first', ({ page }) => page({ title: 'First', destination: 7 }));
pdf.outline.insertSectionAfter('Section', ({ section }) => section('After', { destination: 9 }));
show(await pdf.replace({ find: 'view (\\d)', replace: 'Fit $1', regex: true, matchCase: false }));
const imported = await pdf.import('Imported\t10\n', { format: 'text', numbers: 'physical', append: true });
show(imported.format, imported.count, imported.doubts);
const { text, losses } = await pdf.export('text');
show(text, losses.length > 0);
const faults = await pdf.check(job);
show(
  faults.some(
    ({ kind, message, item }) => kind === 'title-not-found' && message && item.title === 'Imported',
  ),
);

pdf.pageLabels = [{ page: 1, style: /** @type {const} */ ('Roman'), prefix: 'p', first: 2 }];
pdf.showOutline = true;
await pdf.save(out);
for (const input of [out, await pdf.save()]) {
  const saved = await openPdf(input);
  show(saved.pageLabels, saved.showOutline, JSON.parse(JSON.stringify(saved.outline)).items.length);
  for (const { item, depth } of input === out ? saved.outline.walk() : []) {
    const { title, page, target, open, bold, italic, color, parent, children } = item;
    show(depth, title, page, target, open, bold, italic, color, parent?.title, children.length);
  }
  await saved.close();
}

for (const fail of [
  () => pdf.outline.addSubsectionTo('No such title', 'last', () => undefined),
  () => pdf.outline.define(({ page }) => page(JSON.parse('{}'))),
  () => openPdf(new Uint8Array(9)),
]) {
  try {
    await fail();
  } catch (error) {
    if (!(error instanceof DogearError)) throw error;
    show(error.code, error instanceof UnknownOutlineTitleError, error instanceof RequiredOptionError);
  }
}
await pdf.close();
show(replaceAll(['Ebb', 'Flow'], { find: '^', replace: '$[1,1]. ', regex: true }));
