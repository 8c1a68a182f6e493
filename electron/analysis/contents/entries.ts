import type { SpecialTerm } from '../../../shared/generate/settings';
import { parseSectionNumber, type SectionNumber } from '../../../shared/structure/section-numbers';
import { count } from '../../../shared/statistics';
import { joinWrapped } from '../../../shared/text';
import { isContentsTitle } from '../../../shared/structure/vocabulary';
import type { List } from './lists';
import type { Row, Rows } from './rows';
import { linksToOwnPage } from './terms';
import { ends, isNumbered, looksLikeNames, sameLook, Wrapping } from './wrapping';

/** A title, and the rows that it and its page number stand on. */
export interface Entry {
  rows: Rows;
  title: string;
  number: SectionNumber | null;
  /** Another way to read the rows, for the heading in the body to decide. */
  alternative?: Entry;
  /** It has no page number among entries that do, and heads those after it. */
  heads?: boolean;
}

/** Drops a bullet, and a gap before the stop of a number. A long number may touch its title. */
function tidyOpening(title: string): string {
  return title
    .replace(/^[•◦▪■●▶►] /, '')
    .replace(/^(\w{1,4}) \.(?= )/, '$1.')
    .replace(/^\d+(?:\.\d+)+\.?(?=\p{Lu}\p{L})/u, '$& ');
}

function toEntry(rows: Rows, terms: readonly SpecialTerm[]): Entry {
  const title = tidyOpening(joinWrapped(rows.map((row) => row.title)));
  const number = parseSectionNumber(title, terms);
  return {
    rows,
    title,
    number: number && { ...number, doubtful: rows[0].number?.doubtful ?? number.doubtful },
  };
}

function isPaged({ rows }: Entry): boolean {
  return rows.some(ends);
}

function lastRow({ rows }: Entry): Row {
  return rows.at(-1) ?? rows[0];
}

/** The rows, joined where they are surely the lines of one title, author or summary. */
function paragraphs(rows: readonly Row[], wrapping: Wrapping): Rows[] {
  const found: [Row, ...Row[]][] = [];
  rows.forEach((row, index) => {
    const open = found.at(-1);
    const joins =
      open && (open.some(ends) ? wrapping.trails(open, row, rows[index + 1]) : wrapping.continues(open, row));
    if (joins) open.push(row);
    else found.push([row]);
  });
  return found;
}

/** Decides what the paragraphs without a page number are: headings, the start of a title, or authors and summaries. */
class Sorting {
  constructor(
    private readonly all: readonly Entry[],
    private readonly wrapping: Wrapping,
    private readonly terms: readonly SpecialTerm[],
  ) {}

  /** The paragraph at `index` and the paged one after it as one entry, if they may be one. */
  pair(index: number): Entry | null {
    const [lead, paged] = [this.all[index], this.all[index + 1]];
    if (!lead || !paged || !isPaged(paged) || isNumbered(paged.rows[0]) || lead.number?.division === 'part')
      return null;
    if (
      this.wrapping.isSpaced(lastRow(lead), paged.rows[0]) ||
      this.wrapping.side(paged.rows[0], lead.rows[0]) < 0
    )
      return null;
    const rows: Rows = [...lead.rows, ...paged.rows];
    const [own, other] = [lead.rows[0].line.style, paged.rows[0].line.style];
    const whole = toEntry(rows, this.terms);
    const first = { ...lead, rows };
    if (sameLook(own, other) || (own.bold && sameLook({ ...own, italic: false }, other))) {
      if (isNumbered(lead.rows[0])) return { ...whole, alternative: first };
      const short = lead.rows.length === 1 && (looksLikeNames(lead.title) || this.headsSeveral(index, true));
      return short ? { ...paged, alternative: whole } : { ...whole, alternative: paged };
    }
    if (this.headsSeveral(index)) return null;
    // One is the title and the other its author or subtitle. The page number may stand by either.
    if (this.isByline(paged)) return first;
    if (isNumbered(lead.rows[0]))
      return looksLikeNames(paged.title)
        ? { ...first, alternative: whole }
        : { ...whole, alternative: first };
    if (own.italic || own.size < other.size || (other.bold && !own.bold))
      return { ...paged, alternative: whole };
    return looksLikeNames(paged.title) && (other.italic || !looksLikeNames(lead.title))
      ? { ...first, alternative: paged }
      : { ...paged, alternative: first };
  }

