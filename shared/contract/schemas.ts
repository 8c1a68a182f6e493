import * as z from 'zod';
import type { Content } from '../document';
import { DogearError } from '../errors';
import { SOURCES } from '../generate/proposal';
import { contentsSettingsSchema, settingsSchema, termSchema } from '../generate/schema';
import { LABEL_STYLES } from '../labels';
import type { PageTarget } from '../outline/target';
import {
  firstIssue,
  pageSchema,
  pageTargetSchema,
  rectSchema,
  remoteTargetSchema,
  targetSchema,
} from '../outline/schema';
import { completeTarget, parseItems } from '../outline/validate';
import type { SaveRequest } from './host';
import type { Params, RequestName } from './requests';

const outline = z.array(z.unknown()).transform((items) => parseItems(items, 'keep'));
const link = z.object({ page: pageSchema, rect: rectSchema, target: targetSchema.transform(completeTarget) });
const addedLink = link.extend({
  target: pageTargetSchema.transform((target) => completeTarget(target) as PageTarget),
});

export const labelsSchema = z.array(
  z.strictObject({
    page: pageSchema,
    style: z.enum(LABEL_STYLES).default('decimal'),
    prefix: z.string().default(''),
    first: z.int().min(1).default(1),
  }),
);

export const contentSchema = z.object({
  outline,
  labels: labelsSchema,
  links: z.array(addedLink),
  showOutline: z.boolean(),
}) satisfies z.ZodType<Content>;

export const preferencesSchema = z.object({
  terms: z.array(termSchema).nullable(),
  presets: z.array(z.object({ name: z.string(), settings: settingsSchema })),
  layout: z.record(z.string(), z.number()),
});

const onDocument = z.object({ document: z.string() });
const position = z.int().min(0);

export const saveSchema = onDocument.extend({
  content: contentSchema,
  saveAs: z.boolean(),
  overwrite: z.boolean(),
}) satisfies z.ZodType<SaveRequest>;

export const REQUEST_SCHEMAS: { [N in RequestName]: z.ZodType<Params<N>> } = {
  start: z.object({}),
  open: z.object({ file: z.string(), password: z.string().optional() }),
  close: onDocument,
  readRange: onDocument.extend({ begin: position, end: position }),
  unlock: onDocument.extend({ password: z.string() }),
  relatedFile: onDocument.extend({ target: remoteTargetSchema }),
  keepRecovery: onDocument.extend({ content: contentSchema.nullable() }),
  recovered: onDocument,
  setPreferences: preferencesSchema.partial(),
  setOcrLanguage: z.object({ file: z.string().nullable() }),
  structure: onDocument,
  pageLinks: onDocument.extend({ page: pageSchema }),
  namedDestinations: onDocument,
  generate: onDocument.extend({ from: z.enum([...SOURCES, 'auto']), settings: settingsSchema }),
  linkContents: onDocument.extend({ settings: contentsSettingsSchema, added: z.array(addedLink) }),
  outlineFromLinks: onDocument.extend({ links: z.array(link) }),
  placeEntries: onDocument.extend({
    entries: z.array(
      z.object({ title: z.string(), label: z.string().nullable(), depth: position.nullable() }),
    ),
  }),
  check: onDocument.extend({ outline }),
};

export const requestNameSchema = z.enum(Object.keys(REQUEST_SCHEMAS) as RequestName[]);

/** `what` begins the sentence that says why the value is refused. */
export function validate<T>(schema: z.ZodType<T>, value: unknown, what = 'Malformed request'): T {
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw new DogearError('invalid', `${what}: ${firstIssue(parsed.error)}.`);
  return parsed.data;
}
