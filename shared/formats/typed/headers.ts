// The lines of a typed file that are no items: offsets, settings, comments and column heads.
import { isColumnHead, isContentsTitle } from '../../structure/vocabulary';
import { keyOf, plainDigits } from '../../text';
import { type Line, refuse } from '../format';
import { quoted, readInteger } from '../values';
import { endingsOf, WIDE } from './endings';

export interface Body {
  lines: (Line & { offset?: number })[];
  /** PDF Patcher's files write page 0 for none, and may name their own mark of indentation. */
  patcher: { indent: string | undefined } | null;
}

const SETTING = /^(?:([#＃])|\/\/ ?|% ?|!!! ?)?\s*(\p{L}[\p{L}_ -]{0,19}?)\s*([=＝﹦:：])(.*)$/u;
const OFFSET_KEY = /^(?:d|delta|shift|(?:page)?offset|(?:页码)?偏移量?)$/;
/** These give the physical page that is printed as 1. */
const FIRST_PAGE_KEY = /^(?:首页页码|basepage|newindex)$/;
const PATCHER_KEY = /^(?:版本|首页页码|缩进标记)$/;
const BARE_OFFSET = /^(?:[+＋] ?|(?=-)|#|\/\/ ?)([-+]?\d+)$/;
const COLUMN_HEADS = /^(?:title|name|heading|标题)\s*[,;|\t]\s*(?:page(?: ?number)?|页码?)$/i;

/** What an offset line adds to the pages after it; undefined for any other line. */
export function offsetOf({ text, place }: Line): number | undefined {
  if (text.length > 60) return undefined;
  const plain = plainDigits(text).trim();
  const [, bare] = BARE_OFFSET.exec(plain) ?? [];
  if (bare) return readInteger(bare, 'offset', place);
  const [, hash, name = '', sign = '', value = ''] = SETTING.exec(plain) ?? [];
  const key = keyOf(name);
  if (!OFFSET_KEY.test(key) && !FIRST_PAGE_KEY.test(key)) return undefined;
  // "d=8,12" and "Shift: 12" are entries.
  if (endingsOf(value).some(({ title }) => /[^\s+]/.test(title))) return undefined;
  if (!hash && /[:：]/.test(sign) && !(/offset|偏移/.test(key) && /^\s*[-+]?\d+$/.test(value)))
    return undefined;
  return readInteger(value.replace(/\s/g, ''), 'offset', place) - (FIRST_PAGE_KEY.test(key) ? 1 : 0);
}

const hasClearPage = (text: string): boolean =>
  endingsOf(text).some(({ separator }) => separator === WIDE || separator === ',');

function isHeader({ text, place }: Line, isAtTop: boolean): boolean {
  const plain = text.trim();
  if (!/[\p{L}\p{N}\p{So}]/u.test(plain) || /^[─-╿\s]+$/.test(plain)) return true;
  if (isAtTop && (COLUMN_HEADS.test(plain) || isColumnHead(plain))) return true;
  const [, hash, key, sign = '', value = ''] = SETTING.exec(plain) ?? [];
  if (hash && !/^.\s|\S\s+\S.*[=:]/.test(plain.slice(0, plain.indexOf(sign) + 1))) return true;
  if (hasClearPage(plain)) return false;
  if (plain.startsWith('!!!')) refuse(place, `${quoted(plain)} is a setting that Dogear does not know`);
  if (key && /[=＝]/.test(sign) && /^\s*[-+]?\d+$/.test(value) && !/^version$/i.test(key))
    refuse(place, `${quoted(plain)} is a setting that Dogear does not know; an offset is written "d=8"`);
  if (key && isAtTop && /^[a-z_]+ ?=/.test(plain)) return true;
  if (/^(?:\/\/|%)/.test(plain)) return true;
  if (!/^[#＃]/.test(plain) || (endingsOf(plain).length > 0 && !/^. /.test(plain))) return false;
  return (
    isAtTop || refuse(place, `${quoted(plain)} may be a comment or an item; remove the line, or its mark`)
  );
}

/** Pasted from a web page, each number may stand on a line of its own, below its title. */
function withLoneNumbersJoined<T extends Line>(lines: readonly T[]): T[] {
  const isLone = ({ text }: Line): boolean => /^[\s.…]*\p{Nd}+$/u.test(text);
  const isUsual = lines.filter(isLone).length * 3 > lines.length;
  const joined: T[] = [];
  for (const line of lines) {
    const above = isLone(line) ? joined.pop() : null;
    if (above === null) joined.push(line);
    else if (above && (isUsual ? !hasClearPage(above.text) : endingsOf(above.text).length === 0))
      joined.push({ ...above, text: `${above.text}\t${line.text.trim()}` });
    else
      refuse(
        line.place,
        `the number ${quoted(line.text.trim())} belongs to no title; an offset is written "d=8"`,
      );
  }
  return joined;
}

/** The lines that are items, each with the offset that holds for it. */
export function withoutHeaders(all: readonly Line[]): Body {
  const body: Body = { lines: [], patcher: null };
  let offset: number | undefined;
  for (const line of all) {
    const [, hash, key = '', , value] = SETTING.exec(line.text) ?? [];
    if (hash && PATCHER_KEY.test(key))
      body.patcher = { indent: key === '缩进标记' ? value : body.patcher?.indent };
    const set = offsetOf(line);
    if (set !== undefined) offset = set;
    else if (!isHeader(line, body.lines.length === 0)) body.lines.push({ ...line, offset });
  }
  return { ...body, lines: withLoneNumbersJoined(body.lines) };
}

/** The word "Contents" above the entries, which is neither an entry nor their parent. */
export function isContentsHead(text: string): boolean {
  return isContentsTitle(text) && endingsOf(text).length === 0;
}
