import { DogearError } from '../errors';
import { SLOTS } from './anchors';
import type { Translation } from './translate';

/** Offsets in UTF-16 code units, as `slice` takes them. */
export interface Range {
  start: number;
  end: number;
}

export interface Match extends Range {
  /** Group 0 is the whole match. A group that took no part is empty. */
  group(number: number): string;
}

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

/** An assertion that holds at these offsets of the title and nowhere else. */
function atOffsets(title: string, offsets: number[]): string {
  const distances = offsets.map((offset) => `.{${Array.from(title.slice(0, offset)).length}}`);
  return `(?<=^(?:${distances.join('|')}))`;
}

function atBreaks(title: string, granularity: 'grapheme' | 'word'): string {
  const segments = (segmenters[granularity] ??= new Intl.Segmenter('en', { granularity })).segment(title);
  return atOffsets(title, [...Array.from(segments, ({ index }) => index), title.length]);
}

function fill(source: string, slot: string, assertion: () => string): string {
  return source.includes(slot) ? source.split(slot).join(assertion()) : source;
}

/** Gives the function that finds every match in a title, from left to right. */
export function createMatcher({ source, flags }: Translation): (title: string) => Match[] {
  let compiled: { source: string; expression: RegExp } | undefined;
  const search = (filled: string, title: string, from: number): RegExpExecArray | null => {
    try {
      if (compiled?.source !== filled)
        compiled = { source: filled, expression: new RegExp(filled, `g${flags}`) };
      compiled.expression.lastIndex = from;
      return compiled.expression.exec(title);
    } catch {
      throw new DogearError('limit', 'The pattern is too large or too complex.');
    }
  };

  return (title) => {
    const withGraphemes = fill(source, SLOTS.graphemeBreak, () => atBreaks(title, 'grapheme'));
    const withWords = fill(withGraphemes, SLOTS.wordBreak, () => atBreaks(title, 'word'));
    const matches: Match[] = [];
    for (let from = 0; from <= title.length;) {
      const filled = fill(withWords, SLOTS.previousEnd, () => atOffsets(title, [matches.at(-1)?.end ?? 0]));
      const found = search(filled, title, from);
      if (!found) break;
      const { index: start, 0: text, groups } = found;
      const end = start + text.length;
      // V8 also tries assertions between the halves of a surrogate pair.
      if (!splitsPair(title, start))
        matches.push({
          start,
          end,
          group: (number) => (number === 0 ? text : (groups?.[`g${number}`] ?? '')),
        });
      from = text ? end : end + (splitsPair(title, end + 1) ? 2 : 1);
    }
    return matches;
  };
}

function splitsPair(title: string, offset: number): boolean {
  return (title.codePointAt(offset - 1) ?? 0) > 0xffff;
}
