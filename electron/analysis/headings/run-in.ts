import { LETTER } from '../../../shared/text';
import type { Span } from '../../text/book';
import type { Line } from '../page/lines';
import type { BodyText } from './body-text';

export type Lead = Pick<Line, 'spans' | 'style' | 'text'>;

const NUMBER = String.raw`(?:(?:Section|SECTION|Article|ARTICLE|§)\s*)?\d[\d.]*\s+`;
const SMALL_WORD = '(?:of|and|or|the|to|in|for|on|by|with|&)';
/** Contracts mark the title of a clause by capitals, or by an underline that is no part of the text. */
const TITLED_CLAUSE = new RegExp(
  String.raw`^${NUMBER}\p{Lu}[\p{L}'’/-]+(?:[,;]? (?:${SMALL_WORD} ){0,2}\p{Lu}[\p{L}'’/-]+){0,6}(?=[.:]\s+["“(]?\p{L})`,
  'u',
);

function inOtherType({ spans, text, offsets }: Line, bodyText: BodyText): Lead | null {
  const first = spans.find((span) => /\p{L}{2}|\p{Lo}/u.test(span.text));
  const isNumbered = /^(?:\d|\w{1,3}[.)])/.test(text);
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

/** A title that a stop or a gap parts from the text behind it. */
export function runInLead(line: Line, bodyText: BodyText): Lead | null {
  const set = line.spans.length > 1 ? inOtherType(line, bodyText) : null;
  const clause = set ? undefined : TITLED_CLAUSE.exec(line.text)?.[0];
  return clause && !line.style.bold ? { spans: line.spans, style: line.style, text: clause } : set;
}
