import { DogearError } from '../errors';
import { refuse } from './format';

/** Both runtimes have it, but this folder has the types of neither. */
declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => { decode(bytes?: Uint8Array, options?: { stream: boolean }): string };

const REPLACEMENT = '\ufffd';
/** A legacy encoding is taken only if its text is this plausible, and this far ahead of the others. */
const LEAST_PLAUSIBILITY = 0.6;
const LEAST_LEAD = 0.15;
const SAMPLE_LENGTH = 20_000;

const BYTE_ORDER_MARKS = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const;

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  let decoder;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new DogearError(
      'invalid',
      `"${encoding}" is not a known encoding; try utf-8, windows-1252, gbk or shift_jis.`,
    );
  }
  // Unless it streams, Node 20 decodes Windows-1252 as Latin-1 and loses dashes and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Without a mark, UTF-16 shows in the zero bytes of its digits, spaces and line ends. */
function unicodeEncodingOf(bytes: Uint8Array): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  const start = bytes.subarray(0, SAMPLE_LENGTH);
  const zeros = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if ((zeros(0) + zeros(1)) * 20 <= start.length) return undefined;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

/** How much a run of characters beyond ASCII looks like writing, from 0 to 1 for each character. */
type Judge = (run: string, touchesLatin: boolean) => number;

const judgeWestern: Judge = (run, touchesLatin) => {
  const letters = run.replace(/[\u00a0§©®°·«»¿¡€£¥×±²³½ªºµ™•…–—‘’“”„]/g, '');
  // UTF-8 shows as "Ã©", and the lead bytes of Shift-JIS as dashes and quotes.
  const isMisread = /[ÂÃ][\u00a0-¿]|â€|[–—‘’“”•].[–—‘’“”•]/.test(run);
  const longest = touchesLatin ? 3 : run.length === 1 ? 1 : 0;
  return !isMisread && letters.length <= longest && /^[À-ÿŒœŠšŽž]*$/.test(letters) ? run.length : 0;
};

/** Both standards put their punctuation, kana and frequent ideographs under a few lead bytes. */
function eastAsianJudge(encoding: string, leads: [number, number][], firstTrail: number): Judge {
  const common = new Set<string>();
  for (const [first, last] of leads)
    for (let lead = first; lead <= last; lead++) {
      const pairs = Array.from({ length: 0xff - firstTrail }, (_, index) => [lead, firstTrail + index, 0x20]);
      for (const character of decodeAs(Uint8Array.from(pairs.flat()), encoding)) common.add(character);
    }
  const worth = (character: string): number =>
    common.has(character) ? 1 : /\p{sc=Han}/u.test(character) ? 0.5 : 0;
  // An accent or a curly quote, together with the letter after it, also decodes as one ideograph.
  return (run, touchesLatin) =>
    Array.from(run).reduce((sum, character) => sum + worth(character), 0) *
    (run.length === 1 && touchesLatin ? 0.3 : 1);
}

function plausibility(text: string, judge: Judge): number {
  if (text.includes(REPLACEMENT)) return 0;
  let [score, length] = [0, 0];
  for (const { 0: run, index } of text.matchAll(/\P{ASCII}+/gu)) {
    score += judge(run, /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length)));
    length += run.length;
    if (length > SAMPLE_LENGTH) break;
  }
  return score / length;
}

/** Scripts whose legacy encodings also decode as Chinese. They are not detected, but they cause doubt. */
function mayBeAnother(bytes: Uint8Array): boolean {
  const isCyrillicWord: Judge = (run) => (/^«?([А-ЯЁ]?[а-яё]+|[А-ЯЁ]+)»?$/.test(run) ? run.length : 0);
  const isHangul: Judge = (run) => (/^[가-힣]+$/.test(run) ? run.length : 0);
  const [cyrillic, korean] = [decodeAs(bytes, 'windows-1251'), decodeAs(bytes, 'euc-kr')];
  return (
    (/[А-ЯЁ][а-яё]{3}/.test(cyrillic) && plausibility(cyrillic, isCyrillicWord) > 0.95) ||
    (/[가-힣] [가-힣]/.test(korean) && plausibility(korean, isHangul) > 0.95)
  );
}

let judges: Record<string, Judge> | undefined;

function decodeLegacy(bytes: Uint8Array): string | undefined {
  judges ??= {
    'windows-1252': judgeWestern,
    gb18030: eastAsianJudge(
      'gb18030',
      [
        [0xa1, 0xa3],
        [0xb0, 0xd7],
      ],
      0xa1,
    ),
    shift_jis: eastAsianJudge(
      'shift_jis',
      [
        [0x81, 0x83],
        [0x87, 0x98],
      ],
      0x40,
    ),
  };
  const [best, second] = Object.entries(judges)
    .map(([encoding, judge]) => {
      const text = decodeAs(bytes, encoding);
      return { text, score: plausibility(text, judge) };
    })
    .sort((a, b) => b.score - a.score);
  if (!best || !second || mayBeAnother(bytes)) return undefined;
  return best.score >= LEAST_PLAUSIBILITY && best.score - second.score >= LEAST_LEAD ? best.text : undefined;
}

function firstBadLine(text: string): string {
  return `Line ${text.slice(0, text.indexOf(REPLACEMENT)).split(/\r\n?|\n/).length}`;
}

/** The text of a file, in the encoding that is given, marked or clearly the most plausible. */
export function decode(bytes: Uint8Array, given?: string): string {
  const encoding = given ?? unicodeEncodingOf(bytes);
  const text = decodeAs(bytes, encoding ?? 'utf-8');
  if (text.startsWith('%PDF-') || text.startsWith('PK\x03\x04') || /\0[^\0]/.test(text))
    throw new DogearError('invalid', 'This is not a text file in UTF-8, UTF-16 or a legacy encoding.');
  if (isIntact(bytes, encoding ?? 'utf-8')) return text.replaceAll('\0', '');
  if (encoding) refuse(firstBadLine(text), `the text is not valid ${encoding}`);
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(text.slice(0, 200))?.[1];
  if (declared) return decode(bytes, declared);
  return (
    decodeLegacy(bytes) ??
    refuse(firstBadLine(text), 'the encoding is unclear; name it, or save the file as UTF-8')
  );
}

function isIntact(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
