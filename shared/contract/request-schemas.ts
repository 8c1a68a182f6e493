import * as z from 'zod';
import { SOURCES } from '../generate/proposal';
import { contentsSettingsSchema, settingsSchema, termSchema } from '../generate/schema';
import { pageSchema, rectSchema, remoteTargetSchema } from '../outline/schema';
import { orderSchema } from './assembly';
import type { SaveRequest } from './host';
import type { JobName, Params, RequestName } from './requests';
import { addedLinkSchema, contentSchema, linkSchema, outlineSchema } from './schemas';

export const preferencesSchema = z.object({
  terms: z.array(termSchema).nullable(),
  presets: z.array(z.object({ name: z.string(), settings: settingsSchema })),
  layout: z.record(z.string(), z.number()),
  documents: z
    .array(
      z.object({
        key: z.string(),
        contents: z.object(
          contentsSettingsSchema.pick({ pages: true, boxes: true, pageBoxes: true, offset: true }).shape,
        ),
      }),
    )
    .optional(),
});

const onDocument = z.object({ document: z.string() });
const ids = z.array(z.string());
const linkEdits = contentSchema.pick({ links: true, removedLinks: true });
const position = z.int().min(0);
/** Never a path. */
const languageCode = z.string().regex(/^[a-z]{2,3}(_[a-z]+)*$/);

export const saveSchema = onDocument.extend({
  content: contentSchema,
  saveAs: z.boolean(),
  overwrite: z.boolean(),
}) satisfies z.ZodType<SaveRequest>;

const JOB_SCHEMAS: { [N in JobName]: z.ZodType<Params<N>> } = {
  structure: onDocument,
  pageLinks: onDocument.extend({ page: pageSchema }),
  namedDestinations: onDocument,
  generate: onDocument.extend({
    from: z.enum([...SOURCES, 'auto']),
    settings: settingsSchema,
    edits: linkEdits.optional(),
    draft: z.boolean().optional(),
  }),
  relinkContents: onDocument.extend({ settings: contentsSettingsSchema, edits: linkEdits }),
  linkContents: onDocument.extend({
    settings: contentsSettingsSchema,
    added: z.array(addedLinkSchema),
    removed: z.array(linkSchema).optional(),
  }),
  addSubheadings: onDocument.extend({
    outline: outlineSchema,
    under: ids.nullable(),
    settings: settingsSchema,
  }),
  outlineFromLinks: onDocument.extend({ links: z.array(linkSchema) }),
  outlineOfPdf: onDocument.extend({
    file: z.string(),
    password: z.string().optional(),
    offset: z.int().optional(),
  }),
  isScanned: onDocument,
  scanLanguage: onDocument,
  recognise: onDocument.extend({ page: pageSchema, area: rectSchema.optional() }),
  placeEntries: onDocument.extend({
    entries: z.array(
      z.object({
        title: z.string(),
        label: z.string().nullable(),
        depth: position.nullable(),
        page: pageSchema.optional(),
      }),
    ),
  }),
  check: onDocument.extend({ outline: outlineSchema, ids: ids.optional(), suspects: ids.optional() }),
  aimAtHeadings: onDocument.extend({ outline: outlineSchema, ids, offset: z.int() }),
};

export const JOB_NAMES = Object.keys(JOB_SCHEMAS) as JobName[];

export const REQUEST_SCHEMAS: { [N in RequestName]: z.ZodType<Params<N>> } = {
  ...JOB_SCHEMAS,
  start: z.object({}),
  open: z.object({ file: z.string(), password: z.string().optional() }),
  close: onDocument,
  readRange: onDocument.extend({ begin: position, end: position }),
  unlock: onDocument.extend({ password: z.string() }),
  relatedFile: onDocument.extend({ target: remoteTargetSchema }),
  keepRecovery: onDocument.extend({ content: contentSchema.nullable() }),
  recovered: onDocument,
  previewAssembly: z.object({ order: orderSchema, sheet: position.optional() }),
  setPreferences: preferencesSchema.partial(),
  setOcrLanguage: z.object({ file: z.string().nullable() }),
  setScanLanguage: onDocument.extend({ code: languageCode.nullable() }),
  installedLanguages: z.object({}),
  downloadLanguage: z.object({ code: languageCode }),
};

export const requestNameSchema = z.enum(Object.keys(REQUEST_SCHEMAS) as RequestName[]);
