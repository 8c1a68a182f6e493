import type { Rankable, Type } from './rankable';

/** How an entry stands to another, trait by trait: above 0 where it ranks higher, and 0 where the two are alike. */
export interface Standing {
  indent: number;
  size: number;
  weight: number;
  capitals: number;
  underline: number;
  slant: number;
  centring: number;
  spacing: number;
  pageOpening: number;
  /** By their headings in the body. NaN unless both were found. */
  heading: number;
  otherInk: boolean;
  otherFont: boolean;
  /** It differs in none of its printed traits. */
  alike: boolean;
}

/** Fonts of two scripts are often scaled to match each other. */
const LARGER = { listed: 1.045, heading: 1.08, acrossScripts: 1.18 };
/** In units of the font size. */
const DIGIT = 0.65;
const WIDEST_NUMBER = 2.6;

function bySize(a: Type, b: Type, least: number): number {
  const step = a.latin === b.latin ? least : LARGER.acrossScripts;
  return a.size > step * b.size ? 1 : b.size > step * a.size ? -1 : 0;
}

function byFlag(a: boolean | undefined, b: boolean | undefined): number {
  return Number(a ?? false) - Number(b ?? false);
}

function byIndent(a: Rankable, b: Rankable): number {
  if (!a.indent || !b.indent || a.centred || b.centred) return 0;
  const slack = Math.max(a.indent.slack, b.indent.slack);
  const lead = b.indent.start - a.indent.start;
  // A lone digit set flush right starts a little further in than a title without a number.
  const inset = a.number && !b.number ? -lead : b.number && !a.number ? lead : 0;
  if (Math.abs(lead) <= slack || (inset > 0 && inset < DIGIT * (a.type?.size ?? 0))) return 0;
  const wordsInLine = Math.abs(a.indent.words - b.indent.words) <= slack;
  if (!wordsInLine) return Math.sign(lead);
  // Numbers and codes may be set flush right, so that "9." and "10." start apart and their words together.
  const bothLabelled = a.indent.words > a.indent.start && b.indent.words > b.indent.start;
  const sameKind = a.number?.path.length === b.number?.path.length || !a.number || !b.number;
  const near = !a.number || !b.number || Math.abs(lead) <= WIDEST_NUMBER * (a.type?.size ?? 0);
  return bothLabelled && sameKind && near ? 0 : Math.sign(lead);
}

function byHeading({ heading: a }: Rankable, { heading: b }: Rankable): number {
  return a && b ? bySize(a, b, LARGER.heading) || byFlag(a.bold, b.bold) : NaN;
}

function differInFontAlone(a: Type, b: Type): boolean {
  return (
    a.font !== b.font &&
    a.font !== '' &&
    b.font !== '' &&
    a.latin === b.latin &&
    a.bold === b.bold &&
    a.italic === b.italic
  );
}

export function compare(a: Rankable, b: Rankable): Standing {
  const [own, other] = [a.type, b.type];
  const standing = {
    indent: byIndent(a, b),
    size: own && other ? bySize(own, other, LARGER.listed) : 0,
    weight: byFlag(own?.bold, other?.bold),
    capitals: byFlag(own?.capitals, other?.capitals),
    underline: byFlag(own?.underlined, other?.underlined),
    slant: byFlag(other?.italic, own?.italic),
    centring: byFlag(a.centred, b.centred),
    spacing: a.spaced === undefined || b.spaced === undefined ? 0 : byFlag(a.spaced, b.spaced),
    pageOpening: byFlag(a.opensPages, b.opensPages),
    heading: byHeading(a, b),
    otherInk: own?.ink !== other?.ink,
    otherFont: own !== undefined && other !== undefined && differInFontAlone(own, other),
    alike: false,
  };
  const { indent, size, weight, capitals, underline, slant, centring, otherInk, otherFont } = standing;
  standing.alike = !(
    indent ||
    size ||
    weight ||
    capitals ||
    underline ||
    slant ||
    centring ||
    otherInk ||
    otherFont
  );
  return standing;
}

/** An entry without a number may line up with the words of numbered ones of its rank, and not with their numbers. */
export function hangsBeside(a: Rankable, b: Rankable): boolean {
  return (
    a.indent !== undefined &&
    b.indent !== undefined &&
    !a.number !== !b.number &&
    Math.abs(a.indent.words - b.indent.words) <= a.indent.slack
  );
}
