/** The value that all the things share; null when they differ. */
export function common<Thing, Value>(things: readonly Thing[], pick: (thing: Thing) => Value): Value | null {
  const values = new Set(things.map(pick));
  const [first = null] = values;
  return values.size === 1 ? first : null;
}

/** A text field's value and placeholder for what `common` gave. */
export function shown(value: string | null, placeholder = ''): { value: string; placeholder: string } {
  return { value: value ?? '', placeholder: value === null ? 'Mixed' : placeholder };
}

/** Takes a decimal comma and full-width digits too. NaN for anything but a number. */
export function parseNumber(text: string): number {
  const plain = text.normalize('NFKC').trim().replace(',', '.').replace('−', '-');
  return /^[+-]?(?:\d{1,9}\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}
