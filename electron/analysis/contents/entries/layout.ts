import { commonest, count, groupBy, median } from '../../../../shared/statistics';
import { keyOf } from '../../../../shared/text';
import { sameLook, typeKey } from '../../page/type';
import type { Column, Row } from '../rows';
import { isSetOff } from '../rows/leaders';
import { risingAmong } from '../rows/rising';
import { looksLikeNames } from './wording';

// In units of the font size.
const SAME_INDENT = 0.4;
const ALIGNED = 0.6;
const CHARACTER_WIDTH = 0.5;
/** Kept free for the page numbers. */
const NUMBER_MARGIN = 5;
const LEAST_LEADING = 1.2;
const EXTRA_SPACE = 0.25;
/** Positions from OCR are this much less exact. */
const OCR_SLACK = 3;
const LOSSY_SHARE = 0.1;
const FEWEST_PAGED = 3;
const LOOK_AHEAD = 30;

/** Where the page numbers of each column end, if they line up. */
export function numberEdges(rows: readonly Row[]): Map<Column, number> {
  const edges = new Map<Column, number>();
  for (const [column, own] of groupBy(rows, (row) => row.column)) {
    const labelled = own.filter((row) => row.label && row.offset === 0);
    const setOff = labelled.filter(isSetOff);
    const edge = commonest(setOff, ({ end }) => Math.round(end / 4))?.end;
    const least = Math.max(labelled.length < 3 ? 1 : 2, labelled.length / 3);
    const aligned = setOff.filter(({ end, type }) => Math.abs(end - Number(edge)) <= ALIGNED * type.size);
    if (edge !== undefined && (aligned.length >= least || count(aligned, ({ cue }) => cue === 'leader') > 1))
      edges.set(column, edge);
  }
  return edges;
}

/** An old OCR layer may lose the whole end of a line. Its words tell no confidence. */
const isFromLayer = ({ line }: Row): boolean =>
  line.spans.every(({ confidence }) => confidence === undefined);

/** What the rows of one type have in common. */
interface Habit {
  rows: number;
  paged: number;
  /** Those whose page number follows the title closely. */
  ragged: number;
  names: number;
}

/** The measures of a list, which the signs about its rows consult. */
export class Layout {
  readonly rising: ReadonlySet<Row>;
  /** The rows that plainly reach a page number, or the leader to one that was lost. */
  readonly paged: ReadonlySet<Row>;
  readonly firstPaged: number;
  readonly lastPaged: number;
  /** Hardly a row has a page number, so that cannot show where a title ends. */
  readonly unpaged: boolean;
  /** OCR lost many of the page numbers, so a row without one may well be an entry. */
  readonly lossy: boolean;
  /** Many entries start in lower case, so that says nothing about a row. */
  readonly lowerCase: boolean;
  private readonly numberEdges: Map<Column, number>;
  private readonly extents = new Map<Column, { start: number; end: number }>();
  private readonly habits = new Map<string, Habit>();
  private readonly indexes: Map<Row, number>;
  private readonly repeats: Map<string, Row[]>;
  /** The usual distance between the baselines of a title, in units of the font size. */
  private readonly leading: number;
  /** The same from one entry to the next, at its least. */
  private readonly entryStep: number;
  private readonly numbers: ReadonlySet<string>;