  /** Whether the paragraph at `index` is a heading over the entries after it. */
  heads(index: number): boolean {
    const [before, entry, after] = [this.all[index - 1], this.all[index], this.all[index + 1]];
    if (!entry || !after) return false;
    const [[first], [next]] = [entry.rows, after.rows];
    if (isNumbered(first)) return true;
    const [own, other] = [first.line.style, next.line.style];
    const capitals = ({ title }: Entry): boolean => /\p{Lu}{3}/u.test(title) && !/\p{Ll}/u.test(title);
    const stronger = own.size > other.size + 0.3 || (own.size > other.size - 0.3 && own.bold && !other.bold);
    const centred = this.wrapping.isCentred(first);
    const setApart =
      !own.italic &&
      own.size > other.size - 0.3 &&
      own.bold >= other.bold &&
      (centred || this.wrapping.side(next, first) > 0 || (capitals(entry) && !capitals(after)));
    // A heading is nearer to what it heads than to what went before; an author is not.
    const above = this.wrapping.step(before && lastRow(before), first) ?? Infinity;
    const leansDown = above >= (this.wrapping.step(lastRow(entry), next) ?? 0) - 0.05;
    const spaced = above === Infinity || this.wrapping.isSpaced(before && lastRow(before), first);
    return (
      entry.rows.length <= 2 &&
      first.column === next.column &&
      leansDown &&
      ((stronger && (spaced || this.headsSeveral(index))) || (setApart && spaced))
    );
  }

  /** Whether lines in this style carry the page number of the line above throughout, and are mostly names. */
  private isByline({ rows: [model] }: Entry): boolean {
    const like = [...this.all.entries()].filter(
      ([, entry]) => isPaged(entry) && sameLook(entry.rows[0].line.style, model.line.style),
    );
    const bylines = count(
      like,
      ([index, { title }]) => looksLikeNames(title) && !this.all[index - 1]?.rows.some(ends),
    );
    return bylines >= Math.max(2, like.length / 2) && model.line.style.italic;
  }

  /** Whether two or more like entries follow before the next paragraph like the one at `index`. */
  private headsSeveral(index: number, indented = false): boolean {
    const [lead, first] = [this.all[index]?.rows[0], this.all[index + 1]?.rows[0]];
    if (!lead || !first || (indented && this.wrapping.side(first, lead) <= 0)) return false;
    const following = this.all.slice(index + 1, index + 30);
    const isLike = ({ rows: [row] }: Entry, model: Row): boolean =>
      sameLook(row.line.style, model.line.style) && this.wrapping.side(row, model) === 0;
    const end = following.findIndex((entry) => isLike(entry, lead));
    return (
      count(
        following.slice(0, end < 0 ? undefined : end),
        (entry) => isPaged(entry) && isLike(entry, first),
      ) >= 2
    );
  }
}

/** Joins wrapped rows into entries, keeps the headings of parts, and drops authors, summaries and stray text. */
export function entries({ rows, kind }: List, terms: readonly SpecialTerm[]): Entry[] {
  const wrapping = new Wrapping(rows);
  const all = paragraphs(rows, wrapping).map((own) => toEntry(own, terms));
  if (wrapping.unpaged || wrapping.lossy) return all.filter(({ title }) => /\p{L}[\p{L}\d]/u.test(title));

  const sorting = new Sorting(all, wrapping, terms);
  const [first, last] = [all.findIndex(isPaged), all.findLastIndex(isPaged)];
  const found: Entry[] = [];
  for (let index = 0; index < all.length; index++) {
    const entry = all[index] as Entry;
    if (isPaged(entry) || linksToOwnPage(entry.title, false, terms)) {
      found.push(entry);
      continue;
    }
    if (isContentsTitle(entry.title)) continue;
    const { style } = entry.rows[0].line;
    const recurs = (): boolean =>
      all.slice(first).some((other) => !isPaged(other) && sameLook(other.rows[0].line.style, style));
    // Above a list whose title is not known stand that title and other text, in styles of their own.
    if (
      index > last ||
      (index < first &&
        kind !== 'contents' &&
        !isNumbered(entry.rows[0]) &&
        !recurs() &&
        !sameLook(style, all[first]?.rows[0].line.style ?? style))
    )
      continue;
    const pair = sorting.pair(index);
    if (pair) index++;
    if (pair ?? sorting.heads(index)) found.push(pair ?? { ...entry, heads: true });
  }
  return found.filter(({ title }) => title);
}
