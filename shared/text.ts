export const RIGHT_TO_LEFT = /[\u0590-\u065f\u066e-\u06ef\u06fa-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Scripts that put no spaces between words. */
export const UNSPACED = /[\u0e00-\u0eff\u2e80-\u30ff\u3400-\u9fff\uf900-\ufaff\uff01-\uff60]/;
/** V8 leaves its compiled code to look a character up in so large a class, so the usual ones come first. */
export const LETTER = /[A-Za-z]|\p{L}/u;

const NOT_ASCII = /[^ -~\t]/;
const MAY_BE_UNTIDY = /[^ -~]|^ | $| {2}/;
const PRESENTATION_FORMS = /[\ufb00-\ufdff\ufe70-\ufefc\u2f00-\u2fdf]/g;
const UNPRINTABLE = /[\p{Cc}\ufffd\u200b\ufeff]/gu;
const DIGIT_ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];
const OTHER_DIGITS = /[\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\u09e6-\u09ef\u0e50-\u0e59\uff10-\uff19]/g;

/** Full-width, Arabic and Indic digits as ASCII, and likewise the dot and dash between them. Keeps the length. */
export function plainDigits(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  return text
    .replace(OTHER_DIGITS, (digit) => {
      const code = digit.charCodeAt(0);
      return String(code - (DIGIT_ZEROS.findLast((zero) => zero <= code) ?? 0));
    })
    .replaceAll('．', '.')
    .replace(/[－‐‑−]/g, '-');
}

/** The letters and digits of a text, without case or accents. Two spellings of a title have the same key. */
export function keyOf(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().replace(/[^a-z\d]+/g, '');
  return plainDigits(text)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{Ll}\p{Lo}\p{N}]+/gu, '')
    .replaceAll('ß', 'ss')
    .replaceAll('ς', 'σ')
    .replaceAll('ı', 'i');
}

/** Text as it should stand in a title: single spaces, no ligatures, composed accents. */
export function tidy(text: string): string {
  if (!MAY_BE_UNTIDY.test(text)) return text;
  return text
    .replace(PRESENTATION_FORMS, (form) => form.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replace(/(?<=^| )\u0300 ?/g, '`')
    .replace(/\u00ad(?!$)/g, '')
    .replace(UNPRINTABLE, '')
    .normalize('NFC')
    .trim();
}

/** Words after which a hyphen is left hanging on purpose, as in "pre- and post-war". */
const CONJUNCTION = /^(?:and|or|und|oder|bzw|en|og|och|ja)\b/;

/** Joins the lines of a wrapped title, and the halves of a word that was broken between them. */
export function joinWrapped(lines: readonly string[]): string {
  return lines.map(tidy).reduce((title, line) => {
    if (!title) return line;
    if (title.endsWith('\u00ad')) return title.slice(0, -1) + line;
    if (/\S[-‐]$/.test(title) && !CONJUNCTION.test(line)) {
      const broken = /\p{Ll}.$/u.test(title)
        ? /^\p{Ll}/u.test(line)
        : /\p{Lu}{2}.\p{Lu}{2}/u.test(title.slice(-3) + line.slice(0, 2));
      return (broken ? title.slice(0, -1) : title) + line;
    }
    const unspaced =
      UNSPACED.test(title.slice(-1)) && UNSPACED.test(line.charAt(0)) && !/^第.{1,4}$/.test(title);
    return unspaced || /\S[/—]$/.test(title) ? title + line : `${title} ${line}`;
  }, '');
}

/** Puts back a hyphen that was lost at the end of a line, where another spelling of the title has it inside one. */
export function restoreHyphens(title: string, spelling: string): string {
  return Array.from(
    spelling.matchAll(/(?<!\p{L})(?=(\p{L}+[-‐]\p{L}+))/gu),
    ([, compound = '']) => compound,
  ).reduce(
    (text, compound) =>
      text.includes(compound) ? text : text.replace(compound.replace(/[-‐]/, ''), compound),
    title,
  );
}

/**
 * How well `text` begins with `key`: the likeness from 0 to 1 of its closest beginning, by edit distance,
 * and that beginning's length. Gives up with 0 once the likeness is sure to be under `least`.
 */
export function beginsLike(text: string, key: string, least: number): { likeness: number; length: number } {
  const allowed = Math.floor(key.length * (1 - least));
  const width = Math.min(text.length, key.length + allowed);
  const row = Array.from({ length: width + 1 }, (_, column) => column);
  for (let at = 1; at <= key.length; at++) {
    let diagonal = at - 1;
    let left = (row[0] = at);
    let lowest = at;
    for (let column = 1; column <= width; column++) {
      const above = row[column] ?? 0;
      const change = key.charCodeAt(at - 1) === text.charCodeAt(column - 1) ? 0 : 1;
      left = row[column] = Math.min(above + 1, left + 1, diagonal + change);
      diagonal = above;
      lowest = Math.min(lowest, left);
    }
    if (lowest > allowed) return { likeness: 0, length: 0 };
  }
  const distance = Math.min(...row);
  return { likeness: 1 - distance / (key.length || 1), length: row.lastIndexOf(distance) };
}
