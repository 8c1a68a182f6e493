// Decides which styles are those of headings, from how all their members behave.
import { frameSize } from '../../text/frame';
import { count, median } from '../../../shared/statistics';
import { keyOf } from '../../../shared/text';
import { SET_OFF } from './candidates';
import { describe, isLarge, isPlain, prominence } from './look';
import type { Norm } from './norm';
import type { Numbered } from './sequence';
import type { Style } from './styles';

/** In lines. Numbers that come closer than this are those of a list. */
const SHORTEST_SECTION = 5;
const SHORTEST_DOTTED = 3;
/** Sections this long need not start with text: they may be figures or tables. */
const LONG_SECTION = 12;
/** With this many headings such as "2.1", the numbers carry the structure. */
const LEAST_DOTTED = 4;
/** With this many sizes of headings, each common to so many pages, lines in the size of the text are labels. */
const LARGE_SIZES = 3;
const COMMON = 10;
/** In sizes of the running text. */
const DISPLAY_SIZE = 1.25;
const DISPLAY_SIZE_ON_SCAN = 1.4;
const WIDE_SPACE = 2;
const IN_LINE = 3;

// Shares of a style's members.
const HALF = 0.5;
const MOST = 0.6;
const NEARLY_ALL = 0.75;

function share({ members }: Style, test: (member: Numbered) => unknown): number {
  return count(members, test) / members.length;
}

/** It has text under it, or opens a page as a part does. */
function leads({ leadsToText, above }: Numbered): boolean {
  return leadsToText || above === Infinity;
}

/** A heading stands closer to its own text than to the text before it. */
function isAttached({ above, below }: Numbered): boolean {
  return above >= 2 * SET_OFF && above >= below - SET_OFF;
}

function isDotted({ scheme }: Style): boolean {
  return scheme?.startsWith('1.') ?? false;
}

function sectionLength({ members }: Style): number {
  return (
    median(members.slice(1).map(({ position }, index) => position - (members[index]?.position ?? 0))) ??
    Infinity
  );
}

/** Unlike "Example 3" or "See also". Large titles may differ only in their numbers, as dates do. */
function isVaried({ members, look }: Style, norm: Norm): boolean {
  const keys = members.map(({ title }) =>
    isLarge(look, norm) ? keyOf(title) : keyOf(title).replace(/\d/g, ''),
  );
  return new Set(keys).size > members.length / 4;
}

/** Flush with the text, centred, or where others of its style are too. The words of a diagram are none of these. */
function isInPlace({ boxes: [box], frame, page }: Numbered, { members }: Style, norm: Norm): boolean {
  if (!box) return false;
  const near = (a: number, b: number): boolean => Math.abs(a - b) < IN_LINE * norm.size;
  const middle = (box.left + box.right) / 2;
  return (
    near(middle, frameSize(frame).width / 2) ||
    norm.measures.some(
      ({ left, right }) => near(box.left, left) || near(box.right, right) || near(middle, (left + right) / 2),
    ) ||
    norm.measures.every(({ left }) => box.left < left) ||
    count(members, (other) => other.page !== page && Math.abs(Number(other.boxes[0]?.left) - box.left) < 1) >
      1
  );
}

function pagesOf({ members }: Style): number {
  return new Set(members.map(({ page }) => page)).size;
}

function convincesLarge(style: Style, norm: Norm): boolean {
  const { look, scheme, members } = style;
  const isCode = look.face === 'code' || share(style, ({ title }) => /[={}<>]/.test(title)) > HALF;
  if (isCode && !isDotted(style)) return false;
  if (scheme) return share(style, leads) >= HALF || share(style, ({ inSequence }) => inSequence) >= HALF;
  const isProse = !look.bold && share(style, ({ title }) => /^\p{Ll}|[.:]$/u.test(title)) >= HALF;
  const isSpaced = share(style, ({ above }) => above >= SET_OFF) >= MOST;
  const recurs = members.length > 1 || look.size > DISPLAY_SIZE * norm.size;
  return share(style, leads) >= MOST && isSpaced && recurs && !isProse && isVaried(style, norm);
}

/** In the size of the text, type says little, and numbers and spacing must say the rest. */
function convincesSmall(style: Style, norm: Norm): boolean {
  const { look, scheme, members } = style;
  const isOrdered = share(style, ({ inSequence }) => inSequence) >= MOST;
  const leadsToText = share(style, leads) >= MOST;
  if (isDotted(style))
    return isOrdered && (look.bold || sectionLength(style) >= (leadsToText ? SHORTEST_DOTTED : LONG_SECTION));

  const standsAlone = !members[0]?.runIn && look.face !== 'code';
  const divides = members.length > 1 && leadsToText && sectionLength(style) >= SHORTEST_SECTION;
  if (!standsAlone || !divides || share(style, isAttached) < MOST) return false;
  const plain = isPlain(look, norm);
  if (scheme) return isOrdered && (!plain || share(style, ({ below }) => below >= SET_OFF) >= MOST);
  // Italics and capitals have many other uses.
  const neverFails =
    members.length > 2 && share(style, (member) => isAttached(member) && leads(member)) >= NEARLY_ALL;
  return !plain && isVaried(style, norm) && (look.bold || neverFails);
}

