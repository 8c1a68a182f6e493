// Any text can be read as one title on each line, so markup and code have to be told by their looks.
import { DogearError } from '../errors';
import { count } from '../statistics';
import type { Source } from './format';

const KEYS = 'title|name|text|label|page|pages|page_?number|level|children|kids|bookmarks|items|toc|outline';

interface Kind {
  name: string;
  /** How such a file opens. */
  start?: RegExp;
  /** What many of its lines look like. */
  line?: RegExp;
}

const KINDS: Kind[] = [
  { name: 'HTML', start: /^<(?:!doctype html|html|head|body|nav|div|[uo]l|table)[\s>]/i },
  { name: 'XML or HTML', start: /^<[?!]/, line: /^<\/?[\p{L}][^<>]*>(?:$|.*>$)/u },
  { name: 'RTF', start: /^\{\\rtf/ },
  { name: 'PostScript', start: /^%!/ },
  { name: 'a script', start: /^#!/ },
  { name: 'LaTeX', line: /^\\[a-zA-Z@]+\*?\s*(?:[{[]|$)/ },
  { name: 'JSON', line: /^[[{]?\s*"[^"]+"\s*:|^[[\]{}, ]+$/ },
  {
    name: 'YAML',
    line: new RegExp(String.raw`^(?:- +)?\{?(?:${KEYS}):(?: |$)|^(?:- +)?[a-z][\w-]*:(?:$| \D)`),
  },
  { name: 'TOML or INI', line: /^\[\[?[\w. -]+\]\]?$|^[\w.-]+ ?= ?(?!\d+,)\S/ },
  { name: 'Lisp', line: /^\([a-z-]+ .*\)\)$|^\((?:def|set|let)\w* / },
  {
    name: 'program code',
    line: /[;{}]$|^(?:import|from|def|class|function|const|let|var|return|if|for|#include)\b.*[:;)>'"]$|^[\w.]+\(.*\)$|^[\w.]+ = /,
  },
];
const LEAST_SHARE = 0.5;
const LONGEST_SAMPLE = 300;

export function refuseForeign({ lines }: Source): void {
  const texts = lines
    .map(({ text }) => text.trim())
    .map((text) => (text.length > LONGEST_SAMPLE ? text.slice(0, LONGEST_SAMPLE) + text.slice(-2) : text))
    .filter((text) => !/^(?:d ?= ?[-+]?\d+$|#(?![!i])|\/\/|%(?!!))/.test(text));
  const kind = KINDS.find(
    ({ start, line }) =>
      start?.test(texts[0] ?? '') ||
      (line && count(texts, (text) => line.test(text)) > texts.length * LEAST_SHARE),
  );
  if (kind)
    throw new DogearError(
      'invalid',
      `The file looks like ${kind.name}, and is in no outline format that Dogear reads.`,
    );
}
