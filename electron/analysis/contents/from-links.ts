import type { Link } from '../../../shared/document';
import type { Proposal, RecognisedLine } from '../../../shared/generate/proposal';
import type { ContentsSettings, PageRange } from '../../../shared/generate/settings';
import { labelOf } from '../../../shared/labels';
import { createItem, type Item } from '../../../shared/outline/model';
import { pageOf, pageTarget } from '../../../shared/outline/target';
import { findContents } from './pages/choose';
import { columns } from './rows/columns';
import type { Entry } from './entries';
import { outerPages } from './pages/runs';
import { splitLabel } from './rows/leaders';
import { printedLabels } from '../page/folios';
import { type Box, holdsCentreOf, liesOn, toFrame } from '../../text/frame';
import { type Line, linesByPosition, readsRightToLeft } from '../page/lines';

import type { Reader } from '../page/reader';
import { count, longestRising, range } from '../../../shared/statistics';
import { joinWrapped, LETTER } from '../../../shared/text';

/** Pages count as linked contents with this many links that lead on through the book, on this share of their lines. */
const LEAST_LINKS = 4;
const LINKED_SHARE = 0.5;
/** In points. */
const SAME_START = 3;

interface LinkedItem {
  item: Item;
  links: Link[];
}

/** A link with the text under it. */
interface Titled {
  link: Link;
  box: Box;
  /** The index of its first line, in reading order. */
  line: number;
  texts: string[];
  /** Its text reaches a page number, so the next link starts another entry. */
  closed: boolean;
}

/** A word counts as under a link that holds its middle, or that starts or lies in it, as in "Title.....12". */
function isUnder(box: Box, span: Box): boolean {
  return holdsCentreOf(box, span) || holdsCentreOf(span, box) || Math.abs(span.left - box.left) < SAME_START;
}

function textUnder(box: Box, line: Line): Pick<Titled, 'texts' | 'closed'> {
  const covered = [...line.spans.entries()].flatMap(([index, span]) => (isUnder(box, span) ? index : []));
  const end = (covered.at(-1) ?? -1) + 1;
  const text = line.text.slice(line.offsets[covered[0] ?? end], line.offsets[end]).trim();
  const [own, whole] = [splitLabel(text, 'after'), splitLabel(line.text, 'after')];
  const closed = whole.label !== null && whole.cue !== 'space';
  // A link on the page number alone stands for its line.
  if (closed && end === line.spans.length && !LETTER.test(own.title)) return { texts: [whole.title], closed };
  return { texts: [own.cue === 'leader' || own.cue === 'gap' ? own.title : text], closed };
}

async function titledOn(reader: Reader, page: number, links: readonly Link[]): Promise<Titled[]> {
  const { spans, frame } = await reader.text(page, { detail: 'words' });
  const rightToLeft = readsRightToLeft(spans);

  const lines = columns(spans, 'after', rightToLeft).flatMap((column) =>
    linesByPosition(column, rightToLeft),
  );
  return links
    .map((link): Titled => {
      const box = toFrame(frame, link.rect);
      const under = lines.filter((line) => liesOn(box, line));
      const parts = under.map((line) => textUnder(box, line));
      const line = under[0] ? lines.indexOf(under[0]) : count(lines, ({ top }) => top < box.top) - 0.5;
      return {
        link,
        box,
        line,
        texts: parts.flatMap(({ texts }) => texts),
        closed: parts.at(-1)?.closed ?? false,
      };
    })
    .sort((a, b) => a.line - b.line || (rightToLeft ? b.box.right - a.box.right : a.box.left - b.box.left));
}

function titleOf({ book }: Reader, { target }: Link, texts: readonly string[]): string {
  const page = pageOf(target);
  const fallback = page ? `Page ${labelOf(book.labels, page)}` : target.kind === 'uri' ? target.uri : 'Link';
  return joinWrapped(texts) || fallback;
}

/** A link that wraps is one annotation for each line. A section number and a page number may have their own too. */
function continues(before: Titled, next: Titled): boolean {
  if (JSON.stringify(before.link.target) !== JSON.stringify(next.link.target)) return false;
  if (next.line === before.line) return true;
  // Two lines that lead to one page as a whole may be two entries.
  const oneEntry =
    next.closed || next.link.target.kind !== 'page' || typeof next.link.target.top === 'number';
  return next.line === before.line + before.texts.length && !before.closed && oneEntry;
}

