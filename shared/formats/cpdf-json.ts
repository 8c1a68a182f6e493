import * as z from 'zod';
import { fieldsOf, flatten } from '../outline/model';
import { type Destination, destinationOf, FIT_OPERANDS, pageTarget, type View } from '../outline/target';
import { type Format } from './format';
import { checked, hasKey, parseJson, toJsonRows } from './json-syntax';
import { readView } from './values';

const channel = z.number().min(0).max(1);
const rowSchema = z.object({
  level: z.int(),
  text: z.string(),
  page: z.int(),
  open: z.boolean().optional(),
  target: z.unknown().optional(),
  colour: z.tuple([channel, channel, channel]).optional(),
  italic: z.boolean().optional(),
  bold: z.boolean().optional(),
});

/** Each element is wrapped by its PDF type: I for an integer, F for a real, N for a name. */
function readTarget(target: unknown, place: string): View | undefined {
  if (!Array.isArray(target) || target.length < 2) return undefined;
  const unwrapped = target
    .slice(1)
    .map((element: unknown) => (element instanceof Object ? Object.values(element)[0] : element));
  return readView(
    unwrapped.map((value) => (typeof value === 'string' ? value : JSON.stringify(value))).join(' '),
    place,
  );
}

function writeTarget(destination: Destination): unknown[] {
  const operands = FIT_OPERANDS[destination.fit].map((name) => destination[name] ?? null);
  return [
    { I: destination.page },
    { N: `/${destination.fit}` },
    ...operands.map((value) => (value === null ? null : { F: value })),
  ];
}

export const cpdfJson: Format = {
  extension: 'json',
  recognises: ({ text }) =>
    /^\s*\[\s*\]\s*$/.test(text) ||
    (/^\s*\[\s*\{/.test(text) && hasKey(text, 'text') && hasKey(text, 'level')),

  read: (source) => ({
    rows: checked(z.array(z.unknown()), parseJson(source), 'The file').map((row, index) => {
      const place = `Item ${index + 1}`;
      const { level, text, page, target, colour, ...style } = checked(rowSchema, row, place);
      const aim = page === 0 ? undefined : pageTarget(page, readTarget(target, place));
      return { ...fieldsOf({ ...style, title: text, color: colour, target: aim }), depth: level, place };
    }),
  }),

  write: (outline) =>
    toJsonRows(
      flatten(outline).map(({ item, depth }) => {
        const destination = destinationOf(item.target);
        return {
          level: depth,
          text: item.title,
          page: destination?.page ?? 0,
          open: item.open ?? false,
          target: destination && writeTarget(destination),
          colour: item.color ?? [0, 0, 0],
          italic: item.italic ?? false,
          bold: item.bold ?? false,
        };
      }),
    ),
};