  constructor(
    readonly rows: readonly Row[],
    readonly titled: boolean,
  ) {
    this.indexes = new Map(rows.map((row, index) => [row, index]));
    this.repeats = groupBy(rows, (row) => keyOf(row.title.slice(row.number?.text.length ?? 0)));
    this.numberEdges = numberEdges(rows);
    this.rising = new Set(risingAmong(rows));
    for (const [column, own] of groupBy(rows, (row) => row.column)) {
      const listed = own.filter((row) => this.rising.has(row));
      this.extents.set(column, {
        start: Math.min(...own.map(({ start }) => start)),
        end:
          this.numberEdges.get(column) ??
          Math.max(...(listed.length > 3 && column.side === 'after' ? listed : own).map(({ end }) => end)),
      });
    }
    for (const [key, own] of groupBy(rows, ({ type }) => typeKey(type)))
      this.habits.set(key, {
        rows: own.length,
        paged: count(own, (row) => this.rising.has(row) || row.cue === 'leader'),
        ragged: count(own, (row) => this.rising.has(row) && !this.isAligned(row)),
        names: count(own, ({ title }) => looksLikeNames(title)),
      });
    this.paged = new Set(
      rows.filter(
        (row) =>
          row.cue === 'leader' ||
          (this.rising.has(row) && (isSetOff(row) || this.isAligned(row) || this.isRagged(row))),
      ),
    );
    this.firstPaged = rows.findIndex((row) => this.paged.has(row));
    this.lastPaged = rows.findLastIndex((row) => this.paged.has(row));
    const steps = rows
      .flatMap((row, index) => this.step(rows[index - 1], row) ?? [])
      .filter((step) => step > 0.9)
      .sort((a, b) => a - b);
    this.leading = Math.max(LEAST_LEADING, median(steps.slice(0, steps.length / 2)) ?? 0);
    const between = rows.flatMap((row, index) =>
      this.paged.has(row) && this.paged.has(rows[index - 1] as Row)
        ? (this.step(rows[index - 1], row) ?? [])
        : [],
    );
    this.entryStep = between.sort((a, b) => a - b)[Math.floor(between.length / 10)] ?? 0;
    this.numbers = new Set(
      rows.flatMap(({ number }) => number?.readings.map(({ scheme, value }) => `${scheme} ${value}`) ?? []),
    );
    this.unpaged = this.paged.size < Math.min(FEWEST_PAGED, rows.length / 5);
    const lost = count(
      rows,
      (row) =>
        !row.label &&
        row.column.ocr &&
        (row.cue === 'leader' ||
          (isFromLayer(row) && row.number && !row.number.doubtful && !this.isFull(row, row))),
    );
    this.lossy = lost > LOSSY_SHARE * rows.length;
    const opening = rows.filter((_, index) => this.unpaged || this.paged.has(rows[index - 1] as Row));
    this.lowerCase =
      count(opening, (row) => /^\p{Ll}/u.test(row.title) && (this.unpaged || this.paged.has(row))) >
      Math.max(1, opening.length / 8);
  }

  indexOf(row: Row): number {
    return this.indexes.get(row) ?? NaN;
  }

  beside(row: Row, offset: number): Row | undefined {
    return this.rows[this.indexOf(row) + offset];
  }

  habitOf({ type }: Row): Habit {
    return this.habits.get(typeKey(type)) ?? { rows: 0, paged: 0, ragged: 0, names: 0 };
  }

  /** The other rows that have the same words. */
  twinsOf(row: Row): Row[] {
    const key = keyOf(row.title.slice(row.number?.text.length ?? 0));
    return key ? (this.repeats.get(key) ?? []).filter((other) => other !== row) : [];
  }

  isAligned({ column, end, type }: Row): boolean {
    return Math.abs(end - Number(this.numberEdges.get(column))) <= ALIGNED * type.size;
  }

  /** Rows of its type have their page numbers right after the title, or before it. */
  isRagged(row: Row): boolean {
    const { ragged, paged, rows } = this.habitOf(row);
    const lined = this.numberEdges.has(row.column);
    return ragged >= (lined ? 3 : 1) && ragged >= paged / 2 && ragged >= rows / (lined ? 3 : 6);
  }

  /** From baseline to baseline, in units of the font size. Unknown between columns. */
  step(above: Row | undefined, row: Row | undefined): number | undefined {
    if (!row || above?.column !== row.column) return undefined;
    return (row.line.baseline - above.line.baseline) / Math.max(row.type.size, above.type.size);
  }

