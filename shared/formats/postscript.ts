// As much of PostScript's syntax as pdfmarks use. Nothing is run.
import { checkLimits } from '../limits';
import { decodeAs } from './encoding';
import { decodeRuns, toBytes, unescapeBytes } from './escapes';
import { lineFinder, refuse } from './format';

/** A name has its slash. Arrays, dictionaries and procedures are all lists. */
export type Operand = { text: string } | { word: string } | Operand[];

export interface Mark {
  /** "/OUT", "/DEST". */
  kind: string;
  fields: Map<string, Operand>;
  place: string;
}

/** The bytes 0x80 to 0xa0 of PDFDocEncoding (ISO 32000-2, table D.2). The rest is Latin-1. */
const PDF_DOC = '•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€';
const TOKEN = /%.*|<<|>>|<[^<>]*>|\/[^\s()<>[\]{}/%]*|[^\s()<>[\]{}/%]+|\S/g;

function decodeText(bytes: string): string {
  if (bytes.startsWith('\xfe\xff')) return decodeAs(toBytes(bytes), 'utf-16be');
  if (bytes.startsWith('\xff\xfe')) return decodeAs(toBytes(bytes), 'utf-16le');
  return decodeRuns(bytes.replace(/^\xef\xbb\xbf/, ''), (run) =>
    run.replace(/[\x80-\xa0]/g, (byte) => PDF_DOC.charAt(byte.charCodeAt(0) - 0x80)),
  );
}

/** Where the string that opens at `start` closes. Brackets within it may come in pairs. */
function endOfString(text: string, start: number, place: string): number {
  for (let [at, open] = [start, 0]; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '(') open++;
    else if (text[at] === ')' && --open === 0) return at;
  }
  return refuse(place, 'a round bracket is never closed');
}

function fromHex(token: string, place: string): string {
  const digits = token.slice(1, -1).replace(/\s/g, '');
  if (/[^\da-f]/i.test(digits)) refuse(place, 'a string in angle brackets must be hexadecimal');
  return digits.replace(/..?/g, (pair) => String.fromCharCode(parseInt(pair.padEnd(2, '0'), 16)));
}

export const wordOf = (operand: Operand | undefined): string | undefined =>
  operand && 'word' in operand ? operand.word : undefined;

export function pairsOf(operands: readonly Operand[], place: string): Map<string, Operand> {
  const fields = new Map<string, Operand>();
  for (let at = 0; at < operands.length; at += 2) {
    const [key, value] = [wordOf(operands[at]), operands[at + 1]];
    if (!key?.startsWith('/') || !value)
      refuse(place, 'expected pairs of a key and a value, such as "/Page 3"');
    fields.set(key, value);
  }
  return fields;
}

/** Each `[ ... /KIND pdfmark` of the given kinds. */
export function marksIn(text: string, kinds: readonly string[]): Mark[] {
  const placeAt = lineFinder(text);
  const tokens = new RegExp(TOKEN);
  const open: { operands: Operand[]; place: string }[] = [];
  const marks: Mark[] = [];
  const add = (operand: Operand): unknown => open.at(-1)?.operands.push(operand);
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    const place = placeAt(match.index);
    if (token.startsWith('%')) continue;
    if (/^(?:\[|\{|<<|mark)$/.test(token)) checkLimits(marks.length, open.push({ operands: [], place }));
    else if (/^(?:\]|\}|>>)$/.test(token))
      add(open.pop()?.operands ?? refuse(place, `"${token}" closes nothing`));
    else if (token === '(') {
      const end = endOfString(text, match.index, place);
      add({ text: decodeText(unescapeBytes(text.slice(match.index + 1, end))) });
      tokens.lastIndex = end + 1;
    } else if (/^<.*>$/s.test(token)) add({ text: decodeText(fromHex(token, place)) });
    else if (token !== 'pdfmark') add({ word: token });
    else {
      const mark = open.pop() ?? refuse(place, 'the pdfmark has no "[" before it');
      const kind = wordOf(mark.operands.pop()) ?? '';
      if (kinds.includes(kind))
        marks.push({ kind, fields: pairsOf(mark.operands, mark.place), place: mark.place });
    }
  }
  if (open[0]) refuse(open[0].place, 'the "[" has no "pdfmark" after it');
  return marks;
}

export function writeString(text: string): string {
  if (/^[ -~]*$/.test(text)) return `(${text.replace(/[\\()]/g, '\\$&')})`;
  const units = text.split('').map((unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'));
  return `<FEFF${units.join('').toUpperCase()}>`;
}
