// Text to glyphs in the order in which they stand on the line.
import bidiFactory from 'bidi-js';
import type { Font, Glyph } from 'fontkit';
import { LineBreaker } from 'linebreak';
import { hasCharacter } from './fonts';

/** Lengths are in ems. */
export interface Run {
  font: Font;
  text: string;
  rightToLeft: boolean;
  glyphs: { glyph: Glyph; x: number; y: number }[];
  width: number;
}

export interface Shaped {
  runs: Run[];
  width: number;
}

const bidi = bidiFactory();
const GRAPHEMES = new Intl.Segmenter('en');
const SIMPLE = /^[ -~]*$/;
/** Scripts that are shaped by rules of their own must not share a run with Latin. */
const ALPHABETIC = /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u;

const graphemesOf = (text: string): string[] =>
  SIMPLE.test(text) ? [...text] : Array.from(GRAPHEMES.segment(text), ({ segment }) => segment);

function shapeRun(font: Font, text: string, rightToLeft: boolean): Run {
  const shown = rightToLeft
    ? [...text].map((character) => bidi.getMirroredCharacter(character) ?? character).join('')
    : text;
  const { glyphs, positions } = font.layout(
    shown,
    undefined,
    undefined,
    undefined,
    rightToLeft ? 'rtl' : 'ltr',
  );
  const run: Run = { font, text, rightToLeft, glyphs: [], width: 0 };
  glyphs.forEach((glyph, index) => {
    const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
    run.glyphs.push({ glyph, x: run.width + xOffset / font.unitsPerEm, y: yOffset / font.unitsPerEm });
    run.width += xAdvance / font.unitsPerEm;
  });
  return run;
}

export function shape(text: string, fonts: readonly Font[], rightToLeft: boolean): Shaped {
  const embedding = bidi.getEmbeddingLevels(text, rightToLeft ? 'rtl' : 'ltr');
  const places = new Map(bidi.getReorderedIndices(text, embedding).map((index, place) => [index, place]));
  const pieces: { font: Font; level: number; alphabetic?: boolean; text: string; place: number }[] = [];
  let index = 0;
  for (const grapheme of graphemesOf(text)) {
    const [last, level = 0] = [pieces.at(-1), embedding.levels[index]];
    const font =
      fonts.find((one) => [...grapheme].every((character) => hasCharacter(one, character))) ??
      fonts.find((one) => hasCharacter(one, grapheme));
    const alphabetic = /\p{L}/u.test(grapheme) ? ALPHABETIC.test(grapheme) : last?.alphabetic;
    if (last && last.font === font && last.level === level && (last.alphabetic ?? alphabetic) === alphabetic)
      Object.assign(last, { text: last.text + grapheme, alphabetic });
    else if (font) pieces.push({ font, level, alphabetic, text: grapheme, place: places.get(index) ?? 0 });
    index += grapheme.length;
  }
  const runs = pieces
    .sort((a, b) => a.place - b.place)
    .map(({ font, text, level }) => shapeRun(font, text, level % 2 === 1));
  return { runs, width: runs.reduce((sum, { width }) => sum + width, 0) };
}

/** Breaks where Unicode allows, and within a word only if that is too long for a line. */
export function wrap(text: string, fits: (line: string, index: number) => boolean): string[] {
  if (fits(text, 0)) return [text];
  const lines = [''];
  const add = (piece: string): void => {
    const index = lines.length - 1;
    if (!lines[index] || fits((lines[index] + piece).trimEnd(), index)) lines[index] += piece;
    else lines.push(piece);
  };
  for (const { substring } of new LineBreaker(text))
    for (const piece of fits(substring.trimEnd(), lines.length) ? [substring] : graphemesOf(substring))
      add(piece);
  return lines.map((line) => line.trim()).filter(Boolean);
}
