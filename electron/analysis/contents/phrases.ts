// A page as runs of words and the numbers between them, in the order of the file. It assumes no layout at all.
import { LETTER, plainDigits } from '../../../shared/text';
import type { PageText, Span } from '../../text/book';
import { type Line, linesInFlow, withoutDoubles } from '../page/lines';

/** Words that no gap, leader or page number parts. */
export interface Phrase {
  line: Line;
  /** The numbers next to it, either of which may be its page. */
  before: number | undefined;
  after: number | undefined;
}

/** A greater number is a year. */
const PAGE = /^(?:1[0-4]\d\d|\d{1,3})$/;
const LEADER = /^[\s.·…‥⋯・•_|/–—-]+$/;
const LED_NUMBER = /\s*(?:[.·…_-]\s?){2,}(\d{0,4})$/;

const numberIn = (text: string): number | undefined => Number(PAGE.exec(plainDigits(text))?.[0]) || undefined;

/** The stretches of a line between its wide gaps. */
function cellsOf({ spans, offsets, text }: Line): Span[][] {
  const cells: Span[][] = [];
  spans.forEach((span, index) => {
    if (index === 0 || text[Number(offsets[index]) - 1] === '\t') cells.push([]);
    cells.at(-1)?.push(span);
  });
  return cells;
}

/** `text` has a span for each word. */
export function phrasesOn(text: PageText): Phrase[] {
  const phrases: Phrase[] = [];
  let numbers: number[] = [];
  const addNumber = (number: number | undefined): void => {
    const last = phrases.at(-1);
    if (!number) return;
    if (last) last.after ??= number;
    numbers.push(number);
  };
  for (const cell of linesInFlow(withoutDoubles(text.spans)).flatMap(cellsOf)) {
    const isWord = (span: Span): boolean => !numberIn(span.text) && !LEADER.test(span.text);
    const [first, last] = [cell.findIndex(isWord), cell.findLastIndex(isWord)];
    const words = cell
      .slice(first, last + 1)
      .map((span) => ({ ...span, text: span.text.replace(LED_NUMBER, '') }));
    for (const span of first < 0 ? cell : cell.slice(0, first)) addNumber(numberIn(span.text));
    if (first < 0) continue;
    const [line] = linesInFlow(words.filter((span) => span.text));
    if (line && LETTER.test(line.text)) {
      // Of "12  3 Tides", the first is the page.
      phrases.push({ line, before: numbers.at(first > 0 && numbers.length > 1 ? -2 : -1), after: undefined });
      numbers = [];
    }
    addNumber(numberIn(LED_NUMBER.exec(cell[last]?.text ?? '')?.[1] ?? ''));
    for (const span of cell.slice(last + 1).reverse()) addNumber(numberIn(span.text));
  }
  return phrases;
}
