import type { Stretch } from '../layout/lines';
import type { Picture } from '../picture';

export interface Word extends Stretch {
  text: string;
  /** From 0 to 1. */
  confidence: number;
}

/** Reads the picture of one line. */
export type Engine = (picture: Picture) => Promise<Word[]>;

export function textOf(words: readonly Word[]): string {
  return words.map(({ text }) => text).join(' ');
}

/** The mean over all characters, and 0 without any. */
export function confidenceOf(words: readonly Word[]): number {
  const total = words.reduce((sum, { text, confidence }) => sum + text.length * confidence, 0);
  return total / (words.reduce((sum, { text }) => sum + text.length, 0) || 1);
}
