// The jobs of the analysis. Each reads a book, reports progress and can be cancelled.
import type { JobName, JobParams, JobResult } from '../../shared/contract/requests';
import type { JobControl } from '../../shared/progress';
import type { Book } from '../text/book';
import { propose, readContents } from './contents';
import { missingLinks } from './contents/link-lines';
import { itemsFromLinks } from './contents/from-links';
import { fromText } from './contents/from-text';
import { Reader } from './page/reader';
import { proposeOutline } from './sources';

type Job<N extends JobName> = (
  book: Book,
  params: JobParams<N>,
  control: JobControl,
) => Promise<JobResult<N>>;

export const generate: Job<'generate'> = (book, { from, settings }, control) =>
  proposeOutline(() => new Reader(book, control), from, settings);

export const linkContents: Job<'linkContents'> = async (book, { settings, added }, control) => {
  const reader = new Reader(book, control);
  const contents = await readContents(reader, settings);
  const { entries } = contents;
  const existing = [...new Set(entries.flatMap(({ rows }) => rows.map(({ column }) => column.page)))].flatMap(
    (page) => book.linksOn(page),
  );
  return {
    proposal: await propose(reader, contents, settings),
    links: missingLinks(entries, [...existing, ...added], settings.linkInset),
  };
};

export const outlineFromLinks: Job<'outlineFromLinks'> = async (book, { links }, control) =>
  (await itemsFromLinks(new Reader(book, control), links)).map(({ item }) => item);

export const placeEntries: Job<'placeEntries'> = (book, { entries }, control) =>
  fromText(new Reader(book, control), entries);
