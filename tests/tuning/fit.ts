// Each argument is a NAME.pdf with its expected outline in NAME.json beside it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { examplesOf, fitAndSave } from './headings';
import { bookAt } from './open';

const paths = process.argv.slice(2);
if (!paths.length) throw new Error('Name the labelled PDFs to fit on.');
const documents = [];
for (const path of paths) {
  const book = bookAt(path);
  documents.push(await examplesOf(book, JSON.parse(readFileSync(path.replace(/pdf$/, 'json'), 'utf8'))));
  await book.close();
}
fitAndSave(documents, join(import.meta.dirname, '../..'));
