import type { MenuItemConstructorOptions as Item } from 'electron';

/** Where a mnemonic may stand: at the start of a word by preference, and else at any letter or digit. */
function placesIn(label: string): number[] {
  const places = (pattern: RegExp): number[] => Array.from(label.matchAll(pattern), ({ index }) => index);
  return [...places(/(?<!&)\b[a-z\d]/gi), ...places(/(?<!&)[a-z\d]/gi)];
}

/** Gives each item of each menu a letter of its own for use with Alt, while letters last. */
export function withMnemonics(items: readonly Item[], reserved: readonly string[] = []): Item[] {
  const taken = new Set(reserved.map((letter) => letter.toLowerCase()));
  return items.map(({ label, submenu, ...item }) => {
    const letterAt = (place: number): string => label?.charAt(place).toLowerCase() ?? '';
    const place = placesIn(label ?? '').find((candidate) => !taken.has(letterAt(candidate)));
    if (place !== undefined) taken.add(letterAt(place));
    return {
      ...item,
      ...(label && { label: place === undefined ? label : `${label.slice(0, place)}&${label.slice(place)}` }),
      ...(Array.isArray(submenu) && { submenu: withMnemonics(submenu) }),
    };
  });
}
