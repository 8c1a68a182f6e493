import type { GenerateSettings, HeadingSettings } from '../../../shared/generate/settings';
import type { Book, PageText } from '../../text/book';
import { holdsCentreOf, toFrame } from '../../text/frame';
import { type Line, linesInFlow } from '../page/lines';
import type { Reader } from '../page/reader';
import { best, count } from '../../../shared/statistics';
import { type Candidate, candidatesOn } from './candidates';
import { readsAsHeading, withoutListings } from './discard';
import { type Margin, marginsOf, withoutFurniture } from './furniture';
import { describe, isLarge, lookOf } from './look';
import { type Norm, normOf } from './norm';
import { linesOf } from './page-lines';
import { lookInKey } from './styles';
import { taggedCandidates } from './tagged';

export interface Survey {
  /** Those found by their looks, in reading order. */
  candidates: readonly Candidate[];
  tagged: readonly Candidate[];
  norm: Norm;
  /** The pages that have a paragraph of running text. */
  prosePages: ReadonlySet<number>;
}

const SAMPLED_PAGES = 40;
const PARAGRAPH_LINES = 4;

async function sampleNorm(reader: Reader): Promise<Norm> {
  const all = Array.from({ length: reader.pageCount }, (_, index) => index + 1);
  const step = Math.max(1, all.length / SAMPLED_PAGES);
  const sample = all.filter((page) => page % step < 1);
  const texts: PageText[] = [];
  for (const page of sample) texts.push(await reader.text(page));
  reader.rewind();
  return normOf(texts.flatMap(linesOf), count(texts, ({ ocr }) => ocr) > texts.length / 2);
}

async function exampleLooks(
  reader: Reader,
  examples: HeadingSettings['examples'],
  norm: Norm,
): Promise<Set<string>> {
  const looks = new Set(examples.filter((example) => typeof example === 'string').map(lookInKey));
  for (const { page, rect } of examples.filter((example) => typeof example !== 'string')) {
    if (!reader.has(page)) continue;
    const { frame, spans } = await reader.text(page, { detail: 'words' });
    const area = toFrame(frame, rect);
    const lines = linesInFlow(spans.filter((span) => holdsCentreOf(area, span) || holdsCentreOf(span, area)));
    const line = best(lines, ({ text }) => text.length);
    if (line) looks.add(describe(lookOf(line, norm)));
  }
  return looks;
}

function hasProse(lines: readonly Line[], norm: Norm): boolean {
  return (
    count(lines, ({ left, right, style }) => right - left > 0.75 * norm.width && !isLarge(style, norm)) >=
    PARAGRAPH_LINES
  );
}

async function readAll(reader: Reader, { contents, headings }: GenerateSettings): Promise<Survey> {
  const norm = await sampleNorm(reader);
  const setting = {
    norm,
    terms: contents.terms,
    examples: await exampleLooks(reader, headings.examples, norm),
  };
  const found: Candidate[] = [];
  const tagged: Candidate[] = [];
  const margins: Margin[][] = [];
  const prosePages = new Set<number>();
  for (let page = 1, position = 0; page <= reader.pageCount; page++) {
    const text = await reader.text(page, { once: true });
    const lines = linesOf(text);
    found.push(...withoutListings(candidatesOn(text, lines, position, setting), lines));
    const marked = (await reader.book.taggedHeadings?.(page)) ?? [];
    if (marked.length > 0)
      tagged.push(
        ...taggedCandidates(marked, await reader.text(page, { detail: 'words' }), lines, position, setting),
      );
    margins.push(marginsOf(text, lines, norm));
    if (hasProse(lines, norm)) prosePages.add(page);
    position += lines.length;
  }
  const candidates = withoutFurniture(found, margins, norm).filter(
    (candidate, index, all) => candidate.exemplary || readsAsHeading(candidate, all[index - 1], norm),
  );
  return { candidates, tagged, norm, prosePages };
}

/** The last survey of each book, so that changing a level in the dialog reads no page again. */
const surveys = new WeakMap<Book, { inputs: string; survey: Survey }>();

/** Reads every page, and keeps only what may be a heading. */
export async function survey(reader: Reader, settings: GenerateSettings): Promise<Survey> {
  const inputs = JSON.stringify([settings.contents.terms, settings.headings.examples]);
  let last = surveys.get(reader.book);
  if (last?.inputs !== inputs)
    surveys.set(reader.book, (last = { inputs, survey: await readAll(reader, settings) }));
  return last.survey;
}
