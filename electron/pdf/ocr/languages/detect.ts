// Tells the language of a scan by letting the likely ones read a few lines.
import { best, count, median } from '../../../../shared/statistics';
import type { Model } from '../engines';
import { confidenceOf, type Word } from '../engines/engine';
import type { Strip } from '../layout/strip';
import { type Picture, slice, stacked, turned } from '../picture';
import type { Pool } from '../pool';
import { byCommonWords } from './common-words';
import { CHINESE, installedFor } from './installed';

/** `words` were read on each sampled page. */
export type Detected = { model: Model; words: Word[][]; lacking?: string } | { missing: string };

const LINES_PER_PAGE = 3;
/** How much of a line is read, in its heights. */
const SAMPLE = { chinese: 5, other: 16 };
const SCRIPT_LINES = 6;
// Mean confidences.
const CLEAR = 0.85;
const LEGIBLE = 0.62;
const PLAUSIBLE = (LEGIBLE + CLEAR) / 2;
/** A language must beat the likelier ones of its script by this much. */
const EDGE = 0.015;
const FINALISTS = 3;
/** A book with this share of Chinese lines is Chinese, however much English it quotes. */
const CHINESE_SHARE = 0.25;
/** Where Tesseract's names for scripts differ. */
const SCRIPTS: Record<string, string> = {
  Han: 'Chinese',
  Hangul: 'Korean',
  Hiragana: 'Japanese',
  Katakana: 'Japanese',
  Fraktur: 'Latin',
  Common: 'Latin',
};

/** The longest lines of a page, which are prose more often than the others. */
function prose(strips: readonly Strip[], most: number): Picture[] {
  const widest = ({ cells }: Strip): number => Math.max(...cells.map(({ left, right }) => right - left));
  return strips
    .toSorted((a, b) => widest(b) - widest(a))
    .slice(0, most)
    .map(({ picture }) => picture);
}

function middle(picture: Picture, length: number): Picture {
  const excess = Math.max(0, picture.width - length * picture.height);
  return slice(picture, excess / 2, picture.width - excess / 2, 8);
}

function isHan(words: readonly Word[]): boolean {
  return count(words, ({ text }) => /\p{sc=Han}/u.test(text)) > Math.max(2, words.length / 2);
}

class Trial {
  constructor(
    private readonly pool: Pool,
    private readonly pages: readonly Picture[][],
  ) {}

  /** The words of each line of each page. */
  read(model: Model, lines = LINES_PER_PAGE): Promise<Word[][][]> {
    const length = model === CHINESE ? SAMPLE.chinese : SAMPLE.other;
    return Promise.all(
      this.pages.map((page) =>
        Promise.all(
          page.slice(0, lines).map((line) => this.pool.run('sample', [middle(line, length), model])),
        ),
      ),
    );
  }

  async winner(models: readonly Model[]): Promise<{ model: Model; words: Word[][] } | undefined> {
    const round = async (
      entrants: readonly Model[],
      lines: number,
    ): Promise<{ model: Model; words: Word[][]; merit: number }[]> => {
      const results = [];
      for (const model of entrants) {
        const words = (await this.read(model, lines)).map((page) => page.flat());
        results.push({ model, words, merit: confidenceOf(words.flat()) + (model === models[0] ? EDGE : 0) });
      }
      return results.sort((a, b) => b.merit - a.merit);
    };
    const finalists =
      models.length > FINALISTS
        ? (await round(models, 1)).slice(0, FINALISTS).map(({ model }) => model)
        : models;
    return (await round(finalists, LINES_PER_PAGE))[0];
  }

  /** The words of each page, if they are Chinese. */
  async asChinese(linesPerPage = 2): Promise<Word[][] | null> {
    const pages = await this.read(CHINESE, linesPerPage);
    const lines = pages.flat();
    const han = lines.filter(isHan);
    // Japanese has Chinese characters too, between others that are misread or passed over.
    const isChinese =
      han.length >= Math.max(1, CHINESE_SHARE * lines.length) && confidenceOf(han.flat()) > CLEAR;
    return isChinese ? pages.map((page) => page.flat()) : null;
  }
}

async function identify(pool: Pool, pages: readonly Picture[][]): Promise<Detected> {
  const trial = new Trial(pool, pages);
  // Plain Chinese needs no Tesseract, which takes a second to start.
  const glance = await trial.asChinese(1);
  if (glance?.every(isHan)) return { model: CHINESE, words: glance };
  const latin = installedFor('Latin');
  const english = await trial.winner(latin.slice(0, 1));
  if (!english) return { missing: 'Latin' };
  const confidences = english.words.map(confidenceOf);
  const worded = byCommonWords(english.words.flat());
  const allLatin = Math.min(...confidences) > PLAUSIBLE;
  const chinese = allLatin ? null : await trial.asChinese();
  if (chinese) return { model: CHINESE, words: chinese };
  // One page of formulas or listings casts no doubt on the common words of the others.
  if (!allLatin && !(worded && (median(confidences) ?? 0) > PLAUSIBLE)) {
    const hardest = pages.filter((_, index) => (confidences[index] ?? 0) <= (median(confidences) ?? 0));
    const named = await pool.run('script', [stacked(hardest.flat().slice(0, 2 * SCRIPT_LINES))]);
    const script = SCRIPTS[named ?? 'Latin'] ?? named ?? 'Latin';
    // On worn type the script is often mistaken, so the other alphabets at hand get their chance too.
    for (const other of new Set([script, 'Cyrillic', 'Greek'])) {
      const rival =
        other === 'Latin' ? undefined : await new Trial(pool, hardest).winner(installedFor(other));
      const own = confidenceOf(rival?.words.flat() ?? []);
      if (rival && own > Math.max(LEGIBLE, median(confidences) ?? 0))
        return (await trial.winner([rival.model])) ?? rival;
    }
    if (script !== 'Latin' && (median(confidences) ?? 0) < LEGIBLE && !worded) return { missing: script };
  }
  const model = latin.find(({ code }) => code === worded);
  return model ? { ...english, model } : { ...((await trial.winner(latin)) ?? english), lacking: worded };
}

/** `pages` are the lines of a few pages, and each has some. */
export async function detectLanguage(pool: Pool, pages: readonly (readonly Strip[])[]): Promise<Detected> {
  const samples = pages.map((strips) => prose(strips, SCRIPT_LINES));
  const merit = (found: Detected): number => ('model' in found ? confidenceOf(found.words.flat()) : LEGIBLE);
  const upright = await identify(pool, samples);
  if (merit(upright) > LEGIBLE) return upright;
  // Which way is up can be told for sure only in a language that is known.
  const flipped = await identify(
    pool,
    samples.map((page) => page.map((line) => turned(line, 180))),
  );
  return best([upright, flipped], merit) ?? upright;
}
