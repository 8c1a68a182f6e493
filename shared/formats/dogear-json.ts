import * as z from 'zod';
import { flatten } from '../outline/model';
import type { Format } from './format';
import { fromJson, toJson } from './json';
import { hasKey, OBJECT_START, parseJson } from './json-syntax';
import { toJsonText } from './json-text';
import { quoted } from './values';

const doubtSchema = z.object({ doubt: z.string() });

export const dogearJson: Format = {
  extension: 'json',
  recognises: ({ text }) => OBJECT_START.test(text) && hasKey(text, 'items|target'),
  read(source) {
    const json = parseJson(source);
    const rows = flatten(fromJson(json)).map(({ item: { id, children, ...fields }, depth }, index) => ({
      ...fields,
      depth,
      place: `Item ${index + 1}, ${quoted(fields.title)}`,
    }));
    return { rows, doubt: doubtSchema.safeParse(json).data?.doubt };
  },
  write: (outline) => `${toJsonText(toJson(outline), 2)}\n`,
};
