// Proposes every way to read the rows as paragraphs, and finds the best whole by dynamic programming.
import type { SpecialTerm } from '../../../../shared/generate/settings';
import { weigh } from '../../../../shared/structure/signs';
import type { Row, Rows } from '../rows';
import { linksToOwnPage } from '../terms';
import { CARRIES_NUMBER } from './bylines';
import { CONTINUES_TITLE, type RowPair } from './joins';
import type { Layout } from './layout';
import { IS_PAGE_NUMBER } from './page-number';
import { PAGED_IS_ENTRY, UNPAGED_IS_ENTRY } from './role';
import type { Testimony } from './witness';

/** One way to read some consecutive rows. */
export interface Reading {
  from: number;
  /** The index after its last row. */
  to: number;
  rows: Rows;
  /** How many of its rows are the title. None, where it is no entry. */
  titleRows: number;
  /** The row that has its page number. */
  paged: Row | undefined;
  score: number;
}

export interface Choice {
  reading: Reading;
  /** The reading of the same rows in the best whole that differs here, and by how much that whole lost. */
  runnerUp: { reading: Reading; margin: number } | undefined;
}

const LONGEST_PARAGRAPH = 12;
/** A step that scores less is not followed up. */
const HOPELESS = -5;
/** Or it would pay to cut one clear heading into several. */
const SUREST_ENTRY = 1.5;

function readingsFrom(
  layout: Layout,
  from: number,
  gains: readonly number[],
  body: ReadonlyMap<Row, Testimony>,
  terms: readonly SpecialTerm[],
): Reading[] {
  const first = layout.rows[from] as Row;
  const found: Reading[] = [];

  const offer = (rows: Rows, titleRows: number, paged: Row | undefined, score: number): void => {
    const to = from + rows.length;
    const paragraph = {
      layout,
      rows,
      first,
      last: rows.at(-1) ?? first,
      before: layout.rows[from - 1],
      next: layout.rows[to],
      body: body.get(first),
      linksToItself: !paged && linksToOwnPage(first.title, false, terms),
    };
    const role = Math.min(SUREST_ENTRY, weigh(paged ? PAGED_IS_ENTRY : UNPAGED_IS_ENTRY, paragraph));
    found.push({ from, to, rows, titleRows, paged, score: score + role });
    if (!paged) found.push({ from, to, rows, titleRows: 0, paged, score });
  };

  /** `titleRows` is set once the title has ended and its authors have begun. */
  const grow = (rows: Rows, paged: Row | undefined, score: number, titleRows?: number): void => {
    if (paged || !titleRows) offer(rows, titleRows ?? rows.length, paged, score);
    const row = layout.rows[from + rows.length];
    if (!row || rows.length === LONGEST_PARAGRAPH || (paged && titleRows)) return;
    const gain = gains[from + rows.length] ?? -Infinity;
    const above = rows.at(-1) ?? first;
    const places: RowPair['number'][] = paged ? ['above'] : gain > HOPELESS ? ['here', 'later'] : ['later'];
    for (const number of places) {
      // To take a clear page number for a word is hopeless too.
      if (number !== 'here' && -gain < HOPELESS) continue;
      const pair = { layout, first, above, row, number, body: body.get(row) };
      const [longer, own, sum]: [Rows, Row | undefined, number] = [
        [...rows, row],
        number === 'here' ? row : paged,
        score + (number === 'here' ? gain : 0),
      ];
      const joins = weigh(CONTINUES_TITLE, titleRows ? { ...pair, first: rows[titleRows] ?? first } : pair);
      if (joins > HOPELESS) grow(longer, own, sum + joins, titleRows);
      if (paged || titleRows || !row.title || row.column.side === 'before' || layout.unpaged) continue;
      const carries = weigh(CARRIES_NUMBER, pair);
      if (carries > HOPELESS / 2) grow(longer, own, sum + carries, rows.length);
    }
  };

  const gain = gains[from] ?? -Infinity;
  if (gain > HOPELESS) grow([first], first, gain);
  if (-gain >= HOPELESS || !first.title) grow([first], undefined, 0);
  return found;
}

function differs(a: Reading, b: Reading): boolean {
  if (!a.titleRows && !b.titleRows) return false;
  return a.from !== b.from || a.titleRows !== b.titleRows || a.paged !== b.paged;
}

export function bestReadings(
  layout: Layout,
  body: ReadonlyMap<Row, Testimony>,
  terms: readonly SpecialTerm[],
): Choice[] {
  const { rows } = layout;
  const gains = rows.map((row) =>
    row.label || row.cue === 'leader' ? weigh(IS_PAGE_NUMBER, { row, layout }) : -Infinity,
  );
  const readings = rows.map((_, from) => readingsFrom(layout, from, gains, body, terms));
  const all = readings.flat();
  const upTo = new Float64Array(rows.length + 1).fill(-Infinity, 1);
  const onFrom = new Float64Array(rows.length + 1).fill(-Infinity, 0, rows.length);
  for (const { from, to, score } of all) upTo[to] = Math.max(Number(upTo[to]), Number(upTo[from]) + score);
  for (const { from, to, score } of all.toReversed())
    onFrom[from] = Math.max(Number(onFrom[from]), score + Number(onFrom[to]));
  const lossOf = ({ from, to, score }: Reading): number =>
    Number(onFrom[0]) - Number(upTo[from]) - score - Number(onFrom[to]);

  const choices: Choice[] = [];
  for (let from = 0; from < rows.length;) {
    const reading = (readings[from] ?? []).reduce((a, b) =>
      b.score + Number(onFrom[b.to]) > a.score + Number(onFrom[a.to]) ? b : a,
    );
    const [rival] = readings
      .slice(Math.max(0, from - LONGEST_PARAGRAPH), reading.to)
      .flat()
      .filter(
        (other) =>
          other.to > from &&
          differs(other, reading) &&
          (other.titleRows > 0 || other.from < from + reading.titleRows),
      )
      .sort((a, b) => lossOf(a) - lossOf(b) || Number(b.from === from) - Number(a.from === from));
    choices.push({ reading, runnerUp: rival && { reading: rival, margin: lossOf(rival) } });
    from = reading.to;
  }
  return choices;
}
