// A pattern can backtrack for ever. Callers run these functions where they can stop them.
import { DogearError } from '../errors';
import { createMatcher, type Match, type Range } from './matcher';
import { parseTemplate, type Template } from './template';
import { translateLiteral, translatePattern, type Translation } from './translate';

export type { Range };

const LONGEST_PATTERN = 2000;

export interface Search {
  find: string;
  /** Takes `find` as an ICU regular expression and `replace` as a template. False by default. */
  regex?: boolean;
  /** True by default. */
  matchCase?: boolean;
}

export interface Replacement extends Search {
  replace: string;
}

interface Compiled {
  translation: Translation;
  matchesIn: (title: string) => Match[];
}

function compile({ find, regex = false, matchCase = true }: Search): Compiled {
  if (!find) throw new DogearError('invalid', 'There is nothing to find.');
  if (find.length > LONGEST_PATTERN)
    throw new DogearError('limit', `The text to find is longer than ${LONGEST_PATTERN} characters.`);
  const translation = (regex ? translatePattern : translateLiteral)(find, matchCase);
  return { translation, matchesIn: createMatcher(translation) };
}

function templateOf({ replace, regex }: Replacement, translation: Translation): Template {
  return regex ? parseTemplate(replace, translation) : () => replace;
}

/** Where each title matches. A range is empty for a pattern such as `^`. */
export function findAll(titles: readonly string[], search: Search): Range[][] {
  const { matchesIn } = compile(search);
  return titles.map((title) => matchesIn(title).map(({ start, end }) => ({ start, end })));
}

/** The titles with every match replaced. Throws a `DogearError` for a bad pattern or template. */
export function replaceAll(titles: readonly string[], replacement: Replacement): string[] {
  const { translation, matchesIn } = compile(replacement);
  const template = templateOf(replacement, translation);
  let itemIndex = 0;
  return titles.map((title) => {
    const matches = matchesIn(title);
    let result = '';
    let copied = 0;
    for (const match of matches) {
      result += title.slice(copied, match.start) + template(match, itemIndex);
      copied = match.end;
    }
    if (matches.length > 0) itemIndex++;
    return result + title.slice(copied);
  });
}

/** Replaces the first match at or after `from`, and says where the new text stands. Null without one. */
export function replaceOne(
  title: string,
  from: number,
  replacement: Replacement,
): (Range & { title: string }) | null {
  const { translation, matchesIn } = compile(replacement);
  const template = templateOf(replacement, translation);
  const match = matchesIn(title).find(({ start }) => start >= from);
  if (!match) return null;
  const { start, end } = match;
  const text = template(match, null);
  return { title: title.slice(0, start) + text + title.slice(end), start, end: start + text.length };
}
