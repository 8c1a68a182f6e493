// Reads a line with the engine that suits its language, and lets the other check what that one is unsure of.
import { languageOf } from '../../../../shared/recognition';
import { best } from '../../../../shared/statistics';
import { plainDigits, UNSPACED } from '../../../../shared/text';
import type { Stretch } from '../layout/lines';
import type { Strip } from '../layout/strip';
import { repeated, slice, widthOf } from '../picture';
import { confidenceOf, type Engine, textOf, type Word } from './engine';
import { lookalikesOf } from './lookalikes';
import { readCharacters } from './paddle';
import { shippedData } from './shipped';
import { isWord, tesseract } from './tesseract';

/** A language, and what reads it. */
export interface Model {
  code: string;
  /** Tesseract's data. Without it, PP-OCR reads. */
  path?: string;
}

// In heights of the line's tall letters.
const WORD_GAP = { spaced: 0.75, unspaced: 0.7, between: 0.3 };
const LONGEST_NUMBER = 5;
const LONGEST_HEADING = 36;
const LONE_SIGN = 1.6;

const COPIES = 3;

const SURE = {
  /** Tesseract's words are checked under this confidence, and PP-OCR's are taken over the next. */
  tesseract: 0.85,
  paddle: 0.8,
  /** Enough where only PP-OCR reads a word of the dictionary. */
  mended: 0.5,
  /** Enough for a word that the dictionary lacks to go unchecked. */
  name: 0.89,
  /** And to stay as it is. */
  stranger: 0.95,
  /** Enough for Latin letters in a book of another script. */
  latin: 0.82,
};
/** The most that a word is trusted which the dictionary lacks. */
const STRANGER = 0.9;
const NUMBER = /^[-—(（[§]?\d[\d.,-]*[-—)）\]]?$/;
const ROMAN = /^[ivxl]+$|^[IVXL]+\.?$/;

/** Latin letters that Cyrillic and Greek have nothing like. */
const ONLY_LATIN = /[dfgijlqstvwzDFGJLQRSVW]|^[A-Z]*[INU][A-Z]*\W*$|[A-Z]I\d/;
/** What the data of other scripts makes of such letters. */
const MISFITS = /[{}$\\]|!\d/;

const middleOf = ({ left, right }: Stretch): number => (left + right) / 2;

/** PP-OCR leaves out most spaces and knows no widths, so the ink tells where words part and end. */
async function readWithPaddle({ picture, glyphs, ascent }: Strip, { left, right }: Stretch): Promise<Word[]> {
  const margin = Math.round(ascent / 2);
  const own = glyphs.filter((glyph) => middleOf(glyph) > left && middleOf(glyph) < right);
  const gaps = own.slice(1).map((glyph, index) => ({ left: own[index]?.right ?? 0, right: glyph.left }));
  const words: Word[] = [];
  let [spaced, before] = [false, 0];
  for (const { text, confidence, left: at } of await readCharacters(slice(picture, left, right, margin))) {
    const [x, word] = [at + left - margin, words.at(-1)];
    if (text === ' ') {
      spaced = true;
      continue;
    }
    const gap = best(
      gaps.filter((one) => middleOf(one) > before && middleOf(one) < x),
      widthOf,
    ) ?? { left: x, right: x };
    const [last, unspaced] = [word?.text.slice(-1) ?? '', UNSPACED.test(text)];
    // Chinese punctuation brings space of its own.
    const isPadded = /[、，。：；！？（）《》“”()]/.test(last + text) && (unspaced || UNSPACED.test(last));
    const least =
      unspaced !== UNSPACED.test(last) ? WORD_GAP.between : unspaced ? WORD_GAP.unspaced : WORD_GAP.spaced;
    const parts = isPadded ? widthOf(gap) > ascent : widthOf(gap) > least * ascent || (spaced && !unspaced);
    if (word && !parts) {
      word.text += text;
      // One wrong character spoils a word; which of two commas it is does not.
      if (/[\p{L}\p{N}]/u.test(text)) word.confidence = Math.min(word.confidence, confidence);
    } else {
      if (word) word.right = gap.left;
      words.push({ text, left: word ? gap.right : left, right, confidence });
    }
    [spaced, before] = [false, x];
  }
  return words;
}

/** Books in other scripts quote names and commands in Latin letters, which their own data makes nonsense of. */
async function asLatin(strip: Strip, word: Word): Promise<Word[] | undefined> {
  const english = shippedData('eng');
  const read = await tesseract(english)(
    slice(strip.picture, word.left, word.right, Math.round(strip.ascent / 2)),
  );
  const [text, confidence] = [textOf(read), confidenceOf(read)];
  const isKnown = (text.match(/[a-z]{4,}/g) ?? []).some((own) => isWord(english, own));
  const isLatin = /^[!-~]{2,}$/.test(text) && (ONLY_LATIN.test(text) || isKnown);
  return isLatin && confidence > Math.max(SURE.latin, word.confidence)
    ? [{ ...word, text, confidence }]
    : undefined;
}

