import { DogearError } from '../errors';
import type { Match } from './matcher';
import type { Translation } from './translate';

/** Gives the replacement for a match. `itemIndex` counts the matching items from 0, in Replace All only. */
export type Template = (match: Match, itemIndex: number | null) => string;

const TOKEN =
  /\\u(?<hex>[\da-fA-F]{4})|\\U(?<longHex>00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|\\(?<literal>.)|\$(?<digits>\d+)|\$\{(?<name>[a-zA-Z][a-zA-Z\d]*)\}|\$\[\s*(?<start>[-+]?\d+)\s*,\s*(?<step>[-+]?\d+)\s*\]|./gsu;

function refuse(cause: string): never {
  throw new DogearError('invalid', cause);
}

/** As many digits as still name a group; the rest is text, so that "$12" can be group 1 and a 2. */
function numberedGroup(digits: string, groupCount: number): Template {
  let length = 0;
  while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
  if (length === 0) refuse(`The replacement refers to group ${digits[0]}, which the pattern does not have.`);
  return (match) => match.group(Number(digits.slice(0, length))) + digits.slice(length);
}

function counter(start: bigint, step: bigint): Template {
  return (_, itemIndex) =>
    itemIndex === null
      ? refuse('A counter works only with Replace All.')
      : String(start + step * BigInt(itemIndex));
}

export function parseTemplate(template: string, { groupCount, groupNames }: Translation): Template {
  let firstCounter: Template | undefined;
  const parts = Array.from(template.matchAll(TOKEN), (token): Template => {
    const { hex, longHex, literal, digits, name, start, step } = token.groups ?? {};
    if (digits) return numberedGroup(digits, groupCount);
    if (start && step) return (firstCounter ??= counter(BigInt(start), BigInt(step)));
    if (name) {
      const number = groupNames.get(name) ?? refuse(`The pattern has no group named "${name}".`);
      return (match) => match.group(number);
    }
    const codePoint = hex ?? longHex;
    const text = codePoint ? String.fromCodePoint(parseInt(codePoint, 16)) : (literal ?? token[0]);
    return () => text;
  });
  return (match, itemIndex) => parts.map((part) => part(match, itemIndex)).join('');
}
