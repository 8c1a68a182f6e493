import type { ContentsSettings } from '../../../shared/generate/settings';
import { best, count, groupBy, median } from '../../../shared/statistics';
import {
  type Level,
  levelsByIndent,
  levelsOf,
  type Rankable,
  type Type,
} from '../../../shared/structure/nesting';
import { typeKey, typeOf } from '../page/type';
import { SCORE } from '../targets/sighting';
import type { Entry } from './entries';
import { numberEdges } from './entries/layout';
import type { Located } from './read';
import type { Column } from './rows';

/** In points. */
const SAME_PLACE = 2;
// In units of the font size.
const CENTRED = 2;
const FLUSH_RIGHT = 1.5;
const SAME_INDENT = { typeset: 0.35, recognised: 0.6 };

function startOf({ rows }: Entry): number {
  return rows[0].start;
}

function rankKey({ number, rows: [{ type }] }: Entry): string {
  return `${number?.readings[0]?.scheme} ${Math.round(type.size)} ${type.bold}`;
}

/**
 * How far to shift each column to make indents comparable across columns and mirrored pages: so that the page
 * numbers line up, unless another shift lines up far more entries with earlier entries of their kind.
 */
function columnShifts(entries: readonly Entry[]): Map<Column, number> {
  const edges = numberEdges(entries.flatMap(({ rows }) => rows));
  const shifts = new Map<Column, number>();
  const places = new Map<string, Set<number>>();
  let edge: number | undefined;
  let margin: number | undefined;

  for (const column of new Set(entries.map(({ rows }) => rows[0].column))) {
    const own = entries.filter(({ rows }) => rows[0].column === column);
    const [ownEdge, ownMargin] = [edges.get(column), Math.min(...own.map(startOf))];
    const byEdge = edge === undefined || ownEdge === undefined ? undefined : edge - ownEdge;
    const earlier = [...shifts].reverse();
    const beside = earlier[0]?.[0].page === column.page;
    const samePlace = beside ? [] : [earlier.find(([other]) => other.page === column.page - 2)?.[1], 0];
    const candidates = [byEdge, ...samePlace, (margin ?? ownMargin) - ownMargin].filter(
      (shift) => shift !== undefined,
    );
    const linedUp = (shift: number): number =>
      count(own, (entry) =>
        [...(places.get(rankKey(entry)) ?? [])].some(
          (x) => Math.abs(startOf(entry) + shift - x) <= SAME_PLACE,
        ),
      );
    const shift = best(candidates, (one) => linedUp(one) + (one === byEdge ? own.length / 2 : 0)) ?? 0;

    shifts.set(column, shift);
    if (ownEdge !== undefined) edge = ownEdge + shift;
    margin = Math.min(margin ?? Infinity, ownMargin + shift);
    for (const entry of own)
      places.set(
        rankKey(entry),
        (places.get(rankKey(entry)) ?? new Set()).add(Math.round(startOf(entry) + shift)),
      );
  }
  return shifts;
}

function headingType({ sighting, rows }: Located): Type | undefined {
  const line = sighting?.lines.at(-1);
  if (!sighting || !line || sighting.score < SCORE.heading || rows[0].column.ocr) return undefined;
  return typeOf(sighting.whole ? line.spans : [], sighting.style);
}

/** Space tells rank only where nothing else does, and where it sets off some entries and not most. */
function spacingTells(entries: readonly Entry[]): boolean {
  const spaced = entries.filter((entry, index) => entry.spaced && !entries[index + 1]?.spaced).length;
  const firstPage = entries[0]?.rows[0].column.page;
  const kinds = new Set(
    entries.map(({ rows: [{ type, column, start }], number }) =>
      [typeKey(type), column.page === firstPage && Math.round(start / type.size), !number].join(),
    ),
  );
  return kinds.size <= 2 && spaced >= 3 && count(entries, (entry) => entry.spaced) < entries.length / 2.5;
}

