// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- these packages ship no types
/// <reference path="./unicode-tables.d.ts" />
import { listUnicodeBlocks, unicodeBlockInfo } from 'unicode-block';
import { unicodeBaseName } from 'unicode-name';
import propertyAliases from 'unicode-property-aliases-ecmascript';
import valueAliases from 'unicode-property-value-aliases-ecmascript';

export const WORD = String.raw`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\u200c\u200d]`;
export const BLANK = String.raw`[\t\p{Zs}]`;
export const LINE_END = String.raw`[\n-\r\x85\u2028\u2029]`;

const GRAPH = String.raw`[^\p{White_Space}\p{Cc}\p{Cs}\p{Cn}]`;
/** The POSIX classes of UTS #18, annex C, that are no alias of a Unicode property. */
const COMPATIBILITY_SETS = new Map([
  ['alnum', String.raw`[\p{Alphabetic}\p{Nd}]`],
  ['blank', BLANK],
  ['graph', GRAPH],
  ['print', String.raw`[${GRAPH}\p{Zs}]`],
  ['word', WORD],
  ['xdigit', String.raw`[\p{Nd}\p{Hex_Digit}]`],
  ['any', String.raw`\p{Any}`],
  ['ascii', String.raw`\p{ASCII}`],
  ['assigned', String.raw`\p{Assigned}`],
]);

/** The planes that hold named characters. */
const NAMED_RANGES = [
  [0, 0x3ffff],
  [0xe0000, 0xe01ef],
] as const;

/** A character as it is safe to write anywhere in a JavaScript expression. */
export function escaped(character: string): string {
  return /^[a-z]$/i.test(character) ? character : `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

/** Names match without regard to case, spaces, hyphens and underscores (UAX #44, LM3). */
function loose(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

function canonical(aliases: Map<string, string> | undefined, name: string): string | undefined {
  const wanted = loose(name);
  return [...(aliases ?? [])].find((names) => names.some((known) => loose(known) === wanted))?.[1];
}

function supported(property: string): string | undefined {
  try {
    return new RegExp(`\\p{${property}}`, 'v').source;
  } catch {
    return undefined;
  }
}

function valueSet(property: string, name: string): string | undefined {
  const value = canonical(valueAliases.get(property), name);
  return value && supported(`${property}=${value}`);
}

function blockSet(name: string): string | undefined {
  // Some blocks are better known by the names they had before Unicode extended them.
  const wanted = [loose(name), `${loose(name)}andcoptic`, `${loose(name)}area`];
  const block = unicodeBlockInfo(
    [...listUnicodeBlocks()].find((known) => wanted.includes(loose(known))) ?? '',
  );
  return block && `[\\u{${block.first.toString(16)}}-\\u{${block.last.toString(16)}}]`;
}

function loneSet(name: string): string | undefined {
  const binary = canonical(propertyAliases, name);
  return (
    valueSet('General_Category', name) ??
    valueSet('Script', name) ??
    (binary && supported(binary)) ??
    COMPATIBILITY_SETS.get(loose(name))
  );
}

/** The JavaScript set for what stands in `\p{…}` or `[:…:]`, if it is known. */
export function propertySet(expression: string): string | undefined {
  const [name = '', value] = expression.split(/=(.*)/s);
  if (value === undefined) {
    const rest = name.slice(2);
    if (name.startsWith('In')) return loneSet(name) ?? blockSet(rest);
    return loneSet(name) ?? (name.startsWith('Is') ? loneSet(rest) : undefined);
  }
  if (['block', 'blk'].includes(loose(name))) return blockSet(value);
  const property = canonical(propertyAliases, name);
  if (!property) return undefined;
  if (valueAliases.has(property)) return valueSet(property, value);
  const binary = supported(property);
  if (/^(y|yes|t|true)$/.test(loose(value))) return binary;
  return binary && /^(n|no|f|false)$/.test(loose(value)) ? `[^${binary}]` : undefined;
}

export function characterNamed(name: string): string | undefined {
  const wanted = name.trim().replace(/\s+/g, ' ').toUpperCase();
  for (const [first, last] of NAMED_RANGES)
    for (let codePoint = first; codePoint <= last; codePoint++)
      if (unicodeBaseName(codePoint) === wanted) return String.fromCodePoint(codePoint);
  return undefined;
}