  isSpaced(above: Row | undefined, row: Row): boolean {
    return (this.step(above, row) ?? 0) > this.leading + EXTRA_SPACE * (row.column.ocr ? OCR_SLACK : 1);
  }

  /** Whether `row` starts inside (1), at (0) or outside (-1) a position in the column of `other`. */
  side(row: Row, other: Row, position = other.start): number {
    const [own, theirs] = [this.extents.get(row.column), this.extents.get(other.column)];
    const edge = this.numberEdges.has(row.column) && this.numberEdges.has(other.column) ? 'end' : 'start';
    const inset = (row.start - Number(own?.[edge]) + Number(theirs?.[edge]) - position) / row.type.size;
    const slack = SAME_INDENT * (row.column.ocr || row.column !== other.column ? OCR_SLACK : 1);
    return inset > SAME_INDENT ? 1 : inset < -slack ? -1 : 0;
  }

  /** Between the ends of the list, or else over or under a line of another length. */
  isCentred(row: Row): boolean {
    const { column, start, end, type } = row;
    const extent = this.extents.get(column);
    const [before, after] = [start - Number(extent?.start), Number(extent?.end) - end];
    const sharesMiddle = (other: Row | undefined): boolean =>
      other?.column === column &&
      !this.paged.has(other) &&
      Math.abs(other.start - start) > type.size &&
      Math.abs(other.start + other.end - start - end) < type.size;
    return (
      before > 3 * type.size &&
      (Math.abs(before - after) < 2 * type.size ||
        (after > 3 * type.size && [-1, 1].some((offset) => sharesMiddle(this.beside(row, offset)))))
    );
  }

  /** The first word of `next` would not have fitted. */
  isFull(row: Row, next: Row): boolean {
    const word = /^[^\s\u2e80-\u9fff]*/.exec(next.title)?.[0].length ?? 0;
    const margin = row.column.side === 'after' ? NUMBER_MARGIN : 1;
    const end = this.rising.has(row) ? row.titleEnd : row.end;
    return (
      end + (word * CHARACTER_WIDTH + margin) * row.type.size > Number(this.extents.get(row.column)?.end)
    );
  }

  isLike(row: Row, model: Row): boolean {
    return sameLook(row.type, model.type) && row.type.ink === model.type.ink && this.side(row, model) === 0;
  }

  /** Whether two or more entries like `first` follow before the next row like `lead`. */
  headsSeveral(lead: Row, first: Row): boolean {
    const from = this.indexOf(first);
    const following = this.rows.slice(from, from + LOOK_AHEAD);
    const end = following.findIndex(
      (row) =>
        (this.side(row, first) < 0 && !row.number === !first.number) ||
        (this.isLike(row, lead) && !this.paged.has(row) && !this.isLike(row, first)),
    );
    const own = following.slice(0, end < 0 ? undefined : end);
    const next = own.find(
      (row, index) => index > 0 && this.isLike(row, first) && !row.number === !first.number,
    );
    if (!next || !own.slice(0, own.indexOf(next)).some((row) => this.paged.has(row))) return false;
    // The second lines of wrapped titles are alike too, but each follows a first line.
    const above = this.beside(next, -1) as Row;
    return this.paged.has(above) || !this.isLike(above, lead);
  }

  /** The two are closer together than one entry is to the next. */
  isTight(above: Row, row: Row): boolean {
    return Number(this.step(above, row)) < this.entryStep - EXTRA_SPACE * (row.column.ocr ? 1.8 : 0.7);
  }

  /** Whether another row has the number before or after this one's. */
  countsWithOthers(row: Row): boolean {
    const { readings = [], path = [] } = row.number ?? {};
    return (
      path.length > 1 ||
      readings.some(({ scheme, value }) => [-1, 1].some((by) => this.numbers.has(`${scheme} ${value + by}`)))
    );
  }
}
