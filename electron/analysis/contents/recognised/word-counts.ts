import type { BodyPage } from '../../page/reader';
import { keyOf } from '../../../../shared/text';

/** How far ahead a word is looked for in the other spelling, to bring the two back in step. */
const RESYNC_WORDS = 4;
/** In the logarithm of a word's frequency. */
const INNER_CAPITAL = 0.5;
const CLEANER_BY = 0.3;
const KNOWN_SHARE = 0.6;

function wordsOf(text: string): string[] {
  return text.match(/\p{L}+/gu) ?? [];
}

/** Judges spellings by the book's own words, and so in any language: misreadings are rare. */
export class WordCounts {
  private readonly counts = new Map<string, number>();

  constructor(bodies: Iterable<BodyPage>) {
    for (const { lines } of bodies)
      for (const word of lines.flatMap(({ text }) => wordsOf(text.toLowerCase())))
        this.counts.set(word, this.frequency(word) + 1);
  }

  isMostlyWords(text: string): boolean {
    const words = wordsOf(text);
    const known = words.filter((word) => word.length > 2 && this.frequency(word) > 0);
    return known.join('').length > KNOWN_SHARE * words.join('').length;
  }

  /** Follows one spelling, and takes the words of the other wherever the two differ and these are cleaner. */
  merge(spelling: string, otherSpelling: string): string {
    const [own, other] = [spelling.split(' '), otherSpelling.split(' ')];
    const merged: string[] = [];
    let [from, otherFrom] = [0, 0];
    for (const [at, word] of own.entries()) {
      const otherAt = other.slice(0, otherFrom + at - from + RESYNC_WORDS).indexOf(word, otherFrom);
      if (otherAt < 0) continue;
      merged.push(...this.cleaner(own.slice(from, at), other.slice(otherFrom, otherAt)), word);
      [from, otherFrom] = [at + 1, otherAt + 1];
    }
    return [...merged, ...this.cleaner(own.slice(from), other.slice(otherFrom))].join(' ');
  }

  private frequency(word: string): number {
    return this.counts.get(word.toLowerCase()) ?? 0;
  }

  private cleaner(own: string[], other: string[]): string[] {
    const [length, otherLength] = [keyOf(own.join('')).length, keyOf(other.join('')).length];
    const sameWords = length > 0 && Math.abs(length - otherLength) <= 1;
    return sameWords && this.cleanness(other) > this.cleanness(own) + CLEANER_BY ? other : own;
  }

  private cleanness(words: readonly string[]): number {
    const scores = wordsOf(words.join(' ')).map(
      (word) => Math.log1p(this.frequency(word)) - (/\p{Ll}\p{Lu}/u.test(word) ? INNER_CAPITAL : 0),
    );
    return scores.length ? Math.min(...scores) : 0;
  }
}
