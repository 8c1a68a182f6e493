import type { Platform } from './contract/host';

/** The part of the DOM's KeyboardEvent that shortcuts are matched against. */
export interface KeyPress {
  key: string;
  code: string;
  ctrlKey: boolean;
  metaKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
}

const DOM_NAMES: Record<string, string> = {
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
  Space: ' ',
  Plus: '+',
};
const SIGNS: Record<string, string> = { Up: '↑', Down: '↓', Left: '←', Right: '→', Plus: '+' };
const MAC_SIGNS: Record<string, string> = {
  ...SIGNS,
  Ctrl: '⌃',
  Alt: '⌥',
  Shift: '⇧',
  Cmd: '⌘',
  Enter: '↩',
  Tab: '⇥',
  Backspace: '⌫',
  Delete: '⌦',
};
const MODIFIER_ORDER = ['Ctrl', 'Alt', 'Shift', 'Cmd'];

function parse(accelerator: string, platform: Platform): { modifiers: string[]; key: string } {
  const parts = accelerator.replace('CmdOrCtrl', platform === 'mac' ? 'Cmd' : 'Ctrl').split('+');
  return { modifiers: MODIFIER_ORDER.filter((name) => parts.includes(name)), key: parts.at(-1) ?? '' };
}

/** Non-Latin layouts, and Option on a Mac, type other characters: then the key's place decides. */
function keyOf({ key, code }: KeyPress): string {
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return (place && /[^ -~]|^Dead$/.test(key) ? place : key).toLowerCase();
}

export function isPressed(accelerator: string, press: KeyPress, platform: Platform): boolean {
  const { modifiers, key } = parse(accelerator, platform);
  const wanted = (DOM_NAMES[key] ?? key).toLowerCase();
  // Which digits and signs need Shift depends on the layout.
  const anyShift = /^[^a-z ]$/.test(wanted);
  return (
    keyOf(press) === wanted &&
    press.ctrlKey === modifiers.includes('Ctrl') &&
    press.metaKey === modifiers.includes('Cmd') &&
    press.altKey === modifiers.includes('Alt') &&
    (anyShift || press.shiftKey === modifiers.includes('Shift'))
  );
}

/** "Ctrl+Shift+S", or "⇧⌘S" on a Mac. */
export function describeKeys(accelerator: string, platform: Platform): string {
  const { modifiers, key } = parse(accelerator, platform);
  const [signs, joint] = platform === 'mac' ? [MAC_SIGNS, ''] : [SIGNS, '+'];
  return [...modifiers, key].map((name) => signs[name] ?? name).join(joint);
}
