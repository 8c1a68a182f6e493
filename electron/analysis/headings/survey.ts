import type { GenerateSettings, HeadingSettings } from '../../../shared/generate/settings';
import type { Book, PageText } from '../../text/book';
import { holdsCentreOf, toFrame } from '../../text/frame';
import { type Line, linesInFlow } from '../page/lines';
import type { Reader } from '../page/reader';
import type { Margin } from '../page/running-heads';
import { best, count, range } from '../../../shared/statistics';
import { type Candidate, candidatesOn } from './candidates';
import { marginsOf, withoutFurniture } from './furniture';
import { describe, lookOf } from './look';
import { type BodyText, bodyTextOf } from './body-text';
import { linesOf } from './page-lines';
import { lookInKey } from './styles';
import { isProse } from './surroundings';
import { taggedCandidates } from './tagged';

export interface Survey {
  /** Those found by their looks, in reading order. */
  candidates: readonly Candidate[];
  tagged: readonly Candidate[];
  bodyText: BodyText;
  /** The pages that have a paragraph of running text. */
  prosePages: ReadonlySet<number>;
  /** For each page that was read. */
  lineCounts: ReadonlyMap<number, number>;
}

const SAMPLED_PAGES = 40;
const PARAGRAPH_LINES = 4;

interface Read {
  text: PageText;
  lines: readonly Line[];
}

const withLines = (text: PageText): Read => ({ text, lines: linesOf(text) });

async function readSample(reader: Reader, all: readonly number[]): Promise<Map<number, Read>> {
  const step = Math.max(1, all.length / SAMPLED_PAGES);
  const sample = all.filter((_, index) => (index + 1) % step < 1);
  const texts = new Map<number, Read>();
  for (const page of sample) texts.set(page, withLines(await reader.text(page)));
  reader.rewind();
  return texts;
}

async function exampleLooks(
  reader: Reader,
  examples: HeadingSettings['examples'],
  bodyText: BodyText,
): Promise<Set<string>> {
  const looks = new Set(examples.filter((example) => typeof example === 'string').map(lookInKey));
  for (const { page, rect } of examples.filter((example) => typeof example !== 'string')) {
    if (!reader.has(page)) continue;
    const { frame, spans } = await reader.text(page, { detail: 'words' });
    const area = toFrame(frame, rect);
    const lines = linesInFlow(spans.filter((span) => holdsCentreOf(area, span) || holdsCentreOf(span, area)));
    const line = best(lines, ({ text }) => text.length);
    if (line) looks.add(describe(lookOf(line, bodyText)));
  }
  return looks;
}

async function readAll(reader: Reader, { contents, headings }: GenerateSettings): Promise<Survey> {
  const { first = 1, last = Infinity } = headings.pages ?? {};
  const pages = range(Math.max(1, first), Math.min(last, reader.pageCount));
  const sample = await readSample(reader, pages);
  const sampled = [...sample.values()];
  const bodyText = bodyTextOf(
    sampled.flatMap(({ lines }) => lines),
    count(sampled, ({ text }) => text.ocr) > sampled.length / 2,
  );
  const setting = {
    bodyText,
    terms: contents.terms,
    examples: await exampleLooks(reader, headings.examples, bodyText),
  };
  const found: Candidate[] = [];
  const tagged: Candidate[] = [];
  const margins = new Map<number, Margin[]>();
  const lineCounts = new Map<number, number>();
  const prosePages = new Set<number>();
  let position = 0;
  reader.book.expect?.(pages, { once: true });
  for (const page of pages) {
    // A scan reads ahead of the page that it is asked for.
    const kept = sample.get(page);
    const { text, lines } =
      kept && !kept.text.ocr ? kept : withLines(await reader.text(page, { once: true }));
    found.push(...candidatesOn(text, lines, position, setting));
    const marked = (await reader.book.taggedHeadings?.(page)) ?? [];
    if (marked.length > 0)
      tagged.push(
        ...taggedCandidates(marked, await reader.text(page, { detail: 'words' }), lines, position, setting),
      );
    margins.set(page, marginsOf(text, lines, bodyText));
    lineCounts.set(page, lines.length);
    if (count(lines, (line) => isProse(line, bodyText, 0.75)) >= PARAGRAPH_LINES) prosePages.add(page);
    position += lines.length;
  }
  return { candidates: withoutFurniture(found, margins, bodyText), tagged, bodyText, prosePages, lineCounts };
}

/** The last survey of each book, so that changing a level in the dialog reads no page again. */
const surveys = new WeakMap<Book, { inputs: string; survey: Survey }>();

/** Reads every page, and keeps only what may be a heading. */
export async function survey(reader: Reader, settings: GenerateSettings): Promise<Survey> {
  const inputs = JSON.stringify([
    settings.contents.terms,
    settings.headings.examples,
    settings.headings.pages,
  ]);
  let last = surveys.get(reader.book);
  if (last?.inputs !== inputs)
    surveys.set(reader.book, (last = { inputs, survey: await readAll(reader, settings) }));
  return last.survey;
}
