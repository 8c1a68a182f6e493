import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DogearError } from '../../../shared/errors';
import { findAll, replaceAll, replaceOne } from '../../../shared/find';

const r = String.raw;
const replaced = (title, find, replace = '_') => replaceAll([title], { find, replace, regex: true })[0];

describe('patterns', () => {
  test.each([
    [r`\d+`, '٤٢ and ７', '_ and _'],
    [r`\w+`, 'naïve Глава', '_ _'],
    [r`\s\h\v`, 'a\u3000\t\nb', 'a_b'],
    [r`[\W\d]`, 'a1-é', 'a__é'],
    [r`\bnai\b`, 'nai\u0308 nai', 'nai\u0308 _'],
    [r`\Bо`, 'окно', 'окн_'],
    [r`[\b]`, 'a\bb', 'a_b'],
    [r`\a\e\f\n\r\t\cA`, '\x07\x1b\f\n\r\t\x01', '_'],
    [r`x$`, 'x\r\n', '_\r\n'],
    [r`x\z`, 'x\n', 'x\n'],
    [r`(?m)^x$`, 'x\u2028x', '_\u2028_'],
    [r`(?m)\Ax|y\Z`, 'x\nxy\ny', '_\nxy\n_'],
    [r`\R`, 'a\r\nb', 'a_b'],
    [r`(?s)a.b`, 'a\r\nb', '_'],
    [r`\G `, '  a b', '__a b'],
    [r`:|\G\d`, '1a:23 4', '_a___ 4'],
    [r`\X`, '🇳🇱e\u0301\u1112\u1161\u11ab', '___'],
    [r`(?w)\b3\b`, '3.14 3', '3.14 _'],
    [r`\Q[a]\E{2}`, '[a]]', '_'],
    [r`[\Q^-]\E]`, 'a^-]', 'a___'],
    [r`\N{section sign}\N{HANGUL SYLLABLE GA}`, '§가', '_'],
    [r`\p{lowercase-letter}\p{Greek}\p{sc=Hira}\p{InArrows}`, 'aβの→', '_'],
    [r`\p{Alphabetic=No}\P{IsDigit}[[:^alpha:]]`, '1a2', '_'],
    [r`\u00a7\U0001f600\x41\x{42}\0103\ud83d\ude00`, '§😀ABC😀', '_'],
    [r`[a-f&&[^c]--e]`, 'bcde', '_c_e'],
    [r`[[a-e]-[bc]]`, 'abcd', '_bc_'],
    [r`[]x-]`, ']x-y', '___y'],
    [r`(["'])\w+\1`, `"a" 'b"`, `_ 'b"`],
    [r`(\*)?a\1`, 'a *a*', 'a _'],
    [r`(x?)a\1`, 'a', '_'],
    [r`(?<twice>.)\k<twice>`, 'moon', 'm_n'],
    [r`(?i)(\w+) \1`, 'The the end', '_ end'],
    [r`\d{1,2}+\d`, '12 123', '12 _'],
    [r`(?>in|int)o`, 'into ino', 'into _'],
    [r`(?<=^\d++ )\w`, '12 ab', '12 _b'],
    [r`(?<!\bno )way(?!s)`, 'no way, ways, way', 'no way, ways, _'],
    [r`a(?#any)+`, 'aaa', '_'],
    [r`(?i:[a-c]\p{Lu})d`, 'Béd BéD', '_ BéD'],
    [r`(?i)[^k]`, 'kK\u212ax', 'kK\u212a_'],
    [r`x(?i)y|z`, 'xY Z XY', '_ _ XY'],
    ['(?x) a [b c] # note\n \\ d', 'ac d', '_'],
    [r`\b|$`, '😀', '😀_'],
  ])('%s', (find, title, result) => expect(replaced(title, find)).toBe(result));

  test.each([
    ['(a', /never closed/],
    ['a)', /has no \(.*character 2/],
    ['[a-', /never closed/],
    ['[z-a]', /backwards/],
    ['a{3,1}', /backwards/],
    ['a{x}', /count/],
    ['+a', /repeated/],
    ['a\\', /backslash/],
    [r`\u12`, /four hexadecimal/],
    [r`\x{110000}`, /beyond Unicode/],
    [r`\p{Elvish}`, /"Elvish"/],
    [r`\N{DOG EAR}`, /"DOG EAR"/],
    [r`(a)\2`, /group 2/],
    ['(?<a>x)(?<a>y)', /Two groups/],
    ['(?z)', /kind of group/],
    [r`(a)(?i)\1`, /whole pattern/],
    ['('.repeat(500), /too deeply/],
    ['', /nothing to find/],
  ])('refuses bad pattern %#', (find, message) => {
    expect(() => replaceAll([], { find, replace: '', regex: true })).toThrow(message);
  });

  test('any pattern gives a result or a plain error', () => {
    const tokens =
      r`a ß 😀 . ^ $ | ( ) (?: (?> (?<= (?! (?i) (?x) (?w) (?<n> [ [^ ] - && -- [: :] * + ? {2} { }
      \ \1 \k<n> \b \G \X \Q \E \w \p{L} \p \x \u \c \0 # %G`.split(/\s+/);
    const text = fc.string({ unit: fc.constantFrom(...tokens), maxLength: 8 });
    fc.assert(
      fc.property(text, text, fc.string({ unit: 'binary', maxLength: 8 }), (find, replace, title) => {
        try {
          expect(replaced(`a${title}`, find, replace).isWellFormed()).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(DogearError);
          expect(error.code).toBe('invalid');
        }
      }),
      { numRuns: 5000 },
    );
  });
});

describe('replacements', () => {
  test.each([
    ['$2 $1 ($0)', 'b a (ab)'],
    ['${last}$3', 'b'],
    ['$10', 'a0'],
    [r`\$1 \\ \n \u00e9`, r`$1 \ n é`],
    ['$ $x $[1] US$', '$ $x $[1] US$'],
  ])('%s', (replace, result) => expect(replaced('ab', '(a)(?<last>b)(c)?', replace)).toBe(result));

  test.each(['$4', '${other}'])('refuses %s even when nothing matches', (replace) => {
    expect(() => replaced('', '(a)', replace)).toThrow(/group/);
  });

  test('the counter advances with each matching item, and the first one sets the value', () => {
    const titles = replaceAll(['x x', 'y', 'x'], { find: 'x', replace: '$[108, -2]/$[1,1]', regex: true });
    expect(titles).toEqual(['108/108 108/108', 'y', '106/106']);
  });

  test('the counter needs Replace All', () => {
    expect(() => replaceOne('x', 0, { find: 'x', replace: '$[1,1]', regex: true })).toThrow(/Replace All/);
  });
});

describe('literal text', () => {
  test('is never syntax', () => {
    fc.assert(
      fc.property(
        fc.string(),
        fc.string({ minLength: 1, maxLength: 2 }),
        fc.string(),
        (title, find, replace) => {
          expect(replaceAll([title + find], { find, replace })).toEqual([
            (title + find).split(find).join(replace),
          ]);
        },
      ),
    );
  });

  test('matches case unless told otherwise, and then folds it fully', () => {
    const titles = ['STRASSE', 'Straße', 'strasse'];
    expect(replaceAll(titles, { find: 'strasse', replace: '_' })).toEqual(['STRASSE', 'Straße', '_']);
    expect(replaceAll(titles, { find: 'straße', replace: '_', matchCase: false })).toEqual(['_', '_', '_']);
    expect(replaceAll(['Oﬃce ofﬁce'], { find: 'OFFICE', replace: '_', matchCase: false })).toEqual(['_ _']);
  });
});

test('findAll gives the ranges in each title', () => {
  expect(findAll(['😀ab', 'c'], { find: 'ab' })).toEqual([[{ start: 2, end: 4 }], []]);
});

test('replaceOne replaces the next match, which sees the whole title', () => {
  const replacement = { find: r`(?<=-)\d`, replace: '<$0>', regex: true };
  expect(replaceOne('-1-2-3', 3, replacement)).toEqual({ title: '-1-<2>-3', start: 3, end: 6 });
  expect(replaceOne('-1', 2, replacement)).toBeNull();
});