/** Where page numbers stand first, an entry without one starts under the numbers of its like, and ranks with their titles. */
function pastNumbers(entries: readonly Located[]): readonly Located[] {
  const numberFirst = entries.map(({ rows }) => rows[0]).filter(({ offset }) => offset > 0);
  return entries.map((entry) => {
    const [row, ...rest] = entry.rows;
    const like = entry.label
      ? undefined
      : numberFirst.find(
          ({ type, line }) =>
            typeKey(type) === typeKey(row.type) && Math.abs(line.left - row.line.left) < SAME_PLACE,
        );
    return like
      ? {
          ...entry,
          rows: [{ ...row, start: like.start, titleStart: row.titleStart + like.start - row.start }, ...rest],
        }
      : entry;
  });
}

function rankables(given: readonly Located[]): Rankable[] {
  const entries = pastNumbers(given);
  const shifts = columnShifts(entries);
  // OCR may make the type of one page larger than that of the next.
  const usualSizes = new Map(
    [...groupBy(entries, ({ rows }) => rows[0].column)].map(([column, own]) => [
      column,
      median(own.map(({ rows }) => rows[0].type.size)) ?? 1,
    ]),
  );
  const [firstSize = 1] = usualSizes.values();
  const shiftOf = ({ rows }: Entry): number => shifts.get(rows[0].column) ?? 0;
  // Numbers set flush right start apart. Each counts as starting where the widest of its kind does.
  const kindOf = (entry: Entry): string =>
    `${entry.number?.readings[0]?.scheme} ${Math.round((entry.rows[0].titleStart + shiftOf(entry)) / SAME_PLACE)}`;
  const widest = new Map(
    [
      ...groupBy(
        entries.filter(({ number }) => number),
        kindOf,
      ),
    ].map(([kind, own]) => [kind, Math.max(...own.map(({ rows: [row] }) => row.titleStart - row.start))]),
  );
  const useSpacing = spacingTells(entries);
  const headings = entries.map(headingType);
  // Some books set all their headings alike, whatever the rank.
  const headingsTell =
    new Set(headings.flatMap((type) => (type ? `${type.size} ${type.bold}` : []))).size > 1;
  return entries.map((entry, index) => {
    const [{ column, titleStart, type }] = entry.rows;
    const start = Math.max(
      startOf(entry) - FLUSH_RIGHT * type.size,
      Math.min(startOf(entry), titleStart - (widest.get(kindOf(entry)) ?? 0)),
    );
    const next = entries[index + 1] ?? entry;
    const size = column.ocr ? (type.size * firstSize) / (usualSizes.get(column) ?? 1) : type.size;
    const shift = shiftOf(entry);
    // The words of "PART I", over its name, are in the type of that name.
    const words = entry.rows.find((row) => row.title.length > (row.number?.text.length ?? 0))?.type ?? type;
    return {
      title: entry.title,
      number: entry.number,
      heads: entry.heads ?? false,
      page: entry.doubt ? undefined : entry.target?.page,
      type: column.ocr ? { ...type, size } : words,
      indent: {
        start: start + shift,
        words: titleStart + shift,
        slack: SAME_INDENT[column.ocr ? 'recognised' : 'typeset'] * size,
      },
      // A heading that starts well inside of the entries that it heads is centred, not indented.
      centred:
        entry.centred || (entry.heads && start + shift > startOf(next) + shiftOf(next) + CENTRED * size),
      spaced: useSpacing ? entry.spaced : undefined,
      heading: headingsTell ? headings[index] : undefined,
    };
  });
}

export function levelsOfEntries(entries: readonly Located[], rule: ContentsSettings['indentation']): Level[] {
  switch (rule) {
    case 'none':
      return entries.map(() => ({ depth: 0 }));
    case 'visual':
      return levelsByIndent(rankables(entries));
    case 'numbering':
      return levelsOf(entries.map(({ title, number }) => ({ title, number, heads: false })));
    case 'auto':
      return levelsOf(rankables(entries));
  }
}