/** Whether a style is that of headings by its own evidence. */
function convinces(style: Style, norm: Norm): boolean {
  if (!style.scheme && share(style, (member) => isInPlace(member, style, norm)) < MOST) return false;
  return isLarge(style.look, norm) ? convincesLarge(style, norm) : convincesSmall(style, norm);
}

/** Subtitles and authors' names come only right under a greater heading, and never divide its text. */
function isByline(style: Style, convincing: readonly Style[]): boolean {
  const greater = convincing
    .filter(({ look }) => prominence(look) > prominence(style.look))
    .flatMap(({ members }) => members);
  const ends = new Set(greater.map(({ position, boxes }) => position + boxes.length));
  return (
    !style.scheme &&
    share(style, ({ position }) => ends.has(position) || ends.has(position - 1)) >= NEARLY_ALL
  );
}

/** Beside sections such as "2.1", other lines must be set much like them to be more than labels and list items. */
function fitsDotted(style: Style, dotted: readonly Style[], norm: Norm): boolean {
  const { look, scheme } = style;
  if (!isLarge(look, norm)) {
    const ranksWithThem = dotted.some((other) => prominence(other.look) <= prominence(look));
    return (
      ranksWithThem && dotted.every((other) => !isLarge(other.look, norm)) && (scheme !== null || !norm.ocr)
    );
  }
  if (scheme) return true;
  const hasTheirWeight = look.bold || dotted.some((other) => !other.look.bold);
  const isSpread = pagesOf(style) > 2;
  const isAboveThem =
    dotted.every((other) => other.look.size < look.size) &&
    share(style, ({ above }) => above > WIDE_SPACE) >= NEARLY_ALL;
  return isAboveThem ? hasTheirWeight || isSpread : hasTheirWeight && isSpread && !norm.ocr;
}

/** The styles that make the outline when the user says nothing. */
export function chooseStyles(styles: readonly Style[], norm: Norm): Style[] {
  const convincing = styles.filter((style) => convinces(style, norm));
  const dotted = convincing.filter(isDotted);
  const numbered = convincing.filter(({ scheme }) => scheme);
  const isDecimal = dotted.flatMap(({ members }) => members).length >= LEAST_DOTTED;
  const schemes = new Set(numbered.map(({ scheme }) => scheme)).size;
  const largeSizes = new Set(
    convincing.flatMap((style) =>
      isLarge(style.look, norm) && pagesOf(style) >= COMMON ? style.look.size : [],
    ),
  ).size;
  const chosen = convincing.filter((style) => {
    if (isDotted(style)) return true;
    const isLocal = !style.scheme && style.members.length > 1 && pagesOf(style) === 1;
    if (isByline(style, convincing) || (isLocal && numbered.some((other) => pagesOf(other) > 1)))
      return false;
    if (isDecimal) return fitsDotted(style, dotted, norm);
    if (isLarge(style.look, norm) || style.scheme) return true;
    return largeSizes < LARGE_SIZES && (schemes < 2 || style.look.bold);
  });
  // "Preface" and "Index" look like the numbered chapters, however few they are.
  const established = new Set(
    chosen.filter(({ members }) => members.length > 2).map(({ look }) => describe(look)),
  );
  const isAkin = (style: Style): boolean =>
    isLarge(style.look, norm) &&
    established.has(describe(style.look)) &&
    (style.scheme !== null ||
      (isVaried(style, norm) && (!norm.ocr || style.look.size > DISPLAY_SIZE_ON_SCAN * norm.size)));
  return styles.filter((style) => chosen.includes(style) || isAkin(style));
}

/** Whether a member of a chosen style is a heading too. The less its type says, the more its place must. */
export function holdsItsOwn(member: Numbered, style: Style, norm: Norm): boolean {
  const { title, look, reading, inSequence, leadsToText, above, tag, exemplary } = member;
  if (tag || exemplary || inSequence) return true;
  if (reading && !/\p{L}{3}|\p{Lo}/u.test(title)) return false;
  if (reading) return look.bold || isLarge(look, norm) || (above > 1 && leadsToText && !norm.ocr);
  return (
    (leadsToText || above > 1 || isLarge(look, norm)) &&
    ((above === Infinity && look.size > DISPLAY_SIZE * norm.size) || isInPlace(member, style, norm))
  );
}
