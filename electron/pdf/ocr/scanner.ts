import { statSync } from 'node:fs';
import type { PageGeometry } from '../../../shared/geometry';
import type { JobControl } from '../../../shared/progress';
import type { ScanLanguage } from '../../../shared/recognition';
import { count } from '../../../shared/statistics';
import { keyOf } from '../../../shared/text';
import type { TextRequest } from '../../text/book';
import { Recent } from '../../text/recent';
import type { OpenBook } from '../text/book';
import { Cache } from './cache';
import type { Model } from './engines';
import { textOf, type Word } from './engines/engine';
import { detectLanguage } from './languages/detect';
import { installedLanguages, missingData, namedModel } from './languages/installed';
import type { CutPage, Layout } from './layout';
import type { InkLine } from './layout/lines';
import type { Reading } from './page-text';
import { blank } from './picture';
import { Pool } from './pool';
import { renderPage } from './render';
import { readAsNeeded } from './seek';

export interface ScanSource {
  /** A language's code, or the path of its data. It is detected when absent. */
  language?: string;
  /** The document's bytes, by which its text is known in the cache. Null for one that must leave no text on disk. */
  identity: Uint8Array | null;
}

interface ReadOptions extends Pick<JobControl, 'signal'> {
  isWanted?: (line: InkLine, layout: Layout) => boolean;
}

/** The language, and how much of what was read in the samples the file's own text layer has too. */
interface Survey {
  language: ScanLanguage;
  agreement: number;
}

/** The places in the book whose lines tell its language, tried in turn until enough of them have text. */
const SAMPLES = { places: [0.3, 0.65, 0.12, 0.5, 0.85, 0.2, 0.4, 0.75, 0.05, 0.95, 0], pages: 3, lines: 5 };
const KEPT_PICTURES = 24;
/** Lines that are read between two chances to cancel. */
const BATCH = 8;
const SURE_WORD = 0.85;

/** Recognises the pages of one document, and no line twice. */
export class Scanner {
  private readonly pool = new Pool();
  private readonly cache: Cache;
  private readonly cut = new Recent<{ page: Promise<CutPage> }>(KEPT_PICTURES);
  private chosen: Promise<Model & { key: string }> | undefined;

  constructor(
    private readonly book: OpenBook,
    private readonly source: ScanSource,
  ) {
    this.cache = new Cache(source.identity);
  }

  async language(): Promise<ScanLanguage> {
    return this.source.language
      ? { code: namedModel(this.source.language).code }
      : (await this.survey()).language;
  }

  /** From 0 to 1: whether the text layer says what the pictures do. */
  async layerAgreement(): Promise<number> {
    return (await this.survey()).agreement;
  }

  /** Reads the lines that the request asks for; with `isWanted`, only some of them. */
  async read(page: number, request: TextRequest, { isWanted, signal }: ReadOptions = {}): Promise<Reading> {
    const model = await this.model();
    const layout = await this.cache.remember(
      `${model.key} ${page}`,
      async () => (await this.cutUp(page, model)).layout,
    );
    const words = new Map<InkLine, Word[]>();
    const readLine = async (line: InkLine): Promise<string> => {
      if (isWanted && !isWanted(line, layout)) return '';
      const index = layout.lines.indexOf(line);
      const own = await this.cache.remember(`${model.key} ${page} ${index}`, async () => {
        const strip = (await this.cutUp(page, model)).strips[index];
        return strip ? this.pool.run('readLine', [strip, model]) : [];
      });
      words.set(line, own);
      return textOf(own);
    };
    await readAsNeeded(layout, request.detail, request.sought?.(page), async (lines) => {
      const texts: string[] = [];
      for (let first = 0; first < lines.length; first += BATCH) {
        signal?.throwIfAborted();
        texts.push(...(await Promise.all(lines.slice(first, first + BATCH).map(readLine))));
      }
      return texts;
    });
    return { page, geometry: this.geometry(page), layout, words };
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  geometry(page: number): PageGeometry {
    return this.book.pages[page - 1] as PageGeometry;
  }

  private async layOut(page: number, model?: Model): Promise<CutPage> {
    const picture = renderPage(await this.book.pdfium(), page, this.geometry(page)) ?? blank(1, 1);
    return this.pool.run('layOut', [picture, model], [picture.pixels.buffer as ArrayBuffer]);
  }

  private cutUp(page: number, model: Model): Promise<CutPage> {
    return (this.cut.get(page) ?? this.cut.add(page, { page: this.layOut(page, model) })).page;
  }

  private model(): Promise<Model & { key: string }> {
    this.chosen ??= this.language().then((language) => {
      if ('missing' in language) throw missingData(language.missing);
      const model = namedModel(this.source.language ?? language.code);
      const size = model.path && statSync(model.path, { throwIfNoEntry: false })?.size;
      return { ...model, key: `${model.code}:${size ?? ''}` };
    });
    // The missing data may be there next time.
    this.chosen.catch(() => (this.chosen = undefined));
    return this.chosen;
  }

  private survey(): Promise<Survey> {
    return this.cache.remember(`among ${[...installedLanguages().keys()].join()}`, async () => {
      const samples = await this.samples();
      if (!samples.length) return { language: { code: 'eng' }, agreement: 1 };
      const found = await detectLanguage(
        this.pool,
        samples.map(({ strips }) => strips),
      );
      if ('missing' in found) return { language: found, agreement: 1 };
      let [sure, shared] = [0, 0];
      for (const [index, { page }] of samples.entries()) {
        const layer = keyOf((await this.book.text(page)).spans.map(({ text }) => text).join(''));
        const keys = (found.words[index] ?? []).flatMap(
          ({ text, confidence }) => (confidence > SURE_WORD && keyOf(text)) || [],
        );
        sure += keys.length;
        shared += count(keys, (key) => layer.includes(key));
      }
      return {
        language: { code: found.model.code, lacking: found.lacking },
        agreement: sure ? shared / sure : 1,
      };
    });
  }

  private async samples(): Promise<(CutPage & { page: number })[]> {
    const places = [
      ...new Set(SAMPLES.places.map((share) => 1 + Math.floor(share * this.book.pages.length))),
    ];
    const seen: (CutPage & { page: number })[] = [];
    const full = (): typeof seen => seen.filter(({ strips }) => strips.length >= SAMPLES.lines);
    while (places.length && full().length < SAMPLES.pages) {
      const next = places.splice(0, SAMPLES.pages - full().length);
      seen.push(...(await Promise.all(next.map(async (page) => ({ page, ...(await this.layOut(page)) })))));
    }
    return full().length ? full() : seen.filter(({ strips }) => strips.length > 0);
  }
}
