import * as z from 'zod';
import type { Content } from '../document';
import { DogearError } from '../errors';
import { LABEL_STYLES } from '../labels';
import type { PageTarget } from '../outline/target';
import { firstIssue, pageSchema, pageTargetSchema, rectSchema, targetSchema } from '../outline/schema';
import { completeTarget, parseItems } from '../outline/validate';

export const outlineSchema = z.array(z.unknown()).transform((items) => parseItems(items, 'keep'));
export const linkSchema = z.object({
  page: pageSchema,
  rect: rectSchema,
  target: targetSchema.transform(completeTarget),
});
export const addedLinkSchema = linkSchema.extend({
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
  outline: outlineSchema,
  labels: labelsSchema,
  links: z.array(addedLinkSchema),
  removedLinks: z.array(linkSchema).optional(),
  showOutline: z.boolean(),
}) satisfies z.ZodType<Content>;

/** `what` begins the sentence that says why the value is refused. */
export function validate<T>(schema: z.ZodType<T>, value: unknown, what = 'Malformed request'): T {
  const parsed = schema.safeParse(value);
  if (!parsed.success) throw new DogearError('invalid', `${what}: ${firstIssue(parsed.error)}.`);
  return parsed.data;
}
