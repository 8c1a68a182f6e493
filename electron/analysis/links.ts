import type { Link } from '../../shared/document';
import type { Proposal, RecognisedLine } from '../../shared/generate/proposal';
import type { ContentsSettings, PageRange } from '../../shared/generate/settings';
import { labelOf } from '../../shared/labels';
import { createItem, type Item } from '../../shared/outline/model';
import { pageOf, pageTarget } from '../../shared/outline/target';
import { findEntries } from './contents/choose';
import { columns } from './contents/columns';
import { outerPages } from './contents/find';
import { splitLabel } from './contents/leaders';
import { printedLabels } from './folios';
import { type Box, holdsCentreOf, liesOn, toFrame } from './frame';
import { type Line, linesByPosition, readsRightToLeft } from './lines';
import { parsePageNumber } from './page-numbers';
import type { Reader } from './reader';
import { count, longestRising } from './statistics';
import { joinWrapped } from './text';

/** Pages count as linked contents with this many links that lead on through the book, on this share of their lines. */
const LEAST_LINKS = 4;
const LINKED_SHARE = 0.5;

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

function textUnder(box: Box, line: Line): Pick<Titled, 'texts' | 'closed'> {
  const covered = line.spans.filter(
    (span) =>
      holdsCentreOf(box, span) ||
      (span.left < box.right &&
        span.right > box.left &&
        (span.left > box.left - 2 || holdsCentreOf(span, box))),
  );
  const text = linesByPosition(covered.map((span) => ({ ...span })))[0]?.text ?? '';
  const [own, whole] = [splitLabel(text, 'after'), splitLabel(line.text, 'after')];
  const listed = whole.label !== null && whole.cue !== 'space';
  // A link on the page number alone stands for its line.
  if (
    listed &&
    !/\p{L}/u.test(own.title) &&
    (own.label || parsePageNumber(text)) &&
    covered.includes(line.spans.at(-1) ?? (line.spans[0] as never))
  )
    return { texts: [whole.title], closed: true };
  return { texts: [own.cue === 'leader' || own.cue === 'gap' ? own.title : text], closed: listed };
}

async function titledOn(reader: Reader, page: number, links: readonly Link[]): Promise<Titled[]> {
  const { spans, frame } = await reader.text(page, { detail: 'words' });
  const rightToLeft = readsRightToLeft(spans);
  const boxes = links.map(({ rect }) => toFrame(frame, rect));
  const lines = columns(spans, 'after', rightToLeft).flatMap((column) =>
    linesByPosition(column, rightToLeft),
  );
  return links
    .map((link, index): Titled => {
      const box = boxes[index] as Box;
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

/** One item for each link, in reading order. Links to one target on the same or the next line are one wrapped link. */
export async function itemsFromLinks(
  reader: Reader,
  links: readonly Link[],
): Promise<{ item: Item; links: Link[] }[]> {
  const groups: Titled[][] = [];
  for (const page of [...new Set(links.map((link) => link.page))]
    .filter((one) => reader.has(one))
    .sort((a, b) => a - b)) {
    let before: Titled | undefined;
    for (const titled of await titledOn(
      reader,
      page,
      links.filter((link) => link.page === page),
    )) {
      const adjacent =
        before &&
        (titled.line === before.line ||
          (titled.line === before.line + before.texts.length && !before.closed));
      const exact =
        titled.link.target.kind !== 'page' ||
        typeof titled.link.target.top === 'number' ||
        titled.closed ||
        titled.line === before?.line;
      if (adjacent && exact && JSON.stringify(titled.link.target) === JSON.stringify(before?.link.target))
        groups.at(-1)?.push(titled);
      else groups.push([titled]);
      before = titled;
    }
  }
  return groups.flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    // A page number that has a link of its own repeats the title of its line.
    const texts = group.flatMap((one, index) =>
      one.line === group[index - 1]?.line &&
      one.closed &&
      one.texts[0]?.includes(group[index - 1]?.texts[0] ?? '')
        ? []
        : one.texts,
    );
    const item = createItem({ title: titleOf(reader, first.link, texts), target: first.link.target });
    return [{ item, links: group.map(({ link }) => link) }];
  });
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

async function contentsLinks(reader: Reader, settings: ContentsSettings): Promise<Link[]> {
  const rows = settings.pages ? [] : (await findEntries(reader, settings)).flatMap((entry) => entry.rows);
  const onRows = [...new Set(rows.map(({ column }) => column.page))].flatMap((page) =>
    inwardLinks(reader, page).filter(({ rect }) =>
      rows.some(({ column, line }) => column.page === page && liesOn(toFrame(column.frame, rect), line)),
    ),
  );
  if (onRows.length) return onRows;
  const { first, last } = settings.pages ?? (await linkedPages(reader)) ?? { first: 1, last: 0 };
  const links: Link[] = [];
  for (let page = Math.max(1, first); page <= Math.min(last, reader.pageCount); page++)
    links.push(...inwardLinks(reader, page));
  return links;
}

/** The links on the contents pages, as a flat list. */
export async function fromLinks(reader: Reader, settings: ContentsSettings): Promise<Proposal> {
  const found = await itemsFromLinks(reader, await contentsLinks(reader, settings));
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
