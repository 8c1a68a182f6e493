// pages -> rows -> readings -> best whole -> targets -> the body's word on what was unsure
import type { ContentsSettings, GenerateSettings } from '../../../shared/generate/settings';
import { pageTarget } from '../../../shared/outline/target';
import { restoreHyphens, tidy } from '../../../shared/text';
import type { Reader } from '../page/reader';
import { aimAt } from '../targets/locate';
import { place, type Placed } from '../targets/place';
import type { Search } from '../targets/search';
import { entriesByHeadings } from './by-headings';
import { type Entry, readEntries } from './entries';
import { type Testimony, testimonyOn } from './entries/witness';
import { leadOf, searchBeside } from './leads';
import { withLost } from './lost';
import { type Candidate, findContents } from './pages/choose';
import { mendRecognised } from './recognised';
import type { Row } from './rows';
import { linksToOwnPage } from './terms';

/** An entry of the contents, and where it leads. */
export interface Located extends Entry, Placed {
  /** Its line was lost, and it was found in the body. Its rows are those of the entry above. */
  recovered?: boolean;
  /** Its recognised title was compared with its heading. `rival` is another spelling that came close. */
  spelling?: { rival: string | undefined };
}

export interface Contents {
  entries: Located[];
  /** The title above them, where it is to be an item. */
  titleItem: Located | undefined;
  /** A page that looks like contents, and could not be read as such. */
  unread: number | undefined;
}

async function locate(
  search: Search,
  entries: readonly Entry[],
  settings: ContentsSettings,
): Promise<Located[]> {
  search.reader.rewind();
  const trustNumbers = !entries.some(({ rows }) => rows[0].column.ocr);
  const placed = await place(search, entries, (entry) => leadOf(entry, settings), trustNumbers);
  return placed.map(([entry, found]) => ({ ...entry, ...found }));
}

async function askBody(
  search: Search,
  { rows, unsure }: Candidate,
  located: readonly Located[],
): Promise<Map<Row, Testimony>> {
  const places = new Map(rows.map((row, index) => [row, index]));
  const unpaged = !located.some(({ label }) => label);
  const anchors = located.flatMap(({ rows: own, label, placement, sighting }) =>
    placement && (label ?? unpaged)
      ? {
          from: Math.min(...own.map((row) => places.get(row) ?? 0)),
          to: Math.max(...own.map((row) => places.get(row) ?? 0)),
          page: placement.page,
          sighting,
        }
      : [],
  );
  const testimonies = new Map<Row, Testimony>();
  for (const row of unsure) {
    const index = places.get(row) ?? 0;
    const [before, after] = [
      anchors.findLast(({ from }) => from < index),
      anchors.find(({ to }) => to >= index),
    ];
    const bounds = { before, after, meet: before?.to === index - 1 && after?.from === index };
    testimonies.set(row, await testimonyOn(search, rows[index - 1], row, bounds));
  }
  return testimonies;
}

async function readList(reader: Reader, list: Candidate, settings: ContentsSettings): Promise<Located[]> {
  const search = await searchBeside(reader, list.entries);
  const located = await locate(search, list.entries, settings);
  if (!list.unsure.length) return located;
  const { entries } = readEntries(list, settings.terms, await askBody(search, list, located));
  const unchanged =
    entries.length === located.length &&
    entries.every(
      ({ title, label }, index) => title === located[index]?.title && label === located[index].label,
    );
  return unchanged
    ? entries.map((entry, index) => ({ ...(located[index] as Located), ...entry, rival: entry.rival }))
    : locate(search, entries, settings);
}

function onOwnPage(entry: Entry): Located {
  const [{ column, line }] = entry.rows;
  return {
    ...entry,
    placement: { page: column.page, numbered: true, sightings: [] },
    rival: undefined,
    sighting: undefined,
    target: aimAt(column, [line]),
    doubt: undefined,
  };
}

function titleItemOf({ title: row }: Candidate, { titleItem, terms }: ContentsSettings): Located | undefined {
  if (!row || !(titleItem || row.column.boxed) || !linksToOwnPage(row.title, false, terms)) return undefined;
  return onOwnPage({ rows: [row], title: tidy(row.title), number: null, label: null });
}

function aimed(entry: Located, { locate: atHeading }: ContentsSettings): Located {
  return atHeading || !entry.target ? entry : { ...entry, target: pageTarget(entry.target.page) };
}

/** The heading knows which hyphens belong to the words, and which spaces. */
function withSpellingOfHeading(entry: Located): Located {
  const heading = entry.sighting?.lines.map(({ text }) => text).join('\n') ?? '';
  return { ...entry, title: entry.rows.length > 1 ? restoreHyphens(entry.title, heading) : entry.title };
}

/** For contents that were misread or missed. Reads the whole book. */
export async function readByHeadings(
  reader: Reader,
  suspects: readonly number[],
  settings: GenerateSettings,
): Promise<Contents> {
  const found = await entriesByHeadings(reader, suspects, settings);
  const entries = found.length
    ? await locate(await searchBeside(reader, found), found, settings.contents)
    : [];
  return {
    entries: entries.map((entry) => aimed(entry, settings.contents)),
    titleItem: undefined,
    unread: undefined,
  };
}

export async function readContents(reader: Reader, settings: ContentsSettings): Promise<Contents> {
  const { lists, unread } = await findContents(reader, settings);
  const located: Located[] = [];
  for (const list of lists) located.push(...(await readList(reader, list, settings)));
  const spelled = located.map((entry) =>
    linksToOwnPage(entry.title, entry.label !== null, settings.terms) && !entry.sighting
      ? onOwnPage(entry)
      : withSpellingOfHeading(entry),
  );
  const entries = lists[0]?.rows[0]?.column.ocr
    ? await mendRecognised(reader, spelled, settings.terms)
    : await withLost(reader, spelled, settings.terms);
  const titleItem = lists[0] && titleItemOf(lists[0], settings);
  return {
    entries: entries.map((entry) => aimed(entry, settings)),
    titleItem: titleItem && aimed(titleItem, settings),
    unread,
  };
}
