import type { Rect } from '../../../shared/geometry';
import { type Characters, STAND_IN } from './characters';

/** Accents set as glyphs of their own, as TeX does, and the combining marks that they stand for. */
const MARKS: Record<string, string> = {
  '`': '\u0300',
  '´': '\u0301',
  ˆ: '\u0302',
  '˜': '\u0303',
  '¯': '\u0304',
  '˘': '\u0306',
  '˙': '\u0307',
  '¨': '\u0308',
  '˚': '\u030a',
  '˝': '\u030b',
  ˇ: '\u030c',
  '¸': '\u0327',
  '˛': '\u0328',
};
const ACCENT = new RegExp(`[${Object.keys(MARKS).join('')}]`, 'g');
/** PDFium may sort an accent behind the run of text that it stands in. A backtick is seldom an accent. */
const REACH = { accent: 160, backtick: 2 };

interface Attached {
  /** The indexes of the accents, and of the spaces and breaks that they alone caused. */
  dropped: Set<number>;
  /** The letters with their accents, by index. */
  letters: Map<number, string>;
}

function covers(letter: Rect, accent: Rect): boolean {
  const [x, y] = [(accent[0] + accent[2]) / 2, (accent[1] + accent[3]) / 2];
  return x > letter[0] && x < letter[2] && y > letter[1] && y < letter[3];
}

function touch(a: Rect, b: Rect): boolean {
  const slack = 0.1 * Math.max(a[2] - a[0], a[3] - a[1]);
  return Math.abs(b[0] - a[2]) < slack && Math.abs(b[1] - a[1]) < 3 * slack;
}

/** Finds the letter under each detached accent. */
function attachAccents(text: string, boxOf: (index: number) => Rect): Attached {
  const attached: Attached = { dropped: new Set(), letters: new Map() };
  for (const { 0: accent, index } of text.matchAll(ACCENT)) {
    const box = boxOf(index);
    const reach = accent === '`' ? REACH.backtick : REACH.accent;
    const letter = Array.from(
      { length: 2 * reach },
      (_, nth) => index + (nth % 2 ? -1 : 1) * ((nth >> 1) + 1),
    ).find((at) => /\p{LC}/u.test(text.charAt(at)) && covers(boxOf(at), box));
    if (letter === undefined) continue;
    attached.letters.set(letter, (text.charAt(letter).replace('ı', 'i') + MARKS[accent]).normalize('NFC'));
    attached.dropped.add(index);
    let [from, to] = [index, index + 1];
    while (/\s/.test(text.charAt(from - 1))) from--;
    while (/\s/.test(text.charAt(to))) to++;
    if (from > 0 && to < text.length && touch(boxOf(from - 1), boxOf(to)))
      for (let at = from; at < to; at++) attached.dropped.add(at);
  }
  return attached;
}

/** The same characters, with each detached accent made part of its letter. */
export function withAccents(characters: Characters): Characters {
  const { dropped, letters } = attachAccents(characters.text, (index) => characters.box(index));
  if (!dropped.size) return characters;
  const kept: number[] = [];
  for (let index = 0; index < characters.text.length; index++) if (!dropped.has(index)) kept.push(index);
  const text = kept.map((index) => (letters.has(index) ? STAND_IN : characters.text.charAt(index))).join('');
  const source = (index: number): number => kept[index] ?? 0;
  const letterAt = (index: number): string => letters.get(index) ?? characters.slice(index, index + 1);
  return {
    text,
    slice: (from, to) =>
      text.slice(from, to).replaceAll(STAND_IN, (_, at: number) => letterAt(source(from + at))),
    box: (index) => characters.box(source(index)),
    locate: (index, place) => characters.locate(source(index), place),
  };
}
