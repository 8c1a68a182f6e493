import { DogearError } from './errors';

/** Far above real use. Beyond them Dogear refuses at once instead of running out of memory or stack. */
export const LIMITS = { fileBytes: 2 ** 30, streamBytes: 2 ** 27, items: 200_000, levels: 256 } as const;

export function checkLimits(items: number, levels: number): void {
  if (items > LIMITS.items)
    throw new DogearError(
      'limit',
      `The outline has more than ${LIMITS.items.toLocaleString('en')} items, which is Dogear's limit.`,
    );
  if (levels > LIMITS.levels)
    throw new DogearError(
      'limit',
      `The outline has more than ${LIMITS.levels} levels, which is Dogear's limit.`,
    );
}
