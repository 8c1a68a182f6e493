// Prints each decision of the analysis whose name or subject matches a pattern, with the signs that held.
import { readFileSync } from 'node:fs';
import { generate } from '../../electron/analysis';
import { withOcr } from '../../electron/pdf/ocr/book';
import { DEFAULT_SETTINGS } from '../../shared/generate/settings';
import { explainTo } from '../../shared/structure/signs';
import { bookAt } from './open';

const [path, pattern, from = 'auto'] = process.argv.slice(2);
if (!pattern) throw new Error('Usage: npm run explain -- BOOK.pdf PATTERN [contents|headings]');
const wanted = new RegExp(pattern, 'iu');
explainTo(({ decision, subject, score, signs }) => {
  if (!wanted.test(`${decision}: ${subject}`)) return;
  console.log(`${decision}: ${subject} = ${score.toFixed(1)}`);
  for (const { name, weight } of signs) console.log(`${weight.toFixed(1).padStart(7)}  ${name}`);
});
const book = withOcr(bookAt(path), undefined, readFileSync(path));
await generate(book, { from, settings: DEFAULT_SETTINGS }, {});
await book.close();
