import MarkdownIt, { type Token } from 'markdown-it';
import { checkLimits, LIMITS } from '../limits';
import { flatten, type Item } from '../outline/model';
import { pageOf } from '../outline/target';
import { count } from '../statistics';
import { checkLines, type Format, type Line, refuse, type Source, toLines } from './format';
import { linkedReading, type LinkedLine } from './page-links';
import { endingsOf, SPACE, WIDE } from './typed/endings';
import { isContentsHead, offsetOf } from './typed/headers';
import { bareTitle, namedLines } from './values';

const HEADING = /^ {0,3}#{1,6}[ \t]/;
const BULLET = /^\s*[-*+][ \t]+/;
const NUMBER = /^\s*(?:[-*+][ \t]+)?(\d{1,9}[.)])[ \t]+/;
const LINK = /\]\(<?[^\s()]*#[^\s()]/;
const SENTENCE = /[.:!?。：]$|.{80}/;
const PAGE_ALONE = /^[\s\p{P}]*(?:p[a-z]*\.? ?)?\d+\p{P}*$/iu;
const FRONT_MATTER = /^---\n[^]*?\n---(?=\n)/;
/** Lists and paragraphs lie below the deepest heading. */
const BELOW_HEADINGS = 7;

let parser: ReturnType<typeof createParser> | undefined;

function createParser(): InstanceType<typeof MarkdownIt> {
  // A list and its item take a level each. With `html` off, a tag in a title stays text.
  const created = new MarkdownIt('commonmark', { html: false, maxNesting: 2 * LIMITS.levels + 8 });
  // Addresses are only read, so they need not be made safe for a web page.
  created.normalizeLink = (address) => address;
  created.validateLink = () => true;
  return created;
}

type Content = Pick<LinkedLine, 'text' | 'address'> & { bold?: boolean; italic?: boolean };

/** The plain text of one line. It is bold or italic if all its letters are. */
function contentOf(tokens: readonly Token[]): Content {
  const open = { strong: 0, em: 0, link: 0 };
  const pieces: { text: string; strong: number; em: number; link: number }[] = [];
  let address: string | undefined;
  for (const token of tokens) {
    const [kind] = token.type.split('_');
    if (kind === 'strong' || kind === 'em' || kind === 'link') open[kind] += token.nesting;
    else if (kind !== 'image') pieces.push({ text: token.content, ...open });
    if (token.type === 'link_open') address ??= String(token.attrGet('href') ?? '');
  }
  // "[Tides](#page=9) ..... 9" shows its number twice, and "Tides [p. 9](#page=9)" links the number alone.
  const whole = pieces.map(({ text }) => text).join('');
  const linked = pieces.flatMap(({ text, link }) => (link ? text : [])).join('');
  const showsPage =
    address?.includes('page=') && (!whole.trimEnd().endsWith(linked) || PAGE_ALONE.test(linked));
  const text = (showsPage && linked !== whole && endingsOf(whole)[0]?.title) || whole;
  const worded = pieces.filter((piece) => piece.text.trim() && text.includes(piece.text.trim()));
  if (worded.length > 1 && PAGE_ALONE.test(worded.at(-1)?.text ?? '')) worded.pop();
  const all = (style: 'strong' | 'em'): boolean => worded.length > 0 && worded.every((piece) => piece[style]);
  return {
    text: text.trim(),
    address,
    ...(all('strong') && { bold: true }),
    ...(all('em') && { italic: true }),
  };
}

interface TextLine extends Line, Content {
  raw: string;
  /** From 1; undefined in a list or a paragraph. */
  heading: number | undefined;
  /** It goes on from the line above, in one paragraph. */
  continues: boolean;
}

/** The lines that hold text. People break lines where Markdown would not, so each is taken by itself. */
function textLines(source: Source): TextLine[] {
  const raws = source.text.replace(FRONT_MATTER, (all) => all.replace(/.+/g, '')).split('\n');
  const margin = source.lines.reduce((least, { text }) => Math.min(least, text.search(/\S/)), Infinity);
  const markdown = (parser ??= createParser());
  const references = {};
  const tokens: Token[] = [];
  markdown.block.parse(raws.map((raw) => raw.slice(margin)).join('\n'), markdown, references, tokens);
  checkLimits(
    count(tokens, ({ type }) => type === 'inline'),
    1,
  );
  return tokens.flatMap(({ type, map, content }, index): TextLine[] => {
    const [start = 0] = map ?? [];
    if (type === 'fence') refuse(`Line ${start + 1}`, 'a block of code is no part of an outline');
    if (type !== 'inline' && type !== 'code_block') return [];
    const opener = tokens[index - 1];
    const heading = opener?.type === 'heading_open' ? Number(opener.tag.slice(1)) : undefined;
    return content.split('\n').flatMap((piece, nth) => {
      if (!piece.trim() || /^\s*<!--.*-->$/.test(piece)) return [];
      const raw = raws[start + nth] ?? '';
      // A list that is indented too far counts as text or as code, and still has its markers.
      const bare = heading
        ? piece
        : piece
            .replace(BULLET, '')
            .replace(NUMBER.test(raw) && (nth > 0 || type !== 'inline') ? NUMBER : /^/, '');
      const own = contentOf(markdown.parseInline(bare.trim(), references)[0]?.children ?? []);
      return { ...own, raw, heading, continues: nth > 0, place: `Line ${start + nth + 1}` };
    });
  });
}

const isListed = (raw = ''): boolean => BULLET.test(raw) || NUMBER.test(raw);

const hasPage = ({ text }: Line): boolean =>
  endingsOf(text).some(({ separator }) => [WIDE, SPACE, ','].includes(separator));

function toItem({ raw, heading, continues, ...line }: TextLine): LinkedLine {
  // Before a link, a number is the list's own. Before plain text it is the chapter's.
  const number = line.address === undefined || BULLET.test(raw) ? NUMBER.exec(raw)?.[1] : undefined;
  const indent = raw.slice(0, raw.search(/\S/)).replaceAll('\t', '    ').length;
  return {
    ...line,
    text: number ? `${number} ${line.text}` : line.text,
    depth: heading ?? BELOW_HEADINGS + indent + (isListed(raw) ? 0.5 : 0),
  };
}

function itemsOf(source: Source): { items: LinkedLine[]; passed: Line[] } {
  const lines = textLines(source);
  const items: LinkedLine[] = [];
  const passed: Line[] = [];
  let offset: number | undefined;
  for (const [index, line] of lines.entries()) {
    const isLoose = !isListed(line.raw) && line.address === undefined;
    const isPlain = isLoose && !line.heading;
    const set = isPlain ? offsetOf(line) : undefined;
    const above = items.at(-1);
    const headsList = isListed(lines[index + 1]?.raw) && !SENTENCE.test(line.text);
    if (set !== undefined) offset = set;
    else if (isPlain && line.continues && /^\s/.test(line.raw) && above && !above.address && !hasPage(above))
      above.text += ` ${line.text}`;
    else if (isPlain && !line.bold && !headsList && !hasPage(line)) passed.push(line);
    else if (above || !isLoose || !isContentsHead(line.text)) items.push({ ...toItem(line), offset });
  }
  return { items, passed };
}

function writeItem({ title, target, bold, italic }: Item, hasLinks: boolean): string {
  const plain = bareTitle(title);
  const stars = '*'.repeat((bold ? 2 : 0) + (italic ? 1 : 0));
  const text = stars + plain.replace(/[\\`*_[\]<&~]/g, '\\$&') + stars;
  if (target?.kind === 'uri') return `[${text}](<${bareTitle(target.uri).replace(/[\\<>&]/g, '\\$&')}>)`;
  const page = pageOf(target);
  if (page !== null) return `[${text}](#page=${page})`;
  // An empty link keeps a title from being read as anything else.
  return hasLinks && /^\p{L}[\p{L} ]*$/u.test(plain) && endingsOf(plain).length === 0 ? text : `[${text}]()`;
}

/** Typed text has comments that look like headings, and dashes that look like a list. */
function isMarkdown(source: Source): boolean {
  const lines = source.lines.filter((line) => !/^d=|^\+\d/.test(line.text));
  const isMarked = ({ text }: Line): boolean => HEADING.test(text) || BULLET.test(text) || LINK.test(text);
  const bodyStart = lines.findIndex(({ text }) => !text.startsWith('#'));
  const body = bodyStart < 0 ? lines : lines.slice(bodyStart);
  if (body.some(({ text }) => /^#{2,6} \S/.test(text))) return true;
  const hasHeadings = lines.some(({ text }) => HEADING.test(text));
  if (!hasHeadings && body.some((line) => /^\p{L}/u.test(line.text) && !isMarked(line) && hasPage(line)))
    return false;
  return body.some(isMarked) && count(lines, isMarked) * 2 > lines.length;
}

export const markdown: Format = {
  extension: 'md',
  recognises: isMarkdown,

  read(source, options) {
    checkLines(source);
    const { items, passed } = itemsOf(source);
    const doubt = passed.length > 0 ? `${namedLines(passed)} passed over as prose` : undefined;
    return { ...linkedReading(items, options), doubt };
  },

  write(outline) {
    const visits = flatten(outline);
    const hasLinks = visits.some(({ item }) => pageOf(item.target));
    return toLines(visits.map(({ item, depth }) => `${'  '.repeat(depth)}- ${writeItem(item, hasLinks)}`));
  },
};
