// The body as a witness for the rows whose reading is unsure.
import { range } from '../../../../shared/statistics';
import { keyOf } from '../../../../shared/text';
import type { BodyPage } from '../../page/reader';
import { sameLook } from '../../page/type';
import { sightings } from '../../targets/locate';
import type { Search } from '../../targets/search';
import { SCORE, type Sighting, sought } from '../../targets/sighting';
import type { Row } from '../rows';
import { isOnlyNumber } from './wording';

export interface Testimony {
  /** How the row stands in the body to the row above it. */
  joined?: 'runs on' | 'in other type' | 'apart';
  /** What the row is in the body by itself. */
  alone: 'heading' | 'byline' | 'absent' | 'unclear';
}

/** The headings that were found for the nearest entries at or before a row, and at or after it. */
interface Bounds {
  before: { page: number; sighting: Sighting | undefined } | undefined;
  after: { page: number; sighting: Sighting | undefined } | undefined;
  /** The row opens the one entry, and the row above it closes the other. */
  meet: boolean;
}

/** How many pages before the next entry's, and after the last one's, are searched. */
const REACH = { back: 4, on: 8 };
const JUNCTION = 24;

function wordsOf({ title, number, label, cue, line }: Row): string {
  const text =
    label && cue !== 'leader' && cue !== 'gap' && line.text.length - title.length > 5 ? line.text : title;
  return text.slice(number?.text.length ?? 0);
}

function junctionOn(body: BodyPage, above: Row, row: Row): Testimony['joined'] {
  const [ending, opening] = [keyOf(wordsOf(above)), keyOf(row.title)];
  const tail = ending.slice(-JUNCTION);
  const at = tail && opening ? body.key.indexOf(tail + opening.slice(0, JUNCTION)) : -1;
  if (at < 0) return undefined;
  const [last, next] = [at + tail.length - 1, at + tail.length].map(
    (place) => body.lines[body.starts.findLastIndex((start) => start <= place)],
  );
  if (!last || !next) return undefined;
  if (last === next) return 'runs on';
  const near = next.baseline - last.baseline < 2 * last.style.size;
  return near &&
    (sameLook(last.style, next.style) || (body.ocr && Math.abs(next.style.size / last.style.size - 1) < 0.15))
    ? 'runs on'
    : 'in other type';
}

function headingOn(search: Search, body: BodyPage, row: Row): Sighting | undefined {
  return sightings(body, sought(row.title, row.number)).find(
    (sighting) =>
      sighting.likeness > 0.9 && sighting.score >= SCORE.heading && !search.isListing(body, sighting),
  );
}

function isByline({ page, index, style }: Sighting, other: Sighting | undefined): boolean {
  return (
    other?.page === page &&
    index !== other.index &&
    index >= other.index - 2 &&
    index <= other.index + other.lines.length + 1 &&
    style.size < other.style.size
  );
}

/** Both are whole headings, on different pages. */
function areApart(first: Sighting | undefined, second: Sighting | undefined): boolean {
  const isClear = (one: Sighting | undefined): one is Sighting =>
    one !== undefined && one.whole && one.likeness > 0.9 && one.score >= SCORE.heading;
  return isClear(first) && isClear(second) && first.page !== second.page;
}

export async function testimonyOn(
  search: Search,
  above: Row | undefined,
  row: Row,
  { before, after, meet }: Bounds,
): Promise<Testimony> {
  const { reader, sparing } = search;
  // On a scan, looking for what is not there costs most.
  if (sparing && meet && areApart(before?.sighting, after?.sighting))
    return { joined: 'apart', alone: 'heading' };
  const from = before?.page ?? Math.max(1, Number(after?.page) - REACH.back);
  const to = after?.page ?? from + REACH.on;
  const pages = range(from, to).filter(
    (page) =>
      reader.has(page) &&
      page !== row.column.page &&
      (!sparing || reader.hasSeen(page)) &&
      (page === from || page === to || (!sparing && (page >= to - REACH.back || page <= from + REACH.on))),
  );
  // The lines of the heading that was found on a scan have been read already, and may settle it.
  if (sparing && above && before?.sighting && pages.includes(from) && !isOnlyNumber(above)) {
    const body = await reader.body(from, [`${wordsOf(above)} ${wordsOf(row)}`]);
    if (junctionOn(body, above, row) === 'runs on') return { joined: 'runs on', alone: 'unclear' };
  }
  const testimony: Testimony = { alone: pages.length ? 'absent' : 'unclear' };
  let aboveEnds = false;
  for (const page of pages) {
    const body = await reader.body(
      page,
      [above, row].flatMap((own) => (own ? wordsOf(own) : [])),
    );
    const own = headingOn(search, body, row);
    if (above && !isOnlyNumber(above)) {
      const junction = junctionOn(body, above, row);
      if (junction && testimony.joined !== 'runs on') testimony.joined = junction;
      aboveEnds ||= !junction && headingOn(search, body, above)?.whole === true;
    }
    if (!own || testimony.alone === 'heading') continue;
    const within =
      page === before?.page &&
      own.index <= Number(before.sighting?.index) + Number(before.sighting?.lines.length) - 1;
    testimony.alone =
      isByline(own, before?.sighting) || isByline(own, after?.sighting)
        ? 'byline'
        : within
          ? 'unclear'
          : 'heading';
  }
  if (aboveEnds) testimony.joined ??= 'apart';
  if (testimony.joined === 'runs on') testimony.alone = 'unclear';
  return testimony;
}
