import type { PageGeometry } from '../../../shared/geometry';
import type { PageText, Span, TextRequest } from '../../analysis/book';
import { frameSize, pointToFrame, toFrame } from '../../analysis/frame';
import { sameStyle } from '../../analysis/lines';
import { RIGHT_TO_LEFT } from '../../analysis/text';
import type { Characters, Setting } from './characters';

/** PDFium puts one of two marks in place of a hyphen at the end of a line, and no line break after it. */
const END_HYPHEN = '\u0002\ufffe';
const HYPHEN_MARK = new RegExp(`[${END_HYPHEN}]`);
const LINE = new RegExp(`[^\\s${END_HYPHEN}](?:[^\\r\\n${END_HYPHEN}]*\\S)?`, 'g');
const LEFTWARD = RIGHT_TO_LEFT.source.slice(1, -1);
/** Right-to-left letters form words of their own, as PDFium reorders them but not the signs around them. */
const WORD = new RegExp(`[${LEFTWARD}]+|[^\\s${LEFTWARD}]+`, 'g');

// In units of the font size.
const ASCENT = 0.8;
const DESCENT = 0.22;
const SAME_BASELINE = 0.2;
const WIDEST_CHARACTER = 1.1;
const WORD_GAP = 0.25;

const SAMPLES = 15;

function sameBaseline(a: Span, b: Span): boolean {
  return Math.abs(a.baseline - b.baseline) <= SAME_BASELINE * a.size;
}

function sample({ text }: Characters): number[] {
  const step = Math.max(1, Math.floor(text.length / SAMPLES));
  const indexes: number[] = [];
  for (let index = 0; index < text.length; index += step)
    if (text.charCodeAt(index) > 32) indexes.push(index);
  return indexes;
}

function readingFrame(geometry: PageGeometry, settings: readonly Setting[]): PageGeometry {
  const votes = (turn: number): number => settings.filter(({ rotation }) => rotation === turn).length;
  let { rotation } = geometry;
  for (const turn of [0, 90, 180, 270] as const) if (votes(turn) > 3 * votes(rotation)) rotation = turn;
  return { box: geometry.box, rotation };
}

/**
 * Measures a line, or a word, by its two ends when these agree in style and baseline.
 * Only where they do not is it taken apart, into halves, words and at last characters.
 */
export function readPage(
  characters: Characters,
  page: number,
  geometry: PageGeometry,
  detail: TextRequest['detail'],
): PageText {
  const settings = sample(characters).map((index) => characters.setting(index));
  const frame = readingFrame(geometry, settings);
  const ocr = settings.filter(({ invisible }) => invisible).length > settings.length / 2;
  const { width, height } = frameSize(frame);
  const spans: Span[] = [];
  let after: Span['after'] = 'line-break';

  const measure = (index: number): Span | null => {
    const { rotation, size, font, bold, italic } = characters.setting(index);
    if (rotation !== frame.rotation) return null;
    const [, baseline] = pointToFrame(frame, ...characters.origin(index));
    const { left, right } = toFrame(frame, characters.box(index));
    const [top, bottom] = [baseline - ASCENT * size, baseline + DESCENT * size];
    return { text: '', left, top, right, bottom, baseline, size, font, bold, italic, after };
  };

  const add = (span: Span, from: number, to: number): void => {
    span.text = characters.slice(from, to).replace(HYPHEN_MARK, '-');
    if (span.right > 0 && span.left < width && span.bottom > 0 && span.top < height) spans.push(span);
  };

  const addWhole = (from: number, to: number): boolean => {
    const first = measure(from);
    const last = to - from > 1 ? measure(to - 1) : first;
    if (!first || !last) return !first && !last;
    const [left, right] = [Math.min(first.left, last.left), Math.max(first.right, last.right)];
    const compact = to - from === 1 || right - left <= WIDEST_CHARACTER * first.size * (to - from);
    if (!compact || !sameStyle(first, last) || !sameBaseline(first, last)) return false;
    first.left = left;
    first.right = right;
    add(first, from, to);
    return true;
  };

  const addCharacters = (from: number, to: number): void => {
    let run: Span | null = null;
    let start = from;
    for (let index = from; index < to; index++) {
      const next = measure(index);
      const gap = run && next ? Math.max(next.left - run.right, run.left - next.right) : Infinity;
      if (run && next && gap < WORD_GAP * run.size && sameStyle(run, next) && sameBaseline(run, next)) {
        run.left = Math.min(run.left, next.left);
        run.right = Math.max(run.right, next.right);
        continue;
      }
      if (run) add(run, start, index);
      if (run && next) next.after = 'nothing';
      [run, start] = [next, index];
    }
    if (run) add(run, start, to);
  };

  /** Adds the words from `first` to `last` of a line that starts at `start`, as one span or by halves. */
  const addWords = (
    start: number,
    words: readonly RegExpExecArray[],
    first: number,
    last: number,
    joined: boolean,
  ): void => {
    const [before, head, tail] = [words[first - 1], words[first], words[last]];
    if (!head || !tail) return;
    const [from, to] = [start + head.index, start + tail.index + tail[0].length];
    after = !before ? 'line-break' : before.index + before[0].length < head.index ? 'space' : 'nothing';
    if ((joined || first === last) && addWhole(from, to)) return;
    if (first === last) return addCharacters(from, to);
    const middle = (first + last) >> 1;
    addWords(start, words, first, middle, joined);
    addWords(start, words, middle + 1, last, joined);
  };

  for (const { 0: line, index: start } of characters.text.matchAll(LINE)) {
    after = 'line-break';
    const joined = detail !== 'words' && !RIGHT_TO_LEFT.test(line);
    if (joined && addWhole(start, start + line.length)) continue;
    const words = [...line.matchAll(WORD)];
    addWords(start, words, 0, words.length - 1, joined);
  }
  return { page, frame, ocr, spans };
}
