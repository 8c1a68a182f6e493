// Makes damaged scans of typeset books. Each gets the book's expected outline, with the pages that the scan has.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { range } from '../../shared/statistics';
import { type Dice, diceOf } from '../builders/layouts/dice';
import { pageTexts } from '../builders/poppler';
import { scanOf, type ScanSpec } from '../builders/scan';

/** Blank pages are dropped. After the contents, two plates are bound in and one page is scanned twice. */
function orderOf(path: string, lastOfContents: number, dice: Dice) {
  const texts = pageTexts(path);
  const order = range(1, texts.length).filter((page) => texts[page - 1]);
  const inBody = () => dice.between(order.findIndex((page) => page > lastOfContents) + 1, order.length - 1);
  for (const at of [inBody(), inBody()]) order.splice(at, 0, 0);
  const repeated = inBody();
  return order.toSpliced(repeated, 0, order[repeated]);
}

function damageOf(dice: Dice): ScanSpec {
  return {
    skew: dice.between(0, 15) / 10,
    dirty: dice.chance(0.6),
    faint: dice.chance(0.25),
    watermark: dice.chance(0.25),
    turn: dice.chance(0.25) ? dice.pick(90, 180, 270) : 0,
    spreads: dice.chance(0.15),
    strips: dice.pick(1, 1, 1, 12),
  };
}

const [folder, ...books] = process.argv.slice(2);
if (!books.length) throw new Error('Usage: npm run scans -- FOLDER BOOK.pdf...');
mkdirSync(folder, { recursive: true });
for (const path of books) {
  const name = basename(path, '.pdf');
  const expected = JSON.parse(readFileSync(path.replace(/pdf$/, 'json'), 'utf8'));
  const seed = crc32(name) >>> 1;
  const dice = diceOf(seed);
  const damage = damageOf(dice);
  const order = orderOf(path, expected.contentsPages?.[1] ?? 0, dice);
  const sheetAt = (index: number) => 1 + (damage.spreads ? index >> 1 : index);
  const sheetOf = (page: number) => sheetAt(order.findIndex((own) => own >= page));
  const items = expected.items.map(({ page, orPage, ...item }) => ({
    ...item,
    page: sheetOf(page),
    orPage: orPage ? sheetOf(orPage) : sheetAt(order.lastIndexOf(page)),
    headingTop: undefined,
  }));
  const contentsPages = expected.contentsPages?.map(sheetOf);
  writeFileSync(join(folder, `${name}.pdf`), scanOf(readFileSync(path), { ...damage, order, seed }));
  writeFileSync(join(folder, `${name}.json`), JSON.stringify({ ...expected, contentsPages, items }));
  console.log(name, JSON.stringify(damage));
}
