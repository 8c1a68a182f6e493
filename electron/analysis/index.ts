// The jobs of the analysis. Each reads a book, reports progress and can be cancelled.
import type { JobName, JobParams, JobResult } from '../../shared/contract/requests';
import type { Proposal, Source } from '../../shared/generate/proposal';
import type { GenerateSettings } from '../../shared/generate/settings';
import { flatten } from '../../shared/outline/model';
import { pageOf } from '../../shared/outline/target';
import type { JobControl } from '../../shared/progress';
import type { Book } from '../text/book';
import { faultsOf } from './review/check';
import { propose, readContents } from './contents';
import { missingLinks } from './contents/link-lines';
import { fromHeadings } from './headings';
import { fromLinks, itemsFromLinks } from './contents/from-links';
import { fromText } from './contents/from-text';
import { Reader } from './page/reader';
import { count } from '../../shared/statistics';

type Job<N extends JobName> = (
  book: Book,
  params: JobParams<N>,
  control: JobControl,
) => Promise<JobResult<N>>;

/** Contents give way to the next source that finds anything when more of their items than this are in doubt. */
const MOST_DOUBTS = 2 / 3;
/** So do the contents of one chapter: those that stand past the front matter and reach over less than this share of the book. */
const CHAPTER = { share: 0.2, afterPage: 20 };

function isConvincing({ outline, pages }: Proposal, pageCount: number): boolean {
  const items = flatten(outline).map(({ item }) => item);
  const reached = items.flatMap(({ target }) => pageOf(target) ?? []).sort((a, b) => a - b);
  const narrow = (reached.at(-1) ?? 0) - (reached[0] ?? 0) < CHAPTER.share * pageCount;
  return (
    count(items, ({ doubt }) => doubt) < MOST_DOUBTS * items.length &&
    !(narrow && (pages?.first ?? 0) > CHAPTER.afterPage)
  );
}

const SOURCES: Record<Source, (reader: Reader, settings: GenerateSettings) => Promise<Proposal>> = {
  contents: async (reader, { contents }) => propose(reader, await readContents(reader, contents), contents),
  links: (reader, { contents }) => fromLinks(reader, contents),
  headings: fromHeadings,
};

export const generate: Job<'generate'> = async (book, { from, settings }, control) => {
  const read = (source: Source): Promise<Proposal> => SOURCES[source](new Reader(book, control), settings);
  if (from !== 'auto') return read(from);
  const contents = await read('contents');
  const named = settings.contents.pages !== null;
  const found = contents.outline.length > 0;
  if (named ? found : isConvincing(contents, book.pages.length)) return contents;
  // The links on contents that were found would tell the same, and who names contents pages wants no headings.
  const others: Source[] = named ? ['links'] : found ? ['headings'] : ['links', 'headings'];
  for (const source of others) {
    const proposal = await read(source);
    if (proposal.outline.length) return proposal;
  }
  return contents;
};

export const linkContents: Job<'linkContents'> = async (book, { settings, added }, control) => {
  const reader = new Reader(book, control);
  const entries = await readContents(reader, settings);
  const existing = [...new Set(entries.flatMap(({ rows }) => rows.map(({ column }) => column.page)))].flatMap(
    (page) => book.linksOn(page),
  );
  return {
    proposal: await propose(reader, entries, settings),
    links: missingLinks(entries, [...existing, ...added], settings.linkInset),
  };
};

export const outlineFromLinks: Job<'outlineFromLinks'> = async (book, { links }, control) =>
  (await itemsFromLinks(new Reader(book, control), links)).map(({ item }) => item);

export const placeEntries: Job<'placeEntries'> = (book, { entries }, control) =>
  fromText(new Reader(book, control), entries);

export const checkOutline: Job<'check'> = (book, { outline }, control) =>
  faultsOf(new Reader(book, control), outline);
