import * as z from 'zod';
import { flatten } from '../outline/model';
import type { Format } from './format';
import { fromJson, toJson } from './json';
import { parseJson } from './json-syntax';
import { quoted } from './values';

const doubtSchema = z.object({ doubt: z.string() });

export const dogearJson: Format = {
  extension: 'json',
  recognises: ({ text }) => /^\s*\{\s*(["'}]|\/[/*]|\w+\s*:)/.test(text),
  read(source) {
    const json = parseJson(source);
    const rows = flatten(fromJson(json)).map(({ item: { id, children, ...fields }, depth }, index) => ({
      ...fields,
      depth,
      place: `Item ${index + 1}, ${quoted(fields.title)}`,
    }));
    return { rows, doubt: doubtSchema.safeParse(json).data?.doubt };
  },
  write: (outline) => `${JSON.stringify(toJson(outline), null, 2)}\n`,
};
