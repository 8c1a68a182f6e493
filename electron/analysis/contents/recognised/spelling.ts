// Each title is printed twice, and the two readings correct each other.
import { count } from '../../../../shared/statistics';
import { base, type Decision, weigh } from '../../../../shared/structure/signs';
import { beginsLike, keyOf } from '../../../../shared/text';
import type { Line } from '../../page/lines';
import { align } from './align';

/** One reading of some words. */
interface Words {
  text: string;
  confidence: number;
  /** The book has all of them elsewhere too. */
  known: boolean;
}

interface Difference {
  listed: Words;
  headed: Words;
  /** The heading is in larger type. */
  isLarger: boolean;
}

/** A text, and the lines that it was read from. */
export interface Source {
  text: string;
  lines: readonly Line[];
}

/** What is assumed of a heading in a text layer, which tells no confidence. */
const LAYER_CONFIDENCE = 0.88;
const CERTAIN = 0.95;
const SURE = 0.88;
const DOUBTFUL = 0.8;
const LARGER = 1.1;
const UNSURE = 0.6;
const SURER_BY = 0.04;
const ALIKE = 0.5;
/** A choice with a smaller score either way is worth a look. */
const NARROW = 1;
const FIGURE_IN_WORD = /\p{Ll}\d\p{Ll}/u;
const MALFORMED =
  /\p{Ll}\p{Lu}|\p{LC}[\d[\]|{}!$]+\p{Ll}|\p{Ll}\d\p{LC}|[[\]|{}\\~^\ufffd]|\p{sc=Latin}\p{sc=Cyrillic}|\p{sc=Cyrillic}\p{sc=Latin}/u;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{LC}+/gu) ?? [];
const isIdeograph = ({ text }: Words): boolean => /^\p{sc=Han}$/u.test(text);
const isNumber = ({ text }: Words): boolean => /^\d+$/.test(text);

function areAlike({ listed, headed }: Difference): boolean {
  const [own, other] = [keyOf(listed.text), keyOf(headed.text)];
  if (isIdeograph(listed) || isIdeograph(headed) || own.length < 3)
    return Math.max(own.length, other.length) < 4;
  return other.length < own.length + 4 && beginsLike(other, own, ALIKE).likeness > 0;
}

/** "Label" and "Labels" are both read right. */
function differInEnding({ listed, headed }: Difference): boolean {
  const [short = '', long = ''] = [keyOf(listed.text), keyOf(headed.text)].sort(
    (a, b) => a.length - b.length,
  );
  return short.length > 2 && long !== short && long.startsWith(short);
}

const HEADING_IS_RIGHT: Decision<Difference> = {
  name: 'spelling of the heading',
  describe: ({ listed, headed }) =>
    `"${listed.text}" ${listed.confidence}, "${headed.text}" ${headed.confidence}`,
  signs: [
    base(-0.3),
    {
      name: 'the heading has a letter or two for a number',
      weight: -3,
      holds: ({ listed, headed }) => /^\d+\.$/.test(listed.text) && /^\p{L}{1,2}\W*$/u.test(headed.text),
    },
    { name: 'the heading is in larger type', weight: 0.4, holds: ({ isLarger }) => isLarger },
    {
      name: 'the heading is read more surely',
      weight: 0.8,
      holds: (it) => it.headed.confidence > it.listed.confidence + SURER_BY,
    },
    {
      name: 'the entry is read more surely',
      weight: -0.8,
      holds: (it) => it.listed.confidence > it.headed.confidence + SURER_BY,
    },
    {
      name: 'the entry is read beyond doubt',
      weight: -0.8,
      holds: ({ listed }) => listed.text && listed.confidence >= CERTAIN,
    },
    { name: 'the entry is not read for sure', weight: 0.9, holds: ({ listed }) => listed.confidence < SURE },
    {
      name: 'the heading has many more or fewer letters',
      weight: -2.5,
      holds: (it) => Math.abs(it.headed.text.length - it.listed.text.length) > 2,
    },
    { name: 'the entry is hardly legible', weight: 1, holds: ({ listed }) => listed.confidence < UNSURE },
    {
      name: 'the heading is not read for sure',
      weight: -0.9,
      holds: ({ headed }) => headed.confidence < SURE,
    },
    { name: 'the heading is hardly legible', weight: -1, holds: ({ headed }) => headed.confidence < UNSURE },
    {
      name: 'the book has the words of the heading elsewhere',
      weight: 1.6,
      holds: ({ headed }) => headed.known,
    },
    {
      name: 'the book has the words of the entry elsewhere',
      weight: -1.4,
      holds: ({ listed }) => listed.known,
    },
    {
      name: 'the entry has signs that no word has',
      weight: 2,
      holds: ({ listed }) => MALFORMED.test(listed.text),
    },
    {
      name: 'the heading has signs that no word has',
      weight: -2,
      holds: ({ headed }) => MALFORMED.test(headed.text),
    },
    { name: 'they are other words', weight: -2.5, holds: (it) => !areAlike(it) },
    {
      name: 'the heading has several other words for one',
      weight: -2,
      holds: (it) =>
        wordsOf(it.listed.text).length === 1 && it.headed.text.trim().includes(' ') && !areAlike(it),
    },
    { name: 'only their endings differ', weight: -0.8, holds: differInEnding },
    {
      name: 'the heading has a word more',
      weight: -4,
      holds: ({ listed, headed }) => !keyOf(listed.text) && !isIdeograph(headed),
    },
    {
      name: 'the entry lacks one ideograph',
      weight: 0.8,
      holds: ({ listed, headed }) => !listed.text && isIdeograph(headed),
    },
    { name: 'the heading lacks it', weight: -1.5, holds: ({ headed }) => !headed.text.trim() },
  ],
};

