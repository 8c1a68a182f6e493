import type { Proposal } from '../../../shared/generate/proposal';
import type { ContentsSettings } from '../../../shared/generate/settings';
import { flatten, nest } from '../../../shared/outline/model';
import { pageTarget } from '../../../shared/outline/target';
import { type NumberedPage, printedLabels } from '../page/folios';
import { toUserSpace } from '../../text/frame';
import { levels } from '../../../shared/structure/nesting';
import { aimAt } from '../targets/locate';
import { samePageNumber } from '../../../shared/structure/page-numbers';
import { place, type Placed, targetFields } from '../targets/place';
import type { Reader } from '../page/reader';
import { restoreHyphens } from '../../../shared/text';
import { findEntries } from './choose';
import type { Entry } from './entries';
import { ranked } from './indents';
import { mendRecognised } from './recognised';
import { hideTerms, linksToOwnPage } from './terms';
import { searchBeside, wanted } from './wanted';

/** An entry of the contents, and where it leads. */
export interface Located extends Entry, Placed {
  /** OCR lost its line, and it was found in the body. Its rows are those of the entry above. */
  recovered?: boolean;
}

export async function readContents(reader: Reader, settings: ContentsSettings): Promise<Located[]> {
  const entries = await findEntries(reader, settings);
  const ocr = entries.some(({ rows }) => rows[0].column.ocr);
  reader.rewind();
  const placed = await place(
    searchBeside(reader, entries),
    entries,
    (entry) => wanted(entry, settings),
    !ocr,
  );
  const located = placed.map(([entry, found]): Located => {
    const [{ column, line }] = entry.rows;
    if (linksToOwnPage(entry.title, found.label !== null, settings.terms) && !found.sighting)
      return { ...entry, ...found, target: aimAt(column, [line]), doubt: undefined };
    const read = (found.placement?.reading && entry.alternative) || entry;
    const heading = read.rows.length > 1 ? (found.sighting?.lines ?? []) : [];
    return {
      ...read,
      ...found,
      title: restoreHyphens(read.title, heading.map(({ text }) => text).join('\n')),
    };
  });
  return (ocr ? await mendRecognised(reader, located, settings.terms) : located).map((entry) =>
    settings.locate || !entry.target ? entry : { ...entry, target: pageTarget(entry.target.page) },
  );
}

/** The pages whose folios the contents confirm. Where no page carries a number, the contents alone tell them. */
async function numberedPages(reader: Reader, entries: readonly Located[]): Promise<NumberedPage[]> {
  const listed = entries.flatMap(({ placement, label, doubt }) =>
    placement && label && !doubt ? [{ page: placement.page, number: label }] : [],
  );
  const printed: NumberedPage[] = [];
  for (const one of listed)
    if ((await reader.folios(one.page)).some((folio) => samePageNumber(folio, one.number))) printed.push(one);
  return printed.length ? printed : listed;
}

export async function propose(
  reader: Reader,
  entries: readonly Located[],
  settings: ContentsSettings,
): Promise<Proposal> {
  const depths = levels(ranked(entries), settings.indentation);
  const outline = nest(
    entries.map((entry, index) => ({
      title: hideTerms(entry.title, settings.terms),
      depth: depths[index] ?? 0,
      ...targetFields(entry),
    })),
  );
  const lines = flatten(outline).flatMap(({ item }, index) =>
    (entries[index]?.recovered ? [] : (entries[index]?.rows ?? [])).map(({ column, line }) => ({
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
    labels: outline.length
      ? await printedLabels(reader.pageCount, reader.folios, await numberedPages(reader, entries))
      : [],
  };
}
