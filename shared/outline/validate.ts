import * as z from 'zod';
import { DogearError } from '../errors';
import { checkLimits } from '../limits';
import { createItem, type Item, type ItemFields, type Outline } from './model';
import { firstIssue, itemFieldsSchema, type targetSchema } from './schema';
import { viewOf, type Target } from './target';

const nodeSchema = itemFieldsSchema.extend({
  id: z.string().optional(),
  children: z.array(z.unknown()).optional(),
});

/** Fills in the fit type and the operands that a written target may leave out. */
export function completeTarget(target: z.infer<typeof targetSchema>): Target {
  if (target.kind !== 'page' && target.kind !== 'named' && target.kind !== 'remote') return target;
  const { fit, left, bottom, right, top, zoom, ...rest } = target;
  if (rest.page === undefined) return rest as Target;
  const implied = (left ?? top ?? zoom ?? null) === null ? 'Fit' : 'XYZ';
  return { ...rest, ...viewOf({ fit: fit ?? implied, left, bottom, right, top, zoom }) };
}

export function completeFields({ target, color, ...rest }: z.infer<typeof itemFieldsSchema>): ItemFields {
  return { ...rest, ...(target && { target: completeTarget(target) }), ...(color && { color }) };
}

/** Checks untrusted items one at a time, so that neither depth nor number can exhaust the stack. */
export function parseItems(nodes: readonly unknown[], ids: 'keep' | 'new'): Outline {
  let count = 0;
  const parseLevel = (level: readonly unknown[], path: readonly number[]): Outline =>
    level.map((node, index): Item => {
      const here = [...path, index + 1];
      checkLimits(++count, here.length);
      const parsed = nodeSchema.safeParse(node);
      if (!parsed.success)
        throw new DogearError('invalid', `Item ${here.join('.')}: ${firstIssue(parsed.error)}.`);
      const { id, children = [], ...fields } = parsed.data;
      const item = createItem(completeFields(fields), parseLevel(children, here));
      return ids === 'keep' && id ? { ...item, id } : item;
    });
  return parseLevel(nodes, []);
}
