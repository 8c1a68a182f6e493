import { toJsonText } from '../../shared/formats/json-text';
import type { Progress } from '../../shared/progress';
import type { PdfOutline } from '../library/outline';
import type { Added } from '../library/pdf';

const CLEAR_LINE = '\r\x1b[K';
const { stderr } = process;

/** Titles come from untrusted files, and must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export function clearProgress(): void {
  if (stderr.isTTY) stderr.write(CLEAR_LINE);
}

/** A message for people. Results go to stdout. */
export function say(message: string): void {
  clearProgress();
  stderr.write(`${printable(message)}\n`);
}

/** One line that rewrites itself, on a terminal only. */
export function showProgress({ message }: Pick<Progress, 'message'>): void {
  if (stderr.isTTY) stderr.write(CLEAR_LINE + printable(message).slice(0, (stderr.columns || 80) - 1));
}

export function print(result: string): void {
  clearProgress();
  process.stdout.write(result);
}

export const printJson = (value: unknown): void => print(`${toJsonText(value, 2)}\n`);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** For instance "27 items, 2 to check, from the contents.", then any doubt about them all. */
export function itemSummary({ count, doubts, doubt }: Added, origin: string): string {
  const summary = `${counted(count, 'item')}${doubts ? `, ${doubts} to check` : ''}, ${origin}.`;
  return doubt ? `${summary} Check the whole outline: ${doubt.replace(/\.?$/, '.')}` : summary;
}

export function sayDoubts(outline: PdfOutline): void {
  for (const { item } of outline.walk()) if (item.doubt) say(`  ${item.title}: ${item.doubt}`);
}
