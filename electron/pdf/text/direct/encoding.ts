// The encodings of simple fonts (ISO 32000-2, 9.6.5).
import { type PDFDict, PDFRawStream } from '@cantoo/pdf-lib';
import { decodeAs } from '../../../../shared/formats/encoding';
import type { PdfFile } from '../../file/file';
import { decodeStream } from '../../file/streams';
import { asDict, asName, asNumber } from '../../file/values';
import { FONT_FLAG } from '../characters';
import { textOfName } from './glyph-names';
import { symbolsOf } from './standard-fonts';
import { unusual } from './unusual';

/** The text of a code. Null where its glyph has a name that tells nothing. */
export type Encoding = (code: number) => string | null;

const CHARACTER_SETS = new Map([
  ['WinAnsiEncoding', 'windows-1252'],
  ['MacRomanEncoding', 'macintosh'],
]);
/** Where PDF departs from those sets (annex D.2), and the standard encoding from ASCII. */
const PLAINER: Record<string, string> = { '\u00a0': ' ', '\u00ad': '-' };
const CURLY: Record<string, string> = { "'": '’', '`': '‘' };

const standard: Encoding = (code) => {
  const text = String.fromCharCode(code);
  return /[ -~]/.test(text) ? (CURLY[text] ?? text) : unusual('a rare character of the standard encoding');
};

function characterSet(label: string): Encoding {
  return (code) => {
    const text = decodeAs(Uint8Array.of(code), label);
    return /\p{Cc}/u.test(text) ? unusual('a code outside its encoding') : (PLAINER[text] ?? text);
  };
}

function byNames(names: ReadonlyMap<number, string>, otherwise: Encoding): Encoding {
  return (code) => {
    const name = names.get(code);
    return name === undefined ? otherwise(code) : (textOfName(name) ?? null);
  };
}

/** A Type 1 program lists its encoding in the clear, before its encrypted part. */
function ofProgram(program: PDFRawStream): Encoding {
  const bytes = decodeStream(program);
  const header = bytes.toString('latin1', 0, bytes.indexOf('eexec'));
  if (/\/Encoding\s+StandardEncoding/.test(header)) return standard;
  const entries = [...header.matchAll(/dup\s+(\d+)\s*\/(\S+)\s+put/g)];
  const names = new Map(entries.map(({ 1: code, 2: name = '' }) => [Number(code), name]));
  return byNames(names, () => unusual('a code outside its encoding'));
}

function builtIn(file: PdfFile, font: PDFDict): Encoding {
  const descriptor = file.dict(font, 'FontDescriptor');
  const program = file.get(descriptor, 'FontFile');
  if (program instanceof PDFRawStream) return ofProgram(program);
  if (asName(file.get(font, 'Subtype')) !== 'Type1' || file.get(descriptor, 'FontFile3'))
    unusual('an encoding inside a binary font');
  const symbols = symbolsOf(asName(file.get(font, 'BaseFont')) ?? '');
  if (symbols.length)
    return (code) =>
      symbols.find((symbol) => symbol.code === code)?.text ?? unusual('a code outside its encoding');
  const flags = asNumber(file.get(descriptor, 'Flags')) ?? 0;
  return flags & FONT_FLAG.symbolic ? unusual('a symbol font that is not embedded') : standard;
}

export function readEncoding(file: PdfFile, font: PDFDict): Encoding {
  const given = file.get(font, 'Encoding');
  const differences = new Map<number, string>();
  let next = 0;
  for (const element of file.list(asDict(given), 'Differences').map(file.resolve)) {
    const name = asName(element);
    if (name === undefined) next = asNumber(element) ?? next;
    else differences.set(next++, name);
  }
  const label = CHARACTER_SETS.get(asName(given) ?? asName(file.get(asDict(given), 'BaseEncoding')) ?? '');
  let base: Encoding | undefined;
  return byNames(differences, (code) => (base ??= label ? characterSet(label) : builtIn(file, font))(code));
}
