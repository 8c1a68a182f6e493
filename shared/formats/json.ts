import * as z from 'zod';
import { DogearError } from '../errors';
import type { ItemFields, Outline } from '../outline/model';
import { itemFieldsSchema } from '../outline/schema';
import { parseItems } from '../outline/validate';

const VERSION = 1;

export interface JsonItem extends Omit<ItemFields, 'origin'> {
  children: JsonItem[];
}

export interface OutlineJson {
  version: typeof VERSION;
  /** Why the outline as a whole is worth checking. */
  doubt?: string;
  items: JsonItem[];
}

function toJsonItems(outline: Outline): JsonItem[] {
  return outline.map(({ title, open, bold, italic, color, target, doubt, concern, kept, children }) => ({
    title,
    ...(children.length > 0 && { open: open ?? false }),
    ...(bold && { bold }),
    ...(italic && { italic }),
    ...(color && { color }),
    ...(target && { target }),
    ...(doubt && { doubt }),
    ...(doubt && concern && { concern }),
    ...(kept && { kept }),
    children: toJsonItems(children),
  }));
}

export function toJson(outline: Outline, doubt?: string): OutlineJson {
  return { version: VERSION, ...(doubt && { doubt }), items: toJsonItems(outline) };
}

const envelopeSchema = z.object({ version: z.unknown().optional(), items: z.array(z.unknown()) });

/** The outline in parsed Dogear JSON, with new ids. */
export function fromJson(value: unknown): Outline {
  const envelope = envelopeSchema.safeParse(value);
  if (!envelope.success)
    throw new DogearError('invalid', 'Dogear JSON needs an object with a list named "items".');
  const { version = VERSION, items } = envelope.data;
  if (version !== VERSION)
    throw new DogearError(
      'invalid',
      `The outline JSON has version ${JSON.stringify(version)}, and this Dogear reads version ${VERSION}.`,
    );
  return parseItems(items, 'new');
}

/** Published as resources/outline.schema.json. */
export function outlineJsonSchema(): object {
  const item: z.ZodType = itemFieldsSchema
    .omit({ origin: true })
    .extend({ children: z.lazy(() => z.array(item)).optional() })
    .meta({ id: 'item' });
  const outline = z.looseObject({
    version: z.literal(VERSION).optional(),
    doubt: z.string().optional(),
    items: z.array(item),
  });
  return z.toJSONSchema(outline.meta({ title: 'Dogear outline' }));
}
