// Tells typeset text that prints well but is stored wrongly, as where a font lacks its map to Unicode.
import { count, groupBy } from '../../../shared/statistics';
import type { Span } from '../../text/book';

/** One quick test that ordinary text fails. */
const MAY_BE_GARBLED = /[^\t -~\u00a0-\u02ff\u0380-\u05ff\u1e00-\ud7ff\uf900-\ufffc]/;
/** Glyph numbers where letters should be. Alone, they are bullets and mathematical signs. Some fonts map their space to a tab. */
const UNMAPPED = /(?!\t)[\p{Cc}\p{Co}\ufffd]/gu;
/** The dot of a leader often has no map, in a font that is otherwise sound. */
const LEADER = /([\p{Co}\ufffd\p{Cc}])(?: ?\1){5,}/gu;
/** The space of a TrueType font is glyph 3, and its small letters read as capitals. */
// eslint-disable-next-line no-control-regex
const GLYPH_NUMBERS = /\x03[$-=D-\]][D-\]]|[D-\]]{2}[\x03\x0f\x11]/;
/** A font is garbled on a page where this share of its characters is, and it has some like letters. */
const GARBLED_FONT = { share: 0.5, unmapped: 0.1, characters: 30 };

/** Spellings that a script does not allow. */
const MISSPELT: Record<string, RegExp> = {
  // Glyph numbers for some letter forms; and lam-alef turned round, which puts two alefs together.
  Arabic: /[\u0340-\u037f\p{Cc}\p{Co}\ufffd]|\u0627[\u0622\u0623\u0625\u0627]\u0644/u,
  // Conjuncts without text, and vowel signs without their consonant.
  Devanagari: /[\p{Cc}\p{Co}\ufffd\u0100-\u02af]|(?:^|[\s\u093e-\u094d])[\u093e-\u094d]/u,
  Thai: /[\p{Cc}\p{Co}\ufffd]|(?:^|\s)[\u0e31\u0e33-\u0e3a\u0e47-\u0e4e]|\u0e33\u0e32|([\u0e31\u0e34-\u0e39\u0e48-\u0e4b])\1/u,
};
const SCRIPTS = Object.keys(MISSPELT).map((name) => ({ name, letter: new RegExp(`\\p{sc=${name}}`, 'u') }));
/** Where lam-alef is turned round at all, any alef-lam inside a word may be. */
const TURNED = {
  certain: /\u0627[\u0622\u0623\u0625\u0627]\u0644/,
  possible: /\p{L}[\u0622\u0623\u0625\u0627]\u0644/u,
};

export interface GarbledLine {
  /** All of the line, as the file has it. */
  spans: readonly Span[];
  wrong: readonly Span[];
  /** Known where its sound letters tell it. */
  script: string | undefined;
}

const joined = (spans: readonly Span[]): string => spans.map(({ text }) => text).join('');
const unmappedIn = (text: string): number => text.replace(LEADER, '').match(UNMAPPED)?.length ?? 0;

function filedLines(spans: readonly Span[]): Span[][] {
  const lines: Span[][] = [];
  for (const span of spans) {
    const last = lines.at(-1)?.at(-1);
    if (!last || Math.abs(last.baseline - span.baseline) > span.size / 2) lines.push([]);
    lines.at(-1)?.push(span);
  }
  return lines;
}

function garbledFonts(spans: readonly Span[]): Set<string> {
  const fonts = [...groupBy(spans, ({ font }) => font)].filter(([, own]) => {
    const text = joined(own);
    const numbered = joined(
      filedLines(own)
        .filter((line) => GLYPH_NUMBERS.test(joined(line)))
        .flat(),
    );
    // Fonts of signs have short spans.
    const isWordy = count(own, (span) => span.text.length > 5) > own.length / 5;
    const isUnmapped =
      text.length > GARBLED_FONT.characters &&
      isWordy &&
      unmappedIn(text) > GARBLED_FONT.unmapped * text.length;
    const isMixed = /\p{Ll}{3}\s\p{Ll}{2}/u.test(text);
    return !isMixed && (numbered.length > GARBLED_FONT.share * text.length || isUnmapped);
  });
  return new Set(fonts.map(([font]) => font));
}

export function garbledLines(spans: readonly Span[]): GarbledLine[] {
  if (!spans.some(({ text }) => MAY_BE_GARBLED.test(text))) return [];
  const fonts = garbledFonts(spans);
  const turned = spans.some(({ text }) => TURNED.certain.test(text));
  return filedLines(spans).flatMap((line) => {
    const text = joined(line);
    const script = SCRIPTS.find(({ letter }) => letter.test(text))?.name;
    const numbered = GLYPH_NUMBERS.test(text);
    const wrong = line.filter((span) =>
      script
        ? (span.text.length > 1 || span !== line[0]) &&
          (MISSPELT[script]?.test(span.text.replace(LEADER, '')) ||
            (turned && TURNED.possible.test(span.text)))
        : fonts.has(span.font) || (numbered && (unmappedIn(span.text) > 0 || !/\p{Ll}{2}/u.test(span.text))),
    );
    return wrong.length ? [{ spans: line, wrong, script }] : [];
  });
}
