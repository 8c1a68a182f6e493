import { RIGHT_TO_LEFT } from '../../shared/text';

/** "1 item", "2,415 items". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? noun : plural}`;
}

/** By most of its letters. A browser goes by the first, which in an Arabic title may belong to a label such as "API4". */
export function directionOf(title: string): 'rtl' | 'auto' {
  if (!RIGHT_TO_LEFT.test(title)) return 'auto';
  const letters = title.match(/\p{L}/gu) ?? [];
  return 2 * letters.filter((letter) => RIGHT_TO_LEFT.test(letter)).length > letters.length ? 'rtl' : 'auto';
}
