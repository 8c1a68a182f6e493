import { expect, test } from 'vitest';
import { Engine } from '../../../electron/documents/engine';
import { flatten } from '../../../shared/outline/model';
import { pageOf } from '../../../shared/outline/target';
import { count, range } from '../../../shared/statistics';
import { listedDocument, unlistedDocument } from '../../builders/layouts';
import { propose } from './helpers';

const SEEDS = range(1001, 1060);

async function verdictOn(bytes, wanted: string[], subheadings = false) {
  const engine = new Engine({ bytes, name: 'generated.pdf' });
  const { outline, doubt } = await propose(engine, { subheadings }, 'auto').finally(() => engine.close());
  const visits = flatten(outline);
  const rows = visits.map(({ item, depth }) => `${'  '.repeat(depth)}${item.title} @${pageOf(item.target)}`);
  return {
    f1: (2 * count(rows, (row) => wanted.includes(row))) / (rows.length + wanted.length),
    doubted: Boolean(doubt) || visits.some(({ item }) => item.doubt),
  };
}

test.each([
  ['contents', listedDocument, 'rows', false],
  ['headings', unlistedDocument, 'rows', false],
  ['contents with subheadings', listedDocument, 'deepRows', true],
])(
  'generated layouts of %s are mostly perfect, and seldom wrong in silence',
  async (_, make, rows, subheadings) => {
    const verdicts = [];
    for (const document of SEEDS.map((seed) => make(seed)))
      verdicts.push(await verdictOn(document.bytes, document[rows], subheadings));
    const share = (holds) => count(verdicts, holds) / verdicts.length;
    expect(verdicts.reduce((sum, { f1 }) => sum + f1, 0) / verdicts.length).toBeGreaterThan(0.9);
    expect(share(({ f1 }) => f1 === 1)).toBeGreaterThan(0.65);
    expect(share(({ f1, doubted }) => f1 < 1 && !doubted)).toBeLessThan(0.12);
    expect(share(({ f1, doubted }) => f1 === 1 && doubted)).toBeLessThan(0.15);
  },
  240_000,
);
