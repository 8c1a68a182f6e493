import { readAnchor } from './anchors';
import { caselessText } from './caseless';
import { readCharacter, readQuoted } from './escapes';
import { Scanner } from './scanner';
import { readSet } from './sets';
import { escaped } from './unicode';

const DEEPEST_NESTING = 100;

/** An ICU pattern as a JavaScript one. Group n is named `gn`, since helper groups shift the numbers. */
export interface Translation {
  source: string;
  flags: string;
  groupCount: number;
  groupNames: ReadonlyMap<string, number>;
}

/** Literal text stays apart until its neighbours are known, since case folding spans characters. */
type Piece = { source: string } | { text: string; caseless: boolean };

function sourceOf(piece: Piece): string {
  if ('source' in piece) return piece.source;
  return piece.caseless ? caselessText(piece.text) : Array.from(piece.text, escaped).join('');
}

function append(pieces: Piece[], piece: Piece): void {
  const last = pieces.at(-1);
  if (last && 'text' in last && 'text' in piece && last.caseless === piece.caseless) last.text += piece.text;
  else pieces.push(piece);
}

class Translator {
  private readonly groupNames = new Map<string, number>();
  private readonly hasReferences: boolean;
  private groupCount = 0;
  private helperCount = 0;
  private highestReference = 0;
  private depth = 0;
  private lookingBehind = false;
  private hasCaselessReference = false;
  private hasCasedText = false;
  private readonly scanner: Scanner;

  constructor(pattern: string, matchCase: boolean) {
    this.scanner = new Scanner(pattern, new Set(matchCase ? '' : 'i'));
    this.hasReferences = /\\[1-9k]/.test(pattern);
  }

  translate(): Translation {
    const { scanner, groupNames } = this;
    const source = this.alternatives();
    if (scanner.take(')')) scanner.fail('A ) has no ( before it');
    if (this.highestReference > this.groupCount)
      scanner.fail(`The pattern refers to group ${this.highestReference}, which it does not have`);
    // Only the `i` flag makes a back reference ignore case, and it holds for the whole expression.
    if (this.hasCaselessReference && this.hasCasedText)
      scanner.fail('A back reference can ignore case only when the whole pattern does');
    return {
      source,
      flags: this.hasCaselessReference ? 'isv' : 'sv',
      groupCount: this.groupCount,
      groupNames,
    };
  }

  private alternatives(): string {
    const branches = [this.sequence()];
    while (this.scanner.take('|')) branches.push(this.sequence());
    return branches.join('|');
  }

  private sequence(): string {
    const { scanner } = this;
    const pieces: Piece[] = [];
    for (
      this.skipComments();
      !scanner.done && !scanner.sees('|') && !scanner.sees(')');
      this.skipComments()
    ) {
      const atoms = this.atoms();
      const last = atoms.pop();
      for (const atom of atoms) append(pieces, atom);
      if (last) append(pieces, this.quantified(last));
    }
    return pieces.map(sourceOf).join('');
  }

