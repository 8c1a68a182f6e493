import { caselessSet } from './caseless';
import type { Scanner } from './scanner';
import { BLANK, characterNamed, LINE_END, propertySet, WORD } from './unicode';

const CLASSES: Record<string, string> = {
  d: String.raw`\p{Nd}`,
  h: BLANK,
  s: String.raw`\p{White_Space}`,
  v: LINE_END,
  w: WORD,
};

/** `\b` comes this far only inside a set. */
const CONTROLS: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

const HEX_FORMS: Record<string, { digits: RegExp; needs: string }> = {
  u: { digits: /[\da-f]{4}/iy, needs: 'four hexadecimal digits' },
  U: { digits: /[\da-f]{8}/iy, needs: 'eight hexadecimal digits' },
  x: { digits: /[\da-f]{1,2}|\{([\da-f]+)\}/iy, needs: 'hexadecimal digits, as in \\x41 or \\x{1F4D8}' },
};

export function property(scanner: Scanner, name: string, negated: boolean): string {
  const set = propertySet(name) ?? scanner.fail(`"${name}" is not a known Unicode property`);
  const closed = scanner.flags.has('i') ? caselessSet(set) : set;
  return negated ? `[^${closed}]` : closed;
}

function braced(scanner: Scanner, escape: string): string {
  return scanner.match(/\{([^}]*)\}/y)?.[1] ?? scanner.fail(`${escape} needs a name in braces`);
}

/** Reads an escape that stands for a set, such as `\d` or `\p{Lu}`, if one comes next. */
export function readSetEscape(scanner: Scanner): string | undefined {
  const letter = scanner.match(/\\([dhsvwpDHSVWP])/y)?.[1];
  if (!letter) return undefined;
  const negated = letter !== letter.toLowerCase();
  const set = CLASSES[letter.toLowerCase()];
  if (!set) return property(scanner, braced(scanner, `\\${letter}`), negated);
  return negated ? `[^${set}]` : set;
}

/** Reads the text between `\Q` and `\E`, if that comes next. */
export function readQuoted(scanner: Scanner): string | undefined {
  return scanner.match(/\\Q(.*?)(?:\\E|$)/sy)?.[1];
}

function readCodePoint(scanner: Scanner, letter: string, form: { digits: RegExp; needs: string }): string {
  const digits = scanner.match(form.digits) ?? scanner.fail(`\\${letter} needs ${form.needs}`);
  const codePoint = parseInt(digits[1] ?? digits[0], 16);
  if (codePoint > 0x10ffff) scanner.fail('The code point is beyond Unicode');
  const isLead = codePoint >= 0xd800 && codePoint <= 0xdbff;
  const trail = isLead ? scanner.match(/\\u([dD][c-fC-F][\da-fA-F]{2})/y)?.[1] : undefined;
  return String.fromCodePoint(codePoint) + (trail ? String.fromCharCode(parseInt(trail, 16)) : '');
}

/** Reads one character, plain or escaped. */
export function readCharacter(scanner: Scanner): string {
  if (!scanner.take('\\')) return scanner.character();
  if (scanner.done) scanner.fail('A backslash ends the pattern');
  const letter = scanner.character();
  const hexForm = HEX_FORMS[letter];
  if (hexForm) return readCodePoint(scanner, letter, hexForm);
  switch (letter) {
    case 'c':
      return String.fromCharCode(scanner.character().charCodeAt(0) & 0x1f);
    case '0': {
      const digits = scanner.match(/[0-3][0-7]{2}|[0-7]{1,2}/y) ?? scanner.fail('\\0 needs octal digits');
      return String.fromCharCode(parseInt(digits[0], 8));
    }
    case 'N': {
      const name = braced(scanner, '\\N');
      return characterNamed(name) ?? scanner.fail(`No character is named "${name}"`);
    }
    default:
      return CONTROLS[letter] ?? letter;
  }
}
