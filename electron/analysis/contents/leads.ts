import type { ContentsSettings } from '../../../shared/generate/settings';
import { holdsCentreOf } from '../../text/frame';
import type { Reader } from '../page/reader';
import { type Lead, newSearch, type Search } from '../targets/search';
import { sought } from '../targets/sighting';
import type { Entry } from './entries';
import { linksToOwnPage } from './terms';

/** What an entry says about where it leads. */
export function leadOf(
  { rows, title, number, label, heads }: Entry,
  { offset, terms }: ContentsSettings,
): Lead {
  const own = linksToOwnPage(title.slice(number?.text.length ?? 0), label !== null, terms)
    ? rows[0].column.page
    : null;
  const fixed = offset !== null && label?.style === 'decimal' && !label.prefix ? label.value + offset : null;
  return {
    title: sought(title, number),
    label,
    heads,
    given: own ?? fixed ?? rows.find((row) => row.link)?.link?.page ?? null,
  };
}

/** A search of the book that passes over the entries' own lines. */
export function searchBeside(reader: Reader, entries: readonly Entry[]): Promise<Search> {
  const rows = entries.flatMap((entry) => entry.rows);
  const pages = new Set(rows.map(({ column }) => column.page));
  return newSearch(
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
}