  private skipComments(): void {
    do this.scanner.skipSpace();
    while (this.scanner.match(/\(\?#[^)]*\)/y));
  }

  /** Several for quoted text, none for a change of flags. */
  private atoms(): Piece[] {
    const { scanner } = this;
    const stray = scanner.match(/[*+?{]/y)?.[0];
    if (stray) scanner.fail(`Nothing before ${stray} can be repeated; write \\${stray} to find it`);
    if (scanner.take('(')) return this.group();
    const special = readAnchor(scanner) ?? this.reference();
    if (special) return [{ source: special }];

    const caseless = scanner.flags.has('i');
    const set = readSet(scanner);
    const text = set ? '' : (readQuoted(scanner) ?? readCharacter(scanner));
    if (!caseless && (set || text.toLowerCase() !== text.toUpperCase())) this.hasCasedText = true;
    return set ? [{ source: set }] : Array.from(text, (character) => ({ text: character, caseless }));
  }

  private quantified(atom: Piece): Piece {
    const { scanner } = this;
    this.skipComments();
    const found = scanner.match(/[*+?]|\{(\d+)(?:,(\d*))?\}/y);
    if (!found) {
      if (scanner.take('{')) scanner.fail('A count reads {2}, {2,} or {2,5}; write \\{ to find a brace');
      return atom;
    }
    const [quantifier, least, most] = found;
    if (most && Number(most) < Number(least)) scanner.fail(`The count ${quantifier} runs backwards`);
    const repeated = `(?:${sourceOf(atom)})${quantifier}`;
    scanner.skipSpace();
    if (scanner.take('+')) return { source: this.atomic(repeated) };
    return { source: scanner.take('?') ? `${repeated}?` : repeated };
  }

  /** JavaScript never backtracks into a look-around, so one that is then consumed is an atomic group. */
  private atomic(source: string): string {
    const name = `h${++this.helperCount}`;
    const capture = `(?<${name}>${source})`;
    return this.lookingBehind ? `(?:\\k<${name}>(?<=${capture}))` : `(?:(?=${capture})\\k<${name}>)`;
  }

  private group(): Piece[] {
    const { scanner } = this;
    const outerFlags = scanner.flags;
    const change = scanner.match(/\?([dimsuwx]*)(?:-([dimsuwx]*))?([:)])/y);
    if (change) {
      const [, on = '', off = '', end] = change;
      scanner.flags = new Set([...outerFlags, ...on].filter((flag) => !off.includes(flag)));
      if (end === ')') return [];
    }
    if (++this.depth > DEEPEST_NESTING) scanner.fail('The groups are nested too deeply');
    const source = change ? `(?:${this.alternatives()})` : this.specialGroup();
    if (!scanner.take(')')) scanner.fail('A ( is never closed');
    this.depth--;
    scanner.flags = outerFlags;
    return [{ source }];
  }

  private specialGroup(): string {
    const { scanner } = this;
    if (scanner.take('?>')) return this.atomic(this.alternatives());
    const look = scanner.match(/\?<?[=!]/y)?.[0];
    if (look) {
      const outer = this.lookingBehind;
      this.lookingBehind = look.includes('<');
      const source = `(${look}${this.alternatives()})`;
      this.lookingBehind = outer;
      return source;
    }
    const number = ++this.groupCount;
    const name = scanner.match(/\?<([a-z][a-z\d]*)>/iy)?.[1];
    if (name && this.groupNames.has(name)) scanner.fail(`Two groups are named "${name}"`);
    if (name) this.groupNames.set(name, number);
    else if (scanner.take('?#')) scanner.fail('A comment is never closed');
    else if (scanner.take('?')) scanner.fail('No kind of group starts like this');
    const capture = `(?<g${number}>${this.alternatives()})`;
    // A witness holds the whole title once its group has matched, even if that matched nothing.
    return this.hasReferences ? `${capture}(?<=^(?=(?<w${number}>.*)).*)` : capture;
  }

  private reference(): string | undefined {
    const number = this.referenceNumber();
    if (!number) return undefined;
    this.highestReference = Math.max(this.highestReference, number);
    if (this.scanner.flags.has('i')) this.hasCaselessReference = true;
    else this.hasCasedText = true;
    // ICU fails on a reference to a group that took no part, where JavaScript matches nothing.
    return `(?<=^(?=\\k<w${number}>$).*)\\k<g${number}>`;
  }

  private referenceNumber(): number | undefined {
    const { scanner } = this;
    if (scanner.take('\\k')) {
      const name = scanner.match(/<([^>]*)>/y)?.[1] ?? scanner.fail('\\k needs a name, as in \\k<year>');
      return this.groupNames.get(name) ?? scanner.fail(`No group before it is named "${name}"`);
    }
    let digits = scanner.match(/\\([1-9])/y)?.[1];
    while (digits && Number(digits) < this.groupCount) {
      const digit = scanner.match(/\d/y)?.[0];
      if (!digit) break;
      digits += digit;
    }
    return digits ? Number(digits) : undefined;
  }
}

export function translatePattern(pattern: string, matchCase: boolean): Translation {
  return new Translator(pattern, matchCase).translate();
}

export function translateLiteral(text: string, matchCase: boolean): Translation {
  return {
    source: sourceOf({ text, caseless: !matchCase }),
    flags: 'sv',
    groupCount: 0,
    groupNames: new Map(),
  };
}
