import { best } from '../../../shared/statistics';
import { LETTER } from '../../../shared/text';
import type { Span } from '../../text/book';
import type { Line } from '../page/lines';
import type { BodyText } from './body-text';
import { CLAUSE_LABEL, type Look } from './look';

export interface Lead extends Pick<Line, 'spans' | 'style' | 'text'> {
  underlined?: true;
}

const NUMBER = String.raw`(?:(?:(?:Section|SECTION|Article|ARTICLE|§)\s*)?\d[\d.]*|(?:Article|ARTICLE) [IVX]+\.?)\s+`;
const SMALL_WORD = '(?:of|and|or|the|to|in|for|on|by|with|upon|from|as|at|a|an|&)';
const WORD = String.raw`[(“"]?\p{Lu}[\p{L}'’/-]*[)”"]?`;
/** Contracts may mark the title of a clause by nothing but its capitals. */
const TITLED_CLAUSE = new RegExp(
  String.raw`^${NUMBER}${WORD}(?<=\p{L}{2}\P{L}?)(?:[,;]? (?:${SMALL_WORD} ){0,2}${WORD}){0,8}(?=[.:]\s+["“(]?\p{L})`,
  'u',
);
const FULL_LINE = 0.8;
const STOP = /(?<=\p{L}{2}.*)[.:](?=\s+\S)/gu;
/** How far a stop may be from where the underline seems to end: in characters, and as a share of its length. */
const NEAR_END = { characters: 3, share: 0.15 };

function inOtherType({ spans, text, offsets }: Line, bodyText: BodyText): Lead | null {
  const first = spans.find((span) => /\p{L}{2}|\p{Lo}/u.test(span.text) && !CLAUSE_LABEL.test(span.text));
  const isNumbered = /^(?:\d|\w{1,3}[.)]|(?:section|article|§) ?[\dIVX]+\b)/i.test(text);
  if (!first || !((first.bold && !bodyText.bold) || (first.italic && isNumbered))) return null;
  const isText = (span: Span): boolean =>
    !span.bold && !span.italic && LETTER.test(span.text) && bodyText.fonts.has(span.font);
  const from = spans.indexOf(first);
  const end = spans.findIndex((span, index) => index > from && isText(span));
  const rest = end > 0 ? (/^[.:]?\s*(?:[—–]\s*)?/.exec(text.slice(offsets[end]))?.[0] ?? '') : '';
  const lead = end > 0 ? text.slice(0, offsets[end]) + rest : '';
  if (!/[.:]\s+$|[.:]\s*[—–]\s*$|\t$/.test(lead)) return null;
  return { spans: [first], style: first, text: lead.replace(/[.:]?[\s—–]+$/, '') };
}

function underlined({ spans, style, text }: Line, length: number): Lead | null {
  const stops = Array.from(text.matchAll(STOP), ({ index }) => index);
  const stop = best(stops, (at) => -Math.abs(at - length)) ?? Infinity;
  if (Math.abs(stop - length) > NEAR_END.characters + NEAR_END.share * length) return null;
  return { spans, style, text: text.slice(0, stop), underlined: true };
}

function inCapitals({ spans, style, text, left, right }: Line, bodyText: BodyText): Lead | null {
  // A short line with a colon is a title and its subtitle.
  const isParagraph = right - left > FULL_LINE * bodyText.width || /[.;]$/.test(text);
  const clause = style.bold || !isParagraph ? undefined : TITLED_CLAUSE.exec(text)?.[0];
  return clause ? { spans, style, text: clause } : null;
}

/** The end of a long title that runs into its text on a second line. */
export function runInTail(line: Line, underline: number, look: Look, bodyText: BodyText): string | undefined {
  const lead = look.underlined
    ? underline > 0 && underlined(line, underline)
    : look.bold && line.spans[0]?.bold && inOtherType(line, bodyText);
  return lead ? lead.text : undefined;
}

/** A title that a stop or a gap parts from the text behind it. An underline reaches over `underline` characters. */
export function runInLead(line: Line, underline: number, bodyText: BodyText): Lead | null {
  if (underline >= line.text.length) return null;
  return (
    (line.spans.length > 1 ? inOtherType(line, bodyText) : null) ??
    (underline ? underlined(line, underline) : null) ??
    inCapitals(line, bodyText)
  );
}
