import * as z from 'zod';
import { DogearError } from '../errors';
import { firstIssue } from '../outline/schema';
import type { Preset } from '../preferences';
import { settingsSchema } from './schema';

const VERSION = 1;

const presetFileSchema = settingsSchema.extend({
  version: z.literal(VERSION).default(VERSION),
  name: z.string().optional(),
});

export function presetToText({ name, settings }: Preset): string {
  return `${JSON.stringify({ version: VERSION, name, ...settings }, null, 2)}\n`;
}

export function presetFromText(text: string, fileName: string): Preset {
  const refuse = (cause: string): DogearError =>
    new DogearError('invalid', `${fileName} is not a Dogear preset: ${cause}.`);
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    throw refuse('it is not JSON');
  }
  const parsed = presetFileSchema.safeParse(value);
  if (!parsed.success) throw refuse(firstIssue(parsed.error));
  const { name = fileName.replace(/\.json$/i, ''), contents, headings } = parsed.data;
  return { name, settings: { contents, headings } };
}
