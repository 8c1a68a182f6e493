import { PDFRawStream } from '@cantoo/pdf-lib';
import { decodeStream } from '../../file/streams';
import type { Value } from '../../file/values';
import { CodeRanges } from './code-ranges';

const SECTION_END = /endbf(?:char|range)/;
const SINGLE = /<([\da-f]+)>\s*<([\da-f\s]{0,1024})>/gi;
const RANGE = /<([\da-f]+)>\s*<([\da-f]+)>\s*(?:<([\da-f\s]{0,1024})>|\[([^[\]]*)\])/gi;

/** UTF-16 in hexadecimal, with `offset` added to its last unit. */
function textOf(hex: string, offset = 0): string | undefined {
  const units = hex.replace(/\s/g, '').match(/.{1,4}/g) ?? [];
  const text = units.map((unit, index) =>
    String.fromCharCode(parseInt(unit, 16) + (index === units.length - 1 ? offset : 0)),
  );
  // Some producers give a glyph that has no text U+0000, and others U+FFFF.
  return text.join('').replace(/^\0$/, '').replace('\uffff', '\0') || undefined;
}

/** What a font's /ToUnicode says each code stands for (ISO 32000-2, 9.10.3). */
export function readToUnicode(stream: Value): CodeRanges<string> {
  const texts = new CodeRanges<string>();
  if (!(stream instanceof PDFRawStream)) return texts;
  for (const part of decodeStream(stream).toString('latin1').split(SECTION_END)) {
    const section = part.slice(part.lastIndexOf('beginbf'));
    if (section.startsWith('beginbfchar'))
      for (const { 1: code = '', 2: hex = '' } of section.matchAll(SINGLE))
        texts.add(parseInt(code, 16), parseInt(code, 16), () => textOf(hex));
    else
      for (const { 1: first = '', 2: last = '', 3: hex = '', 4: list } of section.matchAll(RANGE))
        texts.add(parseInt(first, 16), parseInt(last, 16), (offset) =>
          list ? textOf(list.split(/[<>]/)[2 * offset + 1] ?? '') : textOf(hex, offset),
        );
  }
  return texts;
}