function inCaseOf(model: string, text: string): string {
  const capitals = count([...model], (sign) => /\p{Lu}/u.test(sign));
  const small = count([...model], (sign) => /\p{Ll}/u.test(sign));
  if (capitals > Math.max(1, small)) return text.toUpperCase();
  if (small < 2 || /\p{Ll}/u.test(text)) return text;
  const kept = /^\p{Ll}/u.test(model) ? 0 : 1;
  return text.slice(0, kept) + text.slice(kept).toLowerCase();
}

/** Judges spellings by the book's own words, and so in any language: misreadings are rare. */
export class Spelling {
  private readonly counts = new Map<string, number>();

  /** `lines` are those of the body, with the headings. */
  constructor(lines: readonly Line[]) {
    for (const word of lines.flatMap(({ text }) => wordsOf(text)))
      this.counts.set(word, (this.counts.get(word) ?? 0) + 1);
  }

  /**
   * Follows the entry, and takes the heading's words where these are likelier. `rival` differs where that was close,
   * and `isUnsure` tells of a word that neither reading is sure of.
   */
  reconcile(entry: Source, heading: Source): { title: string; rival: string; isUnsure: boolean } {
    let [title, rival, isUnsure] = ['', '', false];
    const isLarger = Number(heading.lines.at(-1)?.style.size) > LARGER * Number(entry.lines[0]?.style.size);
    for (const { own, other } of align(entry.text, heading.text)) {
      const [listed, headed] = [this.wordsIn(entry, own, 0), this.wordsIn(heading, other, 1)];
      const spelled = (text: string): string =>
        text
          .toLowerCase()
          .replace(/[^\p{L}\p{N}]+/gu, ' ')
          .trim();
      const score =
        spelled(own) === spelled(other) ? -Infinity : weigh(HEADING_IS_RIGHT, { listed, headed, isLarger });
      const surest = Math.max(listed.confidence, other.trim() ? headed.confidence : 0);
      const [winner, loser] = score > 0 ? [inCaseOf(own, other), own] : [own, inCaseOf(own, other)];
      title += winner;
      // No dictionary tells 1 and 0 from I and O.
      isUnsure ||= /^[10]+$/.test(winner) ? surest < SURE : surest < DOUBTFUL && /[\p{LC}\d]/u.test(own);
      // Nor which of two ideographs, or of two numbers, is meant.
      const isOpen = [listed, headed].every(isIdeograph) || [listed, headed].every(isNumber);
      const isClose = Math.abs(score) < (isOpen ? 3 : 1) * NARROW;
      rival += isClose ? loser : winner;
    }
    return { title, rival, isUnsure: isUnsure || FIGURE_IN_WORD.test(title) };
  }

  /** The body has the words `counted` times for being these very words. */
  private wordsIn({ lines }: Source, text: string, counted: number): Words {
    const pieces = text.split(' ').filter(Boolean);
    const spans = lines.flatMap((line) => line.spans);
    const confidences = pieces.map(
      (piece) =>
        (spans.find((span) => span.text === piece) ?? spans.find((span) => span.text.includes(piece)))
          ?.confidence ?? LAYER_CONFIDENCE,
    );
    const words = wordsOf(text);
    return {
      text,
      confidence: Math.min(1, ...confidences),
      known:
        words.length > 0 && words.every((word) => word.length > 1 && Number(this.counts.get(word)) > counted),
    };
  }
}
