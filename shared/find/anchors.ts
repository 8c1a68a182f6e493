import type { Flags, Scanner } from './scanner';
import { LINE_END, WORD } from './unicode';

/** Stand-ins for positions that JavaScript cannot express. The matcher fills them in for each title. */
export const SLOTS = { previousEnd: '%G', graphemeBreak: '%X', wordBreak: '%W' } as const;

/** Combining marks and format characters belong to the character before them. */
const CLINGING = String.raw`[\p{Grapheme_Extend}\p{Cf}]`;
const AFTER_WORD = `[${WORD}--${CLINGING}]${CLINGING}*`;
const WORD_EDGE = `(?!${CLINGING})(?:(?<=${AFTER_WORD})(?!${WORD})|(?<!${AFTER_WORD})(?=${WORD}))`;
const NOT_WITHIN_CRLF = String.raw`(?!(?<=\r)\n)`;
const LINE_BREAK = String.raw`(?:\r\n|${LINE_END}${NOT_WITHIN_CRLF})`;
const FINAL_LINE_END = `${NOT_WITHIN_CRLF}(?=${LINE_BREAK}?$)`;

function translate(token: string, flags: Flags): string {
  const unixLines = flags.has('d');
  const lineEnd = unixLines ? '\\n' : LINE_END;
  const wordEdge = flags.has('w') ? SLOTS.wordBreak : WORD_EDGE;
  switch (token) {
    case '.':
      return flags.has('s') ? `(?:\\r\\n|.${NOT_WITHIN_CRLF})` : `[^${lineEnd}]`;
    case '^':
      return flags.has('m') ? `(?:^|(?<=${lineEnd})(?!$))` : '^';
    case '$':
      if (unixLines) return flags.has('m') ? '(?=\\n|$)' : '(?=\\n?$)';
      return flags.has('m') ? `${NOT_WITHIN_CRLF}(?=${LINE_END}|$)` : FINAL_LINE_END;
    case '\\A':
      return '^';
    case '\\Z':
      return FINAL_LINE_END;
    case '\\z':
      return '$';
    case '\\b':
      return wordEdge;
    case '\\B':
      return `(?!${wordEdge})`;
    case '\\G':
      return SLOTS.previousEnd;
    case '\\R':
      return LINE_BREAK;
    default: // \X
      return `.(?:(?!${SLOTS.graphemeBreak}).)*${SLOTS.graphemeBreak}`;
  }
}

/** Reads a token whose meaning rests on line, word or grapheme boundaries, if one comes next. */
export function readAnchor(scanner: Scanner): string | undefined {
  const token = scanner.match(/[.^$]|\\[AZzbBGRX]/y)?.[0];
  return token && translate(token, scanner.flags);
}
