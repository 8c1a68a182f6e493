// Before ES2025 the `i` flag cannot be scoped, so ignoring case is spelled out in the expression.
import { escaped } from './unicode';

const LAST_CASED = 0x1e943;

interface CaseTables {
  /** Every character that has another case. */
  cased: string;
  /** Characters that fold to several, such as ß and the ligature ﬁ, by what they fold to. */
  ligatures: Map<string, string>;
  /** Splits folded text into characters and such sequences. */
  units: RegExp;
}

let tables: CaseTables | undefined;

function foldCharacter(character: string): string {
  const folded = character.toLowerCase().toUpperCase().toLowerCase();
  return Array.from(folded).length > 1 ? folded : character.toLowerCase();
}

function buildTables(): CaseTables {
  let cased = '';
  const ligatures = new Map<string, string>();
  for (let codePoint = 0; codePoint <= LAST_CASED; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    if (!/\p{Changes_When_Casemapped}/u.test(character)) continue;
    cased += character;
    const folded = foldCharacter(character);
    if (Array.from(folded).length > 1) ligatures.set(folded, (ligatures.get(folded) ?? '') + character);
  }
  const longestFirst = [...ligatures.keys()].sort((a, b) => b.length - a.length);
  return { cased, ligatures, units: new RegExp([...longestFirst, '.'].join('|'), 'gsu') };
}

/** The set with the other cases of its members. */
export function caselessSet(set: string): string {
  const { cased } = (tables ??= buildTables());
  const members = cased.match(new RegExp(set, 'gv'));
  if (!members) return set;
  const allCases = cased.match(new RegExp(`[${members.join('')}]`, 'giu')) ?? [];
  return `[${set}${allCases.join('')}]`;
}

/** Matches the text under full case folding, so that "strasse" finds "Straße". */
export function caselessText(text: string): string {
  const { ligatures, units } = (tables ??= buildTables());
  const spellings = (unit: string): string => {
    const [first = '', ...rest] = unit;
    const head = caselessSet(escaped(first));
    return rest.length === 0 ? head : `(?:[${ligatures.get(unit)}]|${head}${caselessText(rest.join(''))})`;
  };
  return (Array.from(text, foldCharacter).join('').match(units) ?? []).map(spellings).join('');
}
