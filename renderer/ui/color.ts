import type { Color } from '../../shared/outline/model';

export function toHex(color: Color): string {
  const byte = (part: number): string =>
    Math.round(Math.max(0, Math.min(1, part)) * 255)
      .toString(16)
      .padStart(2, '0');
  return `#${color.map(byte).join('')}`;
}

export function fromHex(hex: string): Color {
  const part = (start: number): number =>
    Math.round((parseInt(hex.slice(start, start + 2), 16) / 255) * 1000) / 1000;
  return [part(1), part(3), part(5)];
}
