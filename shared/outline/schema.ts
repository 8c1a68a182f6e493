import * as z from 'zod';
import { FIT_TYPES } from './target';

export const pageSchema = z.int().min(1);
/** Far beyond any page, and still a number that every reader parses. */
const coordinate = z.number().min(-1e9).max(1e9);
export const rectSchema = z.tuple([coordinate, coordinate, coordinate, coordinate]).readonly();

const operand = coordinate.nullish();
const view = {
  fit: z.enum(FIT_TYPES).optional(),
  left: operand,
  bottom: operand,
  right: operand,
  top: operand,
  zoom: operand,
};
const optionalDestination = { page: pageSchema.optional(), ...view };
const channel = z.number().min(0).max(1);

export const pageTargetSchema = z.strictObject({ kind: z.literal('page'), page: pageSchema, ...view });

export const remoteTargetSchema = z.strictObject({
  kind: z.literal('remote'),
  file: z.string(),
  name: z.string().optional(),
  newWindow: z.boolean().optional(),
  ...optionalDestination,
});

export const targetSchema = z.discriminatedUnion('kind', [
  pageTargetSchema,
  z.strictObject({ kind: z.literal('named'), name: z.string(), ...optionalDestination }),
  remoteTargetSchema,
  z.strictObject({ kind: z.literal('uri'), uri: z.string() }),
  z.strictObject({ kind: z.literal('action'), name: z.string() }),
  z.strictObject({ kind: z.literal('launch'), file: z.string() }),
  z.strictObject({ kind: z.literal('script'), script: z.string() }),
  z.strictObject({ kind: z.literal('other'), action: z.string() }),
  z.strictObject({ kind: z.literal('dead') }),
]);

const suggested = {
  title: z.string().optional(),
  target: pageTargetSchema.required({ fit: true }).optional(),
};

const concernSchema = z.discriminatedUnion('about', [
  z.strictObject({ about: z.literal('page'), target: suggested.target }),
  z.strictObject({ about: z.literal('title'), title: suggested.title }),
  z.strictObject({ about: z.literal('level'), by: z.int().optional() }),
  z.strictObject({ about: z.literal('entry') }),
  z.strictObject({ about: z.literal('missing'), ...suggested }),
]);

/** Strict, because a misspelt key would otherwise drop a target or a whole branch without a word. */
export const itemFieldsSchema = z.strictObject({
  title: z.string(),
  target: targetSchema.nullish(),
  open: z.boolean().optional(),
  bold: z.boolean().optional(),
  italic: z.boolean().optional(),
  color: z.tuple([channel, channel, channel]).nullish(),
  doubt: z.string().optional(),
  concern: concernSchema.optional(),
  origin: z.strictObject({ page: pageSchema, rect: rectSchema, style: z.string() }).optional(),
  kept: z.string().optional(),
});

const KINDS: Record<string, string> = {
  string: 'text in double quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

function faultOf(issue: z.core.$ZodIssue): string {
  const isCount = 'origin' in issue && issue.origin === 'array';
  switch (issue.code) {
    case 'invalid_type':
      return issue.message.endsWith('undefined')
        ? 'is missing'
        : `must be ${KINDS[issue.expected] ?? issue.expected}`;
    case 'too_small':
      return isCount ? `needs at least ${issue.minimum} values` : `must be at least ${issue.minimum}`;
    case 'too_big':
      return isCount ? `takes at most ${issue.maximum} values` : `must be at most ${issue.maximum}`;
    case 'invalid_value':
      return `must be one of ${issue.values.map(String).join(', ')}`;
    case 'unrecognized_keys':
      return `has the unknown key "${issue.keys[0]}"`;
    case 'custom':
      return `is wrong: ${issue.message.replace(/\.$/, '')}`;
    default:
      return 'has a value that is not allowed there';
  }
}

/** The first thing wrong with a value, as a plain clause: `"target.page" must be at least 1`. */
export function firstIssue({ issues: [issue] }: z.ZodError): string {
  if (!issue) return 'it is not valid';
  const [first, ...inner] = issue.path;
  const path = issue.path.map((step) => (typeof step === 'number' ? step + 1 : String(step))).join('.');
  const subject =
    first === undefined
      ? 'it'
      : typeof first === 'number' && inner.length === 0
        ? `field ${path}`
        : `"${path}"`;
  return `${subject} ${faultOf(issue)}`;
}
