import type { Decision } from '../../../shared/structure/signs';
import { sameStyle } from '../../text/book';
import type { Line } from '../page/lines';
import type { BodyPage } from '../page/reader';

/** In sizes of the running text. */
export const DISPLAY_SIZE = 1.15;

/** A place on a page where the words of a title open a line. */
export interface Occurrence {
  body: BodyPage;
  title: { text: string };
  lines: readonly Line[];
  line: Line;
  lastLine: Line;
  above: Line | undefined;
  /** What ends where the title does. */
  ending: 'line' | 'cell' | 'style' | 'none';
  number: 'own' | 'other' | 'none' | 'unasked';
  whole: boolean;
  /** Its size, in that of the running text. */
  scale: number;
  bold: boolean;
  coloured: boolean;
  spaced: boolean;
}

/** On the scale of `SCORE`, where a sure heading has about 1. */
export const IS_HEADING_OF_ENTRY: Decision<Occurrence> = {
  name: 'heading of an entry',
  describe: ({ line, body }) => `${line.text} on page ${body.page}`,
  signs: [
    { name: 'the title ends its line', weight: 0.65, holds: ({ ending }) => ending === 'line' },
    { name: 'a gap follows the title', weight: 0.6, holds: ({ ending }) => ending === 'cell' },
    { name: 'other type follows the title', weight: 0.5, holds: ({ ending }) => ending === 'style' },
    { name: 'the text runs on', weight: 0.35, holds: ({ ending }) => ending === 'none' },
    { name: 'it has the number of the entry', weight: 0.35, holds: ({ number }) => number === 'own' },
    { name: 'it lacks that number', weight: -0.05, holds: ({ number }) => number === 'none' },
    { name: 'it has another number', weight: -0.25, holds: ({ number }) => number === 'other' },
    { name: 'it is smaller than the text', weight: -0.08, holds: ({ scale }) => scale < 0.95 },
    { name: 'it is a little larger than the text', weight: 0.09, holds: ({ scale }) => scale > 1.04 },
    { name: 'it is clearly larger', weight: 0.1, holds: ({ scale }) => scale > 1.14 },
    { name: 'it is far larger', weight: 0.11, holds: ({ scale }) => scale > 1.25 },
    { name: 'it is bold', weight: 0.15, holds: ({ bold }) => bold },
    { name: 'it is in colour', weight: 0.06, holds: ({ coloured }) => coloured },
    { name: 'space stands above it', weight: 0.12, holds: ({ spaced }) => spaced },
    {
      name: 'it is spelled like the entry',
      weight: 0.08,
      holds: ({ line, title }) => line.text.includes(title.text.slice(0, 12)),
    },
    {
      name: 'it starts in the middle of a heading',
      weight: -0.3,
      holds: ({ spaced, number, scale, above, line }) =>
        !spaced && number !== 'own' && scale > 1 && above && sameStyle(above.style, line.style),
    },
    {
      name: 'it runs on into smaller type',
      weight: -0.3,
      holds: ({ line, lastLine, body }) => line.style.size > DISPLAY_SIZE * lastLine.style.size && !body.ocr,
    },
    {
      name: 'it ends a sentence',
      weight: -0.15,
      holds: ({ whole, number, lastLine, title }) =>
        whole &&
        number !== 'own' &&
        /[.,;)]$/.test(lastLine.text) &&
        lastLine.text.at(-1) !== title.text.at(-1),
    },
    {
      name: 'it stands alone in a margin, in plain type',
      weight: -0.25,
      holds: ({ body, line, lines, bold, scale }) =>
        body.margins.includes(line) && lines.length === 1 && !bold && scale <= 1,
    },
  ],
};
