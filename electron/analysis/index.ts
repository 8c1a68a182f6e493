// The jobs of the analysis. Each reads a book, reports progress and can be cancelled.
import type { JobName, JobParams, JobResult } from '../../shared/contract/requests';
import { DEFAULT_SETTINGS, type GenerateSettings } from '../../shared/generate/settings';
import type { Outline } from '../../shared/outline/model';
import type { JobControl } from '../../shared/progress';
import type { Book } from '../text/book';
import { propose, readContents } from './contents';
import { missingLinks } from './contents/link-lines';
import { itemsFromLinks } from './contents/from-links';
import { fromText } from './contents/from-text';
import { withCoverageDoubt } from './coverage';
import { Reader } from './page/reader';
import { proposeOutline } from './sources';
import { withSubheadings } from './subheadings';

type Job<N extends JobName> = (
  book: Book,
  params: JobParams<N>,
  control: JobControl,
) => Promise<JobResult<N>>;

export const generate: Job<'generate'> = async (book, { from, settings, draft }, control) => {
  const found = await proposeOutline(() => new Reader(book, control), from, settings, draft);
  // Whoever names pages expects only a part of the outline.
  const isWhole = !found.draft && !settings.contents.pages && !settings.headings.pages;
  const proposal = isWhole
    ? { ...found, outline: withCoverageDoubt(found.outline, book.pages.length) }
    : found;
  if (
    !settings.contents.subheadings ||
    proposal.source === 'headings' ||
    proposal.draft ||
    !proposal.outline.length
  )
    return proposal;
  const { outline } = await withSubheadings(new Reader(book, control), proposal.outline, null, settings);
  return { ...proposal, outline };
};

/** `under` names the items whose sections are searched; null searches all. */
export function addSubheadings(
  book: Book,
  params: { outline: Outline; under: readonly string[] | null; settings?: GenerateSettings },
  control: JobControl,
): Promise<{ outline: Outline; count: number }> {
  const { outline, under, settings = DEFAULT_SETTINGS } = params;
  return withSubheadings(new Reader(book, control), outline, under && new Set(under), settings);
}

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
