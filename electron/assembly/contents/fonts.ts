// Finds the fonts that can set a text.
import { readdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { create, type Font } from 'fontkit';
import { DogearError } from '../../../shared/errors';
import type { JobControl } from '../../../shared/progress';
import { readSnapshot } from '../../documents/disk';
import { PLATFORM } from '../../installation';
import { attempt } from '../../pdf/file/parser';

/** Each character is set in the first of the fonts that has it. */
export interface Family {
  regular: readonly Font[];
  bold: readonly Font[];
}

const FONT_FILE = /\.(?:[ot]tf|[ot]tc)$/i;
/** Text faces by the names of their files, the best first. Any other font is tried after these. */
const PREFERRED = [
  /^(?:pala|palatino|P052-Roman|texgyrepagella-regular)\./i,
  /^(?:times(?: new roman)?|LiberationSerif-Regular|NotoSerif-Regular|NimbusRoman-Regular)\./i,
  /^(?:DejaVuSerif|FreeSerif|cambria)\./i,
  /^(?:NotoSerifCJK.*|SourceHanSerif.*)-Regular|^(?:songti|simsun|msmincho|batang)\./i,
  /^(?:NotoSansCJK.*|SourceHanSans.*)-Regular|^(?:msyh|malgun|PingFang|AppleSDGothicNeo|Hiragino.*|wqy-.*)\./i,
  /^(?:DejaVuSans|arial(?: unicode)?|segoeui)\.|^Noto(?:Serif|Naskh).*-Regular/i,
  /regular/i,
];
/** It shows a box for every character. */
const LAST_RESORT = /^LastResort/i;
const INVISIBLE = /[\s\p{Default_Ignorable_Code_Point}]/u;

export function systemFontFolders(): string[] {
  const { SystemRoot = 'C:\\Windows', LOCALAPPDATA = '', XDG_DATA_HOME, XDG_DATA_DIRS } = process.env;
  if (PLATFORM === 'windows')
    return [join(SystemRoot, 'Fonts'), join(LOCALAPPDATA, 'Microsoft', 'Windows', 'Fonts')];
  if (PLATFORM === 'mac')
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library', 'Fonts')];
  const data = [
    ...(XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':'),
    XDG_DATA_HOME || join(homedir(), '.local', 'share'),
  ];
  return [...data.map((folder) => join(folder, 'fonts')), join(homedir(), '.fonts')];
}

async function fontFilesIn(folders: readonly string[]): Promise<string[]> {
  const lists = await Promise.all(
    folders.map(async (folder) =>
      (await readdir(folder, { recursive: true }).catch(() => [])).map((path) => join(folder, path)),
    ),
  );
  const rank = (path: string): number => PREFERRED.findIndex((pattern) => pattern.test(basename(path))) >>> 0;
  return lists
    .flat()
    .filter((path) => FONT_FILE.test(path) && !LAST_RESORT.test(basename(path)))
    .sort()
    .sort((a, b) => rank(a) - rank(b));
}

/** Why a font cannot go into a PDF, if it cannot. */
function objectionTo(font: Font): string | undefined {
  const { noEmbedding, bitmapOnly, noSubsetting, viewOnly, editable } = font['OS/2']?.fsType ?? {};
  if ((noEmbedding && !viewOnly && !editable) || bitmapOnly || noSubsetting)
    return 'its licence forbids embedding a subset';
  return attempt(
    () => ['TTF', 'CFF', 'WOFF2'].includes(font.getGlyph(0).type) && font.createSubset().encode(),
  )
    ? undefined
    : 'its glyphs are of a kind that cannot be embedded';
}

async function fontsIn(path: string): Promise<Font[]> {
  const { bytes } = await readSnapshot(path, basename(path));
  const file = attempt(() => create(Buffer.from(bytes)));
  return attempt(() => (file && 'fonts' in file ? file.fonts : file ? [file] : [])) ?? [];
}

const weightOf = (font: Font): number => font['OS/2']?.usWeightClass ?? 400;

export const hasCharacter = (font: Font, character: string): boolean =>
  attempt(() => font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) ?? false;

/** Upright faces of ordinary weight first. A collection for East Asia has one for each country's forms. */
function inOrderFor(text: string, fonts: readonly Font[]): Font[] {
  const region = /[\u3040-\u30ff]/.test(text) ? /jp/i : /[\uac00-\ud7af]/.test(text) ? /kr/i : /sc/i;
  const cost = (font: Font): number =>
    attempt(
      () =>
        Math.abs(weightOf(font) - 400) +
        (font.italicAngle ? 500 : 0) +
        Number(!region.test(font.postscriptName ?? '')),
    ) ?? Infinity;
  return fonts.toSorted((a, b) => cost(a) - cost(b));
}

/** The bold of a font is in the same file, or in one whose name starts alike. */
async function boldOf(font: Font, path: string, paths: readonly string[]): Promise<Font | undefined> {
  const stem = path.replace(/(?:[- ]?(?:Regular|Roman|Book))?\.\w+$/i, '');
  const isBoldName = (other: string): boolean =>
    other.startsWith(stem) && /^(?: ?Roman)?[- ]?(?:bold|bd|b)\.\w+$/i.test(other.slice(stem.length));
  for (const other of [path, ...paths.filter(isBoldName)]) {
    const bold = (await fontsIn(other).catch(() => [])).find((one) =>
      attempt(
        () =>
          one.familyName === font.familyName &&
          weightOf(one) === 700 &&
          !one.italicAngle &&
          !objectionTo(one),
      ),
    );
    if (bold) return bold;
  }
  return undefined;
}

function lacking(character: string, where: string): DogearError {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return new DogearError(
    'font',
    `${where} the character "${character}" (U+${code}); choose a font file that has it.`,
  );
}

const charactersOf = (text: string): string[] =>
  [...new Set(text)].filter((character) => !INVISIBLE.test(character));

export async function givenFamily(path: string, text: string): Promise<Family> {
  const fonts = inOrderFor(text, await fontsIn(path));
  const missingIn = (font: Font): string | undefined =>
    charactersOf(text).find((character) => !hasCharacter(font, character));
  const font = fonts.find((one) => !missingIn(one)) ?? fonts[0];
  const objection = font ? attempt(() => objectionTo(font)) : 'it is not a TrueType or OpenType font';
  if (!font || objection) throw new DogearError('invalid', `${basename(path)} cannot be used: ${objection}.`);
  const missing = missingIn(font);
  if (missing) throw lacking(missing, `${basename(path)} lacks`);
  return { regular: [font], bold: [font] };
}

/** One font for the whole text if there is one, and else the best that together have it all. */
export async function systemFamily(
  folders: readonly string[],
  text: string,
  { signal }: JobControl,
): Promise<Family> {
  const [paths, wanted] = [await fontFilesIn(folders), charactersOf(text)];
  let chosen: { font: Font; path: string }[] = [];
  let missing = wanted;
  search: for (const path of paths) {
    signal?.throwIfAborted();
    const isPreferred = PREFERRED.slice(0, -1).some((pattern) => pattern.test(basename(path)));
    if (missing.length === 0 && !isPreferred) break;
    for (const font of inOrderFor(text, await fontsIn(path).catch(() => []))) {
      const hasAll =
        (isPreferred || chosen.length === 0) && wanted.every((character) => hasCharacter(font, character));
      const left = missing.filter((character) => !hasCharacter(font, character));
      if ((!hasAll && left.length === missing.length) || attempt(() => objectionTo(font) ?? '') !== '')
        continue;
      [chosen, missing] = [[...(hasAll ? [] : chosen), { font, path }], left];
      if (hasAll) break search;
    }
  }
  if (missing[0]) throw lacking(missing[0], 'No font on this computer has');
  const regular = chosen.map(({ font }) => font);
  const bolds = await Promise.all(
    chosen.map(async ({ font, path }) => (await boldOf(font, path, paths)) ?? font),
  );
  return { regular, bold: [...bolds, ...regular] };
}
