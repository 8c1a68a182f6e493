import type { ContentsSettings } from '../../../shared/generate/settings';
import { holdsCentreOf } from '../../text/frame';
import type { Reader } from '../page/reader';
import { type Lead, newSearch, type Search } from '../targets/search';
import { sought } from '../targets/sighting';
import type { Entry } from './entries';
import { linksToOwnPage } from './terms';

const SURE = 0.88;

/** What an entry says about where it leads. */
export function leadOf(
  { rows, title, number, label, heads }: Entry,
  { offset, terms }: ContentsSettings,
): Lead {
  const own = linksToOwnPage(title.slice(number?.text.length ?? 0), label !== null, terms)
    ? rows[0].column.page
    : null;
  const fixed = offset !== null && label?.style === 'decimal' && !label.prefix ? label.value + offset : null;
  const paged = label ? undefined : rows.find((row) => row.cue === 'leader' || row.cue === 'gap');
  return {
    title: sought(title, number),
    label,
    heads,
    misread: paged && (/(\d+)\W*$/.exec(paged.line.text)?.[1] ?? ''),
    unsure: rows.some(({ line }) =>
      line.spans.some(({ confidence = 1, text }) => confidence < SURE && /[\p{L}\p{N}]/u.test(text)),
    ),
    given: own ?? fixed ?? rows.find((row) => row.link)?.link?.page ?? null,
  };
}

/** A search of the book that passes over the entries' own lines. */
export async function searchBeside(reader: Reader, entries: readonly Entry[]): Promise<Search> {
  const rows = entries.flatMap((entry) => entry.rows);
  const pages = new Set(rows.map(({ column }) => column.page));
  const search = await newSearch(
    reader,
    Math.max(...pages) + 1,
    (body, { lines }) =>
      pages.has(body.page) &&
      rows.some(
        ({ column, line }) =>
          column.page === body.page &&
          lines.some((own) => holdsCentreOf(line, own) || holdsCentreOf(own, line)),
      ),
  );
  return { ...search, recognised: rows[0]?.column.ocr };
}
