// What the XML formats share. The parser reads no DTD, so it neither fetches nor expands an entity of the file's own.
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { checkLimits } from '../limits';
import type { Outline, Item } from '../outline/model';
import { lineFinder, refuse, type Source } from './format';

export type { XmlElement };

export interface XmlItem {
  element: XmlElement;
  depth: number;
  place: string;
}

const PROLOGUE = /^(?:\s|<\?[^>]*>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>)/;
const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The name of the outermost element, without parsing the rest. */
export function rootName({ text }: Source): string | undefined {
  let rest = text.trimStart();
  for (let skip = PROLOGUE.exec(rest); skip; skip = PROLOGUE.exec(rest))
    rest = rest.slice(skip[0].length).trimStart();
  return /^<([^\s/>]+)/.exec(rest.slice(0, 100))?.[1];
}

export function readXml({ text }: Source, root: string): XmlElement {
  // Blank lines before the declaration are an error that harms nothing.
  const parsable = text.replace(/^(\s+)<\?xml[^>\n]*>/, (all, blank: string) => blank.padEnd(all.length));
  let element;
  try {
    element = parseXml(parsable, { includeOffsets: true }).root;
  } catch (error) {
    // The parser recurses, and runs out of stack far beyond the limit.
    if (error instanceof RangeError) checkLimits(0, Infinity);
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d+, column \d+\)[^]*/, '').slice(0, 120);
    refuse(`Line ${error.line}`, `the XML is not well formed (${cause})`);
  }
  return element?.name === root ? element : refuse('Line 1', `the outermost element must be <${root}>`);
}

export function childrenOf(parent: XmlElement): XmlElement[] {
  return parent.children.filter((child) => child instanceof XmlElement);
}

/** The elements below `parent` in reading order. All must have this name, so that no branch is lost unseen. */
export function itemsBelow(parent: XmlElement | undefined, name: string, { text }: Source): XmlItem[] {
  const placeAt = lineFinder(text);
  const items: XmlItem[] = [];
  const visit = (element: XmlElement, depth: number): void => {
    const place = placeAt(element.start);
    if (element.name !== name) refuse(place, `there is a <${element.name}> where only <${name}> belongs`);
    checkLimits(items.push({ element, depth, place }), depth + 1);
    for (const child of childrenOf(element)) visit(child, depth + 1);
  };
  for (const child of parent ? childrenOf(parent) : []) visit(child, 0);
  return items;
}

export type Attributes = Record<string, string | number | false | null | undefined>;

function escape(value: string): string {
  return value
    .replace(NOT_IN_XML, ' ')
    .replace(/[&<>"\p{Cc}\u2028\ufeff]/gu, (sign) => `&#${sign.charCodeAt(0)};`)
    .replaceAll('&#38;', '&amp;');
}

/** One line for each tag. Attributes without a value are left out. */
export function writeElements(
  outline: Outline,
  name: string,
  attributesOf: (item: Item) => Attributes,
  depth = 2,
): string[] {
  const indent = '\t'.repeat(depth);
  return outline.flatMap((item) => {
    const attributes = Object.entries(attributesOf(item))
      .filter(([, value]) => typeof value === 'string' || typeof value === 'number')
      .map(([key, value]) => ` ${key}="${escape(String(value))}"`);
    const tag = `${indent}<${name}${attributes.join('')}`;
    return item.children.length === 0
      ? `${tag} />`
      : [`${tag}>`, ...writeElements(item.children, name, attributesOf, depth + 1), `${indent}</${name}>`];
  });
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';
