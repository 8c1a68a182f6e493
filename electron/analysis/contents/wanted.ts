import type { ContentsSettings } from '../../../shared/generate/settings';
import { holdsCentreOf } from '../../text/frame';
import type { Search, Wanted } from '../targets/map-pages';
import type { Reader } from '../page/reader';
import { sought } from '../targets/sighting';
import type { Entry } from './entries';
import { linksToOwnPage } from './terms';

/** What an entry says about where it leads. */
export function wanted(entry: Entry, { offset, terms }: ContentsSettings): Wanted {
  const { rows, title, alternative } = entry;
  const label = rows.find((row) => row.label)?.label ?? null;
  const own = linksToOwnPage(title, label !== null, terms) ? rows[0].column.page : null;
  const fixed = offset !== null && label?.style === 'decimal' && !label.prefix ? label.value + offset : null;
  return {
    titles: (alternative ? [entry, alternative] : [entry]).map((one) => sought(one.title, one.number)),
    label,
    heads: entry.heads,
    given: own ?? fixed ?? rows.find((row) => row.link)?.link?.page ?? null,
  };
}

/** A search of the book that passes over the entries' own lines. */
export function searchBeside(reader: Reader, entries: readonly Entry[]): Search {
  const rows = entries.flatMap((entry) => entry.rows);
  const pages = new Set(rows.map(({ column }) => column.page));
  return {
    reader,
    start: Math.max(...pages) + 1,
    isListing: (body, { lines }) =>
      pages.has(body.page) &&
      rows.some(
        ({ column, line }) =>
          column.page === body.page &&
          lines.some((own) => holdsCentreOf(line, own) || holdsCentreOf(own, line)),
      ),
  };
}
