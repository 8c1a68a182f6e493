import { fieldsOf, flatten } from '../outline/model';
import { pageOf, pageTarget } from '../outline/target';
import { type Format, type Line, refuse, toLines } from './format';
import { oneLine, readInteger } from './values';

const NAMED_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ENTITY = /&(?:#(\d{1,7})|#x([\da-fA-F]{1,6})|(amp|lt|gt|quot|apos));/g;

function escape(title: string): string {
  const named = (character: string): string | undefined =>
    Object.keys(NAMED_ENTITIES).find((name) => NAMED_ENTITIES[name] === character);
  return title.replace(
    /[&<>"']|[^ -~]|^ | $/gu,
    (character) => `&${named(character) ?? `#${character.codePointAt(0)}`};`,
  );
}

function unescape(title: string): string {
  return title.replace(ENTITY, (entity, decimal?: string, hex?: string, name?: string) => {
    const codePoint = hex ? parseInt(hex, 16) : Number(decimal);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : (NAMED_ENTITIES[name ?? ''] ?? entity);
  });
}

interface Bookmark {
  place: string;
  fields: Map<string, Line>;
}

function bookmarksIn(lines: readonly Line[]): Bookmark[] {
  const bookmarks: Bookmark[] = [];
  let lastField: Line | undefined;
  for (const { text, place } of lines) {
    const [, key, value = ''] = /^\s*([A-Za-z]+\d*(?=:)|[A-Za-z]+Begin$):?\s*(.*)/s.exec(text) ?? [];
    if (key === undefined) {
      // The UTF-8 dump puts what follows a line feed in a title on a line of its own.
      if (lastField && lastField === bookmarks.at(-1)?.fields.get('BookmarkTitle'))
        lastField.text += ` ${text}`;
      continue;
    }
    lastField = { text: value, place };
    if (!key.startsWith('Bookmark')) continue;
    // Older dumps have no BookmarkBegin, so a repeated key starts a record too.
    if (key === 'BookmarkBegin' || (bookmarks.at(-1)?.fields.has(key) ?? true))
      bookmarks.push({ place, fields: new Map() });
    bookmarks.at(-1)?.fields.set(key, lastField);
  }
  return bookmarks;
}

export const pdftk: Format = {
  extension: 'txt',
  recognises: ({ lines }) =>
    lines.some(({ text }) => /^\s*((Bookmark|Info)Begin$|BookmarkLevel:|NumberOfPages:)/.test(text)),

  read({ lines }) {
    const bookmarks = bookmarksIn(lines);
    // dump_data would have escaped an ampersand, so a bare one marks dump_data_utf8.
    const isRaw = bookmarks.some(({ fields }) =>
      fields.get('BookmarkTitle')?.text.replace(ENTITY, '').includes('&'),
    );
    const rows = bookmarks.map(({ place, fields }) => {
      const field = (key: string): Line => fields.get(key) ?? refuse(place, `the bookmark has no ${key}`);
      const [title, level, number] = [
        field('BookmarkTitle'),
        field('BookmarkLevel'),
        field('BookmarkPageNumber'),
      ];
      const page = readInteger(number.text, 'page', number.place);
      return {
        ...fieldsOf({
          title: isRaw ? title.text : unescape(title.text),
          target: page ? pageTarget(page) : undefined,
        }),
        depth: readInteger(level.text, 'level', level.place),
        place: number.place,
      };
    });
    return { rows };
  },

  write: (outline) =>
    toLines(
      flatten(outline).flatMap(({ item, depth }) => [
        'BookmarkBegin',
        `BookmarkTitle: ${escape(oneLine(item.title))}`,
        `BookmarkLevel: ${depth + 1}`,
        `BookmarkPageNumber: ${pageOf(item.target) ?? 0}`,
      ]),
    ),
};
