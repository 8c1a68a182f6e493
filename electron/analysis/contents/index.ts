import type { Proposal } from '../../../shared/generate/proposal';
import type { ContentsSettings } from '../../../shared/generate/settings';
import { flatten, nest, type Row } from '../../../shared/outline/model';
import { samePageNumber } from '../../../shared/structure/page-numbers';
import { enclose, toUserSpace } from '../../text/frame';
import { type NumberedPage, printedLabels } from '../page/folios';
import type { Reader } from '../page/reader';
import { typeKey } from '../page/type';
import { doubtsOf } from './doubts';
import { levelsOfEntries } from './ranks';
import type { Contents, Located } from './read';
import { hideTerms } from './terms';

export { type Contents, type Located, readByHeadings, readContents } from './read';

/** The pages whose folios the contents confirm. Where no page carries a number, the contents alone tell them. */
async function numberedPages(reader: Reader, entries: readonly Located[]): Promise<NumberedPage[]> {
  const listed = entries.flatMap(({ placement, label, doubt }) =>
    placement && !placement.inferred && label && !doubt ? [{ page: placement.page, number: label }] : [],
  );
  const printed: NumberedPage[] = [];
  for (const one of listed)
    if ((await reader.folios(one.page)).some((folio) => samePageNumber(folio, one.number))) printed.push(one);
  return printed.length ? printed : listed;
}

/** How many pages of a scan are read for their folios alone. */
const SCANNED_FOLIOS = 4;

async function foliosFor(reader: Reader): Promise<Reader['folios']> {
  if (!(await reader.isScan())) return reader.folios;
  let allowance = SCANNED_FOLIOS;
  return async (page) => {
    if (reader.hasSeen(page)) return reader.folios(page);
    if (allowance <= 0) return [];
    // A folio counts only in step with a neighbour's.
    reader.book.expect?.([page, page + 1, page - 1].slice(0, allowance--), { detail: 'margins' });
    return reader.folios(page);
  };
}

function toRow(
  { title, target, rows, number, recovered }: Located,
  depth: number,
  { terms }: ContentsSettings,
): Row {
  const [{ column, type }] = rows;
  const rect = toUserSpace(
    column.frame,
    enclose(rows.flatMap((row) => (row.column === column ? row.line : []))),
  );
  const style = [typeKey(type), number?.readings[0]?.scheme, type.font].join();
  return {
    title: hideTerms(title, terms),
    depth,
    ...(target && { target }),
    ...(!recovered && { origin: { page: column.page, rect, style } }),
  };
}

/** Without page labels. */
export function toProposal(
  { entries, titleItem }: Pick<Contents, 'entries' | 'titleItem'>,
  settings: ContentsSettings,
  doubtsAbout = doubtsOf,
): Proposal {
  const levels = levelsOfEntries(entries, settings.indentation);
  const doubts = doubtsAbout(entries, levels);
  const opening = titleItem ? [titleItem] : [];
  const outline = nest([
    ...opening.map((entry) => toRow(entry, 0, settings)),
    ...entries.map((entry, index) => ({
      ...toRow(entry, levels[index]?.depth ?? 0, settings),
      ...doubts[index],
    })),
  ]);
  const all = [...opening, ...entries];
  const lines = flatten(outline).flatMap(({ item }, index) =>
    (all[index]?.recovered ? [] : (all[index]?.rows ?? [])).map(({ column, line }) => ({
      itemId: item.id,
      page: column.page,
      rect: toUserSpace(column.frame, line),
    })),
  );
  const [first, last] = [lines[0]?.page, lines.at(-1)?.page];
  return {
    source: 'contents',
    outline,
    pages: first && last ? { first, last } : null,
    lines,
    styles: [],
    labels: [],
  };
}

export async function propose(
  reader: Reader,
  contents: Contents,
  settings: ContentsSettings,
): Promise<Proposal> {
  const proposal = toProposal(contents, settings);
  if (!proposal.outline.length) return proposal;
  const known = await numberedPages(reader, contents.entries);
  return { ...proposal, labels: await printedLabels(reader.pageCount, await foliosFor(reader), known) };
}
