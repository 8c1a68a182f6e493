/** Far above real use. Beyond them Dogear refuses at once instead of running out of memory or stack. */
export const LIMITS = { fileBytes: 2 ** 30, items: 200_000, levels: 256 } as const;
