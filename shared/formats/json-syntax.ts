import JSON5 from 'json5';
import type * as z from 'zod';
import { firstIssue } from '../outline/schema';
import { refuse, type Source } from './format';
import { toJsonText } from './json-text';

/** A string, which is passed over, or a piece of Python that JSON spells otherwise. */
const PYTHON = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\b(?:True|False|None)\b|(?:\bPoint)?\(|\)/g;
const AS_JSON: Record<string, string> = {
  True: 'true',
  False: 'false',
  None: 'null',
  'Point(': '[',
  '(': '[',
  ')': ']',
};

function fromPython(text: string): string {
  const longEscape = /\\(?:U(00(?:0[\da-f]|10)[\da-f]{4})|.)/g;
  const unescape = (escape: string, hex?: string): string =>
    hex ? String.fromCodePoint(parseInt(hex, 16)) : escape;
  return text.replace(PYTHON, (token) => AS_JSON[token] ?? token.replace(longEscape, unescape));
}

/** Also takes what people make of JSON: comments, trailing commas, and Python's printed form. */
export function parseJson({ text }: Source): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The slower parser is lenient, and knows the line of a mistake.
  }
  try {
    return JSON5.parse(fromPython(text));
  } catch (error) {
    const { message, lineNumber } = error as SyntaxError & { lineNumber: number };
    return refuse(`Line ${lineNumber}`, `the JSON has an ${message.replace(/^JSON5: | at \d+:\d+$/g, '')}`);
  }
}

export const OBJECT_START = /^\s*\{\s*(?:["'}]|\/[/*]|\w+\s*:)/;

/** Whether the text has such a key anywhere. `key` is the source of a pattern. */
export function hasKey(text: string, key: string): boolean {
  return new RegExp(String.raw`[{,\s]["']?(?:${key})["']?\s*:`, 'i').test(text);
}

export function checked<T>(schema: z.ZodType<T>, value: unknown, place: string): T {
  const parsed = schema.safeParse(value);
  return parsed.success ? parsed.data : refuse(place, firstIssue(parsed.error));
}

/** A JSON array with one element on each line. */
export function toJsonRows(rows: readonly unknown[]): string {
  return `[\n${rows.map((row) => `  ${toJsonText(row)}`).join(',\n')}\n]\n`;
}
