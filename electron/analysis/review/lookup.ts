// What one page shows of an item's title. The window asks again after every edit, so answers are kept for the book.
import { DEFAULT_SETTINGS } from '../../../shared/generate/settings';
import { positionOf } from '../../../shared/outline/position';
import type { PageTarget } from '../../../shared/outline/target';
import { parseSectionNumber } from '../../../shared/structure/section-numbers';
import type { Book } from '../../text/book';
import type { Reader } from '../page/reader';
import { aimAt, sightings } from '../targets/locate';
import { SCORE, type Sighting, sought, type Sought } from '../targets/sighting';

/** Text that may be an item's heading. */
export interface Heading {
  page: number;
  /** Leads to it. */
  target: PageTarget;
  /** See `SCORE`. */
  score: number;
  /** It has other numbers than the title, as "3.1 Summary" has for "2.1 Summary". */
  isNamesake: boolean;
  /** It stands alone and has the very words, so it needs no other evidence. */
  isSure: boolean;
}

export interface PageAnswer {
  /** The most heading-like first. */
  headings: readonly Heading[];
  /** The page has text, and the title is nowhere in it. */
  lacksTitle: boolean;
}

interface Memory {
  titles: Map<string, Sought>;
  pages: Map<number, { key: string; ocr: boolean }>;
  answers: Map<string, PageAnswer>;
}

/** How closely recognised words must agree with a title to count as the very words. */
const OCR_LIKENESS = 0.85;
/** A page number at the end of a line, as in contents without leaders. */
const LISTED = /\t\s*(?:\d+|[ivxlc]+)$/;
/** A banner stands in this share of the page, from the top, and looks at most this much more like a heading than its original. */
const BANNER_DEPTH = 0.12;
const BANNER_MARGIN = 0.15;
const NOTHING: PageAnswer = { headings: [], lacksTitle: true };

const memories = new WeakMap<Book, Memory>();

const numberOf = (text: string): ReturnType<typeof parseSectionNumber> =>
  parseSectionNumber(text, DEFAULT_SETTINGS.contents.terms);

function hasOtherNumbers(title: Sought, { lines }: Sighting): boolean {
  const text = lines.map((line) => line.text).join(' ');
  const number = numberOf(text)?.path.join('') ?? '';
  const digitsIn = (words: string): string[] => words.match(/\d+/g) ?? [];
  return (
    (/\d/.test(number) && /\d/.test(title.number) && number !== title.number) ||
    !digitsIn(title.text).every((digits) => digitsIn(text).includes(digits))
  );
}

function toHeading(title: Sought, sighting: Sighting, ocr: boolean): Heading {
  const { page, lines, score, whole, likeness } = sighting;
  const differs = hasOtherNumbers(title, sighting);
  return {
    page,
    score,
    target: aimAt(sighting, lines),
    // OCR misreads digits too often for them to speak against a heading.
    isNamesake: differs && !ocr,
    isSure: whole && !differs && score >= SCORE.heading && likeness >= (ocr ? OCR_LIKENESS : 1),
  };
}

export class Lookup {
  private readonly memory: Memory;

  constructor(readonly reader: Reader) {
    this.memory = memories.get(reader.book) ?? { titles: new Map(), pages: new Map(), answers: new Map() };
    memories.set(reader.book, this.memory);
  }

  async on(page: number, text: string): Promise<PageAnswer> {
    if (!this.reader.has(page)) return NOTHING;
    const question = `${page} ${text}`;
    const answer = this.memory.answers.get(question) ?? (await this.read(page, this.title(text)));
    this.memory.answers.set(question, answer);
    return answer;
  }

  /** The heading that needs no other evidence. Quick enough to ask of every page, once they have been read. */
  async sureOn(page: number, text: string): Promise<Heading[]> {
    if (!this.reader.has(page)) return [];
    const { key, ocr } = await this.page(page);
    if (!ocr && !key.includes(this.title(text).key)) return [];
    return (await this.on(page, text)).headings.filter(({ isSure }) => isSure);
  }

  /** Whether it only carries on from the page before, as a banner or "Report (continued)" does. */
  async isRepeated(heading: Heading, text: string): Promise<boolean> {
    const depthOf = ({ page, target }: Heading): number => positionOf(target, this.reader.book.pages) - page;
    // On a scan, that would double the pages to recognise.
    if (depthOf(heading) > BANNER_DEPTH || (await this.isRecognised(heading.page))) return false;
    return (await this.on(heading.page - 1, text)).headings.some(
      (other) => !other.isNamesake && other.score >= Math.max(SCORE.heading, heading.score - BANNER_MARGIN),
    );
  }

  async isRecognised(page: number): Promise<boolean> {
    return (await this.page(page)).ocr;
  }

  private async page(page: number): Promise<{ key: string; ocr: boolean }> {
    const { key, ocr } = this.memory.pages.get(page) ?? (await this.reader.body(page));
    this.memory.pages.set(page, { key, ocr });
    return { key, ocr };
  }

  private title(text: string): Sought {
    const title = this.memory.titles.get(text) ?? sought(text.trim(), numberOf(text.trim()));
    this.memory.titles.set(text, title);
    return title;
  }

  private async read(page: number, title: Sought): Promise<PageAnswer> {
    const body = await this.reader.body(page);
    const found = sightings(body, title).filter(({ likeness }) => likeness > 0);
    return {
      lacksTitle: body.key !== '' && !body.key.includes(title.key) && found.length === 0,
      headings: found
        .filter(
          ({ score, whole, lines }) =>
            score >= SCORE.plausible && (whole || !LISTED.test(lines.at(-1)?.text ?? '')),
        )
        .map((sighting) => toHeading(title, sighting, body.ocr)),
    };
  }
}
