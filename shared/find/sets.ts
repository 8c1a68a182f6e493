import { caselessSet } from './caseless';
import { property, readCharacter, readQuoted, readSetEscape } from './escapes';
import type { Scanner } from './scanner';
import { escaped } from './unicode';

/** Reads a bracketed set or an escape that stands for one, if that comes next. */
export function readSet(scanner: Scanner): string | undefined {
  const posix = scanner.match(/\[:(\^?)([^:\]]+):\]/y);
  if (posix) return property(scanner, posix[2] ?? '', posix[1] === '^');
  if (!scanner.take('[')) return readSetEscape(scanner);

  const negated = scanner.take('^');
  let set = readUnion(scanner, scanner.take(']') ? escaped(']') : '');
  // ICU applies these from left to right; JavaScript wants brackets around each.
  while (!scanner.take(']')) {
    const operator = scanner.match(/&&|--/y)?.[0] ?? scanner.fail('A [ is never closed');
    set = `[${set}${operator}${readUnion(scanner, '')}]`;
  }
  return negated ? `[^${set}]` : set;
}

function endsUnion(scanner: Scanner): boolean {
  scanner.skipSpace();
  return scanner.done || scanner.sees(']') || scanner.sees('&&') || scanner.sees('--');
}

function readUnion(scanner: Scanner, members: string): string {
  while (!endsUnion(scanner)) {
    const nested = readSet(scanner);
    members += nested ?? readRange(scanner);
    // Between two sets, a single - or & is an operator too.
    while (nested) {
      const operator = scanner.match(/[-&](?=\[)/y)?.[0];
      if (!operator) break;
      members = `[[${members}]${operator.repeat(2)}${readSet(scanner)}]`;
    }
  }
  if (!members) scanner.fail(scanner.done ? 'A [ is never closed' : '&& and -- need a set on each side');
  return `[${members}]`;
}

function readRange(scanner: Scanner): string {
  const quoted = readQuoted(scanner);
  let members: string;
  if (quoted === undefined) {
    const first = readCharacter(scanner);
    scanner.skipSpace();
    const last = scanner.match(/-(?![-[\]]|\\[dhsvwpDHSVWP]|$)/y) ? readRangeEnd(scanner) : first;
    if (Number(last.codePointAt(0)) < Number(first.codePointAt(0)))
      scanner.fail(`The range ${first}-${last} runs backwards`);
    members = `${escaped(first)}-${escaped(last)}`;
  } else members = Array.from(quoted, escaped).join('');
  return scanner.flags.has('i') ? caselessSet(`[${members}]`) : members;
}

function readRangeEnd(scanner: Scanner): string {
  scanner.skipSpace();
  return readCharacter(scanner);
}