/** Tesseract is weak on numbers, and on worn type. PP-OCR knows no accents, so it corrects words only in English. */
async function checked(strip: Strip, word: Word, { code, path }: Required<Model>): Promise<Word[]> {
  const wordsIn = (text: string): string[] => text.match(/\p{L}{3,}/gu) ?? [];
  const strangers = (text: string): string[] => wordsIn(text).filter((own) => !isWord(path, own));
  const [stranger] = strangers(word.text);
  const mayBeNumber =
    widthOf(word) < LONGEST_NUMBER * strip.ascent && /\d|\..*\.|^.{1,2}\.?$/.test(word.text);
  const isUnsure = word.confidence < SURE.tesseract;
  const isSuspect = stranger && word.confidence < SURE.name;
  const isProse = strip.cells.length === 1 && strip.picture.width > LONGEST_HEADING * strip.ascent;
  if (!isProse && (code === 'eng' ? isUnsure || isSuspect : isUnsure && mayBeNumber)) {
    const other = await readWithPaddle(strip, word);
    const text = textOf(other);
    const fits = code === 'eng' ? /^[ -~]+$/.test(text) : NUMBER.test(withFigures(text));
    const gain = strangers(word.text).length - strangers(text).length;
    const least = gain > 0 ? SURE.mended : gain < 0 ? Infinity : Math.max(SURE.paddle, word.confidence);
    if (fits && (isUnsure || gain > 0) && confidenceOf(other) > least) return other;
  }
  const script = languageOf(code)?.script ?? 'Latin';
  if (
    script !== 'Latin' &&
    !isProse &&
    !NUMBER.test(word.text) &&
    (isUnsure || stranger || MISFITS.test(word.text))
  ) {
    const latin = await asLatin(strip, word);
    if (latin) return latin;
  }
  if (!stranger) return [word];
  if (word.confidence >= SURE.stranger) return [{ ...word, confidence: STRANGER }];
  const meant = stranger.length > 3 && lookalikesOf(stranger).find((other) => isWord(path, other));
  return meant
    ? [{ ...word, text: word.text.replace(stranger, meant), confidence: SURE.tesseract }]
    : [{ ...word, confidence: Math.min(word.confidence, SURE.paddle) }];
}

async function readWithTesseract(
  strip: Strip,
  stretch: Stretch,
  { code, path }: Required<Model>,
): Promise<Word[]> {
  const margin = Math.round(strip.ascent / 2);
  const shift = stretch.left - margin;
  const words: Word[] = [];
  for (const found of await tesseract(path)(slice(strip.picture, stretch.left, stretch.right, margin))) {
    // Its boxes leave out a digit that it overlooked at the start.
    const word = {
      ...found,
      left: words.length ? found.left + shift : stretch.left,
      right: found.right + shift,
    };
    words.push(...(await checked(strip, word, { code, path })));
  }
  return words;
}

/** PP-OCR often overlooks a figure that stands alone, but not several of them. */
async function withLoneFigure(strip: Strip, stretch: Stretch): Promise<Word[]> {
  const words = await readWithPaddle(strip, stretch);
  if (widthOf(stretch) > strip.ascent || confidenceOf(words) > SURE.paddle) return words;
  const figure = slice(strip.picture, stretch.left, stretch.right, Math.round(strip.ascent / 10));
  const read = await readCharacters(repeated(figure, COPIES));
  const text = /^(\d)\1+$/.exec(read.map((own) => own.text.trim()).join(''))?.[1];
  return text && confidenceOf(read) > SURE.paddle ? [{ ...stretch, text, confidence: SURE.paddle }] : words;
}

async function readStretch(strip: Strip, stretch: Stretch, { code, path }: Model): Promise<Word[]> {
  if (!path) return withLoneFigure(strip, stretch);
  if (widthOf(stretch) < LONGEST_NUMBER * strip.ascent) {
    const words = await readWithPaddle(strip, stretch);
    const text = textOf(words).replaceAll(' ', '');
    if ((NUMBER.test(withFigures(text)) || ROMAN.test(text)) && confidenceOf(words) > SURE.paddle / 2)
      return [{ ...stretch, text, confidence: confidenceOf(words) }];
  }
  return readWithTesseract(strip, stretch, { code, path });
}

/** A cell that holds only a number or a character or two is read with the next, for its context. */
function stretchesOf({ cells, ascent }: Strip): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { left, right } of cells) {
    const last = stretches.at(-1);
    if (last && widthOf(last) < LONE_SIGN * ascent) last.right = right;
    else stretches.push({ left, right });
  }
  return stretches;
}

/** Typewriters had no figure one, and old-style figures look like letters. */
function withFigures(text: string): string {
  const number = /^[\dIlТГOoОо.,]+(?=$|—)/.exec(text)?.[0] ?? '';
  if (!/\d/.test(number) || /^(?:I+|[OО])\./.test(number)) return text;
  return number.replace(/[IlТГ]/g, '1').replace(/[OoОо]/g, '0') + text.slice(number.length);
}

/** The words of a line, at their places on the page. */
export async function readLine(strip: Strip, model: Model): Promise<Word[]> {
  const words: Word[] = [];
  for (const stretch of stretchesOf(strip)) words.push(...(await readStretch(strip, stretch, model)));
  const onPage = (x: number): number => {
    const cell = best(strip.cells, ({ left, right }) => -Math.max(left - x, x - right)) ?? {
      left: x,
      right: x,
      shift: 0,
    };
    return Math.round(Math.max(cell.left, Math.min(cell.right, x)) + cell.shift);
  };
  return words.map(({ text, left, right, confidence }) => ({
    text: withFigures(plainDigits(text)),
    left: onPage(left),
    right: onPage(right),
    confidence: Math.round(100 * confidence) / 100,
  }));
}

/** The language's own engine, without a second opinion. */
export function engineOf({ path }: Model): Engine {
  return path ? tesseract(path) : readCharacters;
}
