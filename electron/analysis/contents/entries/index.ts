import type { SpecialTerm } from '../../../../shared/generate/settings';
import type { PageNumber } from '../../../../shared/structure/page-numbers';
import { parseSectionNumber, type SectionNumber } from '../../../../shared/structure/section-numbers';
import { joinWrapped } from '../../../../shared/text';
import type { List } from '../pages/lists';
import type { Row, Rows } from '../rows';
import { Layout } from './layout';
import { bestReadings, type Choice, type Reading } from './readings';
import type { Testimony } from './witness';

/** The reading that came second, where it came close. */
export type Rival = { margin: number } & (
  { kind: 'no entry' } | { kind: 'other title'; title: string } | { kind: 'entry after it'; title: string }
);

/** A title, and the rows that it and its page number stand on. */
export interface Entry {
  rows: Rows;
  title: string;
  number: SectionNumber | null;
  label: PageNumber | null;
  /** It has no page number among entries that do, and heads those after it. */
  heads?: boolean;
  centred?: boolean;
  /** Whether extra space stands above it; unknown at the top of a column. */
  spaced?: boolean;
  rival?: Rival;
  /** The rows between it and the next entry that belong to neither. */
  leftOut?: Row[];
}

export interface Entries {
  entries: Entry[];
  /** The rows that the body should be asked about. */
  unsure: Row[];
}

/** With a wider margin, the body could not turn the choice. */
const UNSURE_MARGIN = 5.5;

/** Drops a bullet, and a gap before the stop of a number. A number may touch its title. */
function tidyOpening(title: string): string {
  return title
    .replace(/^[•◦▪■●▶►>›»\p{Co}] ?/u, '')
    .replace(/^(\w{1,4}) \.(?= )/, '$1.')
    .replace(/^\d+(?:(?:\.\d+)+\.?|\.)(?=\p{Lu}\p{L})|^\d{1,2}(?=\p{Lu}\p{Ll}{3})/u, '$& ');
}

function titleOf({ rows, titleRows, paged }: Reading): string {
  const texts = rows
    .slice(0, titleRows)
    .map((row) => (row === paged || row.cue === 'leader' ? row.title : row.line.text));
  return tidyOpening(joinWrapped(texts.filter(Boolean)));
}

function rivalOf({ reading, runnerUp }: Choice): Rival | undefined {
  if (!runnerUp) return undefined;
  const { margin, reading: other } = runnerUp;
  if (!reading.titleRows) return { margin, kind: 'entry after it', title: titleOf(other) };
  const swallowed = !other.titleRows
    ? other.from <= reading.from && other.to >= reading.to
    : other.from < reading.from && !other.paged === !reading.paged && reading.paged === undefined;
  return swallowed
    ? { margin, kind: 'no entry' }
    : { margin, kind: 'other title', title: other.titleRows ? titleOf(other) : '' };
}

function toEntry(reading: Reading, layout: Layout, terms: readonly SpecialTerm[]): Entry {
  const { rows, paged } = reading;
  const first = rows.find((row) => row.title) ?? rows[0];
  const title = titleOf(reading);
  const number = parseSectionNumber(title, terms);
  const before = layout.beside(rows[0], -1);
  const isLike = (row: Row): boolean =>
    layout.paged.has(row) &&
    layout.isLike(row, first) &&
    row.number?.readings[0]?.scheme === number?.readings[0]?.scheme;
  const misread = paged?.column.ocr && !layout.rising.has(paged);
  return {
    rows: first === rows[0] ? rows : [first, ...rows.filter((row) => row !== first)],
    title,
    number: number && { ...number, doubtful: first.number?.doubtful ?? number.doubtful },
    label: misread ? null : (paged?.label ?? null),
    heads:
      !paged &&
      !layout.unpaged &&
      !layout.lossy &&
      (number?.division === 'part' || !layout.rows.some(isLike)),
    centred: !paged && layout.isCentred(first),
    spaced: before?.column === first.column ? layout.isSpaced(before, rows[0]) : undefined,
  };
}

/** Joins wrapped rows into entries, keeps the headings of groups, and drops authors, summaries and stray text. */
export function readEntries(
  { rows, kind }: List,
  terms: readonly SpecialTerm[],
  body: ReadonlyMap<Row, Testimony> = new Map(),
): Entries {
  const layout = new Layout(rows, kind === 'contents');
  const found: Entries = { entries: [], unsure: [] };
  for (const choice of bestReadings(layout, body, terms)) {
    const { reading, runnerUp } = choice;
    if (Number(runnerUp?.margin) < UNSURE_MARGIN) found.unsure.push(...reading.rows);
    if (reading.titleRows) found.entries.push(toEntry(reading, layout, terms));
    const [entry, rival] = [found.entries.at(-1), rivalOf(choice)];
    if (entry && !reading.titleRows) (entry.leftOut ??= []).push(...reading.rows);
    // The rival of a row that was left out may be a longer title, which its own entry knows of.
    const isOwn =
      reading.titleRows > 0 ||
      (runnerUp && runnerUp.reading.from >= reading.from && runnerUp.reading.to <= reading.to);
    if (entry && rival && isOwn && rival.margin < (entry.rival?.margin ?? Infinity)) entry.rival = rival;
  }
  return found;
}
