// Outlines written as "a(b c) d", where each item's id is its title.
import type { Item, Outline } from '../../../shared/outline/model';

export function sketch(text: string, fields: Record<string, Partial<Item>> = {}): Outline {
  const tokens = (text.match(/\w+|[()]/g) ?? []).reverse();
  const level = (): Item[] => {
    const items: Item[] = [];
    for (let id = tokens.pop(); id && id !== ')'; id = tokens.pop()) {
      const children = tokens.at(-1) === '(' && tokens.pop() ? level() : [];
      items.push({ id, title: id, children, ...fields[id] });
    }
    return items;
  };
  return level();
}

export const drawn = (outline: Outline): string =>
  outline.map(({ title, children }) => (children.length ? `${title}(${drawn(children)})` : title)).join(' ');

export const ids = (text: string) => new Set(text.split(' '));
