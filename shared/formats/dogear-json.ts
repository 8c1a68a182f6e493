import { flatten } from '../outline/model';
import type { Format } from './format';
import { fromJson, toJson } from './json';
import { parseJson } from './json-syntax';
import { quoted } from './values';

export const dogearJson: Format = {
  extension: 'json',
  recognises: ({ text }) => /^\s*\{\s*(["'}]|\/[/*]|\w+\s*:)/.test(text),
  read: (source) => ({
    rows: flatten(fromJson(parseJson(source))).map(({ item: { id, children, ...fields }, depth }, index) => ({
      ...fields,
      depth,
      place: `Item ${index + 1}, ${quoted(fields.title)}`,
    })),
  }),
  write: (outline) => `${JSON.stringify(toJson(outline), null, 2)}\n`,
};
