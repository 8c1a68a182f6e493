import * as z from 'zod';
import { pageSchema, rectSchema } from '../outline/schema';
import {
  DEFAULT_SETTINGS,
  INDENTATIONS,
  type ContentsSettings,
  type GenerateSettings,
  type SpecialTerm,
} from './settings';

const off = z.boolean().default(false);

export const termSchema = z.strictObject({
  term: z.string(),
  hasPageLabel: off,
  hideTerm: off,
  hasTrailer: off,
  hideTrailer: off,
  hasTextNumbering: off,
  linkToOwnPage: off,
}) satisfies z.ZodType<SpecialTerm>;

const { contents, headings } = DEFAULT_SETTINGS;
const pageRange = z
  .strictObject({ first: pageSchema, last: pageSchema })
  .refine(({ first, last }) => first <= last, 'the last page comes before the first');

/** Every setting has a default, so that presets stay valid as settings are added. */
export const contentsSettingsSchema = z.strictObject({
  pages: pageRange.nullable().default(contents.pages),
  boxes: z.array(rectSchema).readonly().default(contents.boxes),
  pageBoxes: z
    .array(z.strictObject({ page: pageSchema, boxes: z.array(rectSchema).readonly() }))
    .readonly()
    .default(contents.pageBoxes),
  indentation: z.enum(INDENTATIONS).default(contents.indentation),
  terms: z.array(termSchema).readonly().default(contents.terms),
  locate: z.boolean().default(contents.locate),
  smartLines: z.boolean().default(contents.smartLines),
  offset: z.int().nullable().default(contents.offset),
  titleItem: z.boolean().default(contents.titleItem),
  subheadings: z.boolean().default(contents.subheadings),
  linkInset: z.int().min(0).default(contents.linkInset),
}) satisfies z.ZodType<ContentsSettings>;

const level = z.int().min(1).nullable();

export const settingsSchema = z.strictObject({
  contents: contentsSettingsSchema.prefault({}),
  headings: z
    .strictObject({
      levels: z.record(z.string(), level).default(headings.levels),
      depth: level.default(headings.depth),
      pages: pageRange.nullable().default(headings.pages),
      examples: z
        .array(z.union([z.strictObject({ page: pageSchema, rect: rectSchema }), z.string()]))
        .readonly()
        .default(headings.examples),
    })
    .prefault({}),
}) satisfies z.ZodType<GenerateSettings>;