/** One item for each link, in reading order. */
export async function itemsFromLinks(reader: Reader, links: readonly Link[]): Promise<LinkedItem[]> {
  const groups: { first: Link; links: Link[]; texts: string[] }[] = [];
  const pages = [...new Set(links.map(({ page }) => page))].filter((page) => reader.has(page));
  for (const page of pages.sort((a, b) => a - b)) {
    let before: Titled | undefined;
    for (const next of await titledOn(
      reader,
      page,
      links.filter((link) => link.page === page),
    )) {
      const group = before && continues(before, next) ? groups.at(-1) : undefined;
      // The link on a page number gives the title of its line once more.
      const repeats = next.line === before?.line && next.texts[0]?.includes(before.texts[0] ?? '');
      group?.links.push(next.link);
      group?.texts.push(...(repeats ? [] : next.texts));
      if (!group) groups.push({ first: next.link, links: [next.link], texts: [...next.texts] });
      before = next;
    }
  }
  return groups.map(({ first, links: own, texts }) => ({
    item: createItem({ title: titleOf(reader, first, texts), target: first.target }),
    links: own,
  }));
}

function inwardLinks({ book }: Reader, page: number): Link[] {
  return book.linksOn(page).filter(({ target }) => pageOf(target) !== null);
}

/** Contents without page numbers or a title, as in e-books, show in their links alone. */
async function linkedPages(reader: Reader): Promise<PageRange | null> {
  const isLinked = async (page: number, least: number): Promise<boolean> => {
    const links = reader.has(page) ? inwardLinks(reader, page) : [];
    if (links.length < least) return false;
    const pages = (await titledOn(reader, page, links)).map(({ link }) => pageOf(link.target) ?? 0);
    const rising = longestRising(pages, (one) => one);
    const { lines } = await reader.body(page);
    return (
      new Set(rising).size >= least &&
      rising.length >= 0.9 * pages.length &&
      rising.length >= LINKED_SHARE * lines.length
    );
  };
  for (const first of outerPages(reader.pageCount)) {
    if (!(await isLinked(first, LEAST_LINKS))) continue;
    let last = first;
    while (await isLinked(last + 1, 1)) last++;
    return { first, last };
  }
  return null;
}

async function linksOnPages(reader: Reader, pages: PageRange | null): Promise<Link[]> {
  const { first, last } = pages ?? (await linkedPages(reader)) ?? { first: 1, last: 0 };
  return range(Math.max(1, first), Math.min(last, reader.pageCount)).flatMap((page) =>
    inwardLinks(reader, page),
  );
}

/** A link for each entry that has one. Some cover only the page number or the last line, so the entry gives the title. */
function linkedEntries(reader: Reader, entries: readonly Entry[]): LinkedItem[] {
  return entries.flatMap(({ rows, title }) => {
    const links = rows.flatMap(({ column, line }) =>
      inwardLinks(reader, column.page).filter(({ rect }) => liesOn(toFrame(column.frame, rect), line)),
    );
    return links[0]
      ? [{ item: createItem({ title, target: links[0].target }), links: [...new Set(links)] }]
      : [];
  });
}

/** The links on the contents pages, as a flat list. `known` are the entries of those pages, if they were read already. */
export async function fromLinks(
  reader: Reader,
  settings: ContentsSettings,
  known?: readonly Entry[],
): Promise<Proposal> {
  const entries =
    known ??
    (settings.pages ? [] : (await findContents(reader, settings)).lists.flatMap((list) => list.entries));
  const listed = linkedEntries(reader, entries);
  const found = listed.length
    ? listed
    : await itemsFromLinks(reader, await linksOnPages(reader, settings.pages));
  const lines = found.flatMap(({ item, links }) =>
    links.map(({ page, rect }): RecognisedLine => ({ itemId: item.id, page, rect })),
  );
  const [first, last] = [lines[0]?.page, lines.at(-1)?.page];
  return {
    source: 'links',
    outline: found.map(({ item }) =>
      settings.locate ? item : { ...item, target: pageTarget(pageOf(item.target) ?? 1) },
    ),
    pages: first && last ? { first, last } : null,
    lines,
    styles: [],
    labels: found.length ? await printedLabels(reader.pageCount, reader.folios) : [],
  };
}
