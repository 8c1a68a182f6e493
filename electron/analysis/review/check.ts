import type { JobParams } from '../../../shared/contract/requests';
import { labelOf } from '../../../shared/labels';
import type { Fault, Fix } from '../../../shared/outline/fault';
import { flatten, type Item, type Outline } from '../../../shared/outline/model';
import { positionOf } from '../../../shared/outline/position';
import { type Destination, destinationOf, pageOf } from '../../../shared/outline/target';
import { longestRising } from '../../../shared/statistics';
import { LETTER, tidy } from '../../../shared/text';
import { pointToFrame } from '../../text/frame';
import type { Reader } from '../page/reader';
import type { FoundHeading } from './agree';
import { type Heading, Lookup } from './lookup';
import { findHeadings } from './search';

/** A target may lie this share of the page below its heading, as those that typesetters make often do. */
const OVERSHOOT = 0.15;

type Headings = ReadonlyMap<string, Heading>;

function fault(kind: Fault['kind'], item: Item, message: string, fix: Fix | null, confirmed = false): Fault {
  return { kind, itemId: item.id, title: item.title, page: pageOf(item.target), message, fix, confirmed };
}

function whyDead(reader: Reader, { target }: Item): string | null {
  const page = pageOf(target);
  if (page !== null) return reader.has(page) ? null : `page ${page} is not in the document`;
  if (target?.kind === 'named') return `the document has no destination named "${target.name}"`;
  return target?.kind === 'dead' ? 'the target leads to no page' : null;
}

/** The first line of text that a destination shows. */
async function lineAt(reader: Reader, { page, left, top }: Destination): Promise<string> {
  const { lines, margins, frame, bodySize } = await reader.body(page);
  const y = pointToFrame(frame, left ?? NaN, top ?? NaN)[1] || 0;
  const shown = lines.filter(
    (line) =>
      line.baseline > y && LETTER.test(line.text) && (!margins.includes(line) || line.style.size > bodySize),
  );
  return tidy(shown.sort((a, b) => a.top - b.top)[0]?.text ?? '');
}

function isNamedAfterPage(reader: Reader, { title, target }: Item): boolean {
  const [name, page] = [title.trim().replace(/^page\s+/i, ''), pageOf(target)];
  return page !== null && (name === labelOf(reader.book.labels, page) || name === String(page));
}

/** Why the destination does not show the item's heading. Only a suspect must prove that it does. */
async function whyMisaimed(
  lookup: Lookup,
  { title }: Item,
  destination: Destination,
  heading: Heading | undefined,
  isSuspect: boolean,
): Promise<string | null> {
  const { page } = destination;
  const { headings, lacksTitle } = await lookup.on(page, title);
  if (lacksTitle) return `the title is not on page ${page}`;
  if (heading && heading.page !== page) return `the heading is on page ${heading.page}, not on page ${page}`;
  if (!isSuspect) return null;
  const own = headings.filter(({ isNamesake }) => !isNamesake);
  if (!own.length || !heading) return `the heading was not found on page ${page}`;
  const { pages } = lookup.reader.book;
  const isShown = ({ target }: Heading): boolean =>
    positionOf(destination, pages) - positionOf(target, pages) < OVERSHOOT;
  return own.some(isShown) ? null : `the heading is higher up on page ${page}`;
}

/** The faults of an item on its own. */
async function ownFaults(
  lookup: Lookup,
  item: Item,
  heading: FoundHeading | undefined,
  isSuspect: boolean,
): Promise<Fault[]> {
  const { reader } = lookup;
  const aim: Fix | null =
    heading && !heading.isNamesake ? { kind: 'retarget', target: heading.target } : null;
  const isConfirmed = heading?.isConfirmed;
  const dead = whyDead(reader, item);
  const destination = dead ? null : destinationOf(item.target);
  const faults: Fault[] = [];
  if (dead) faults.push(fault('dead-target', item, dead, aim ?? { kind: 'delete' }, isConfirmed));
  else if (isSuspect && !destination)
    faults.push(fault('dead-target', item, 'it leads to no page', aim, isConfirmed));
  if (!item.title.trim()) {
    const title = destination && (await lineAt(reader, destination));
    const fix: Fix = title ? { kind: 'retitle', title } : { kind: 'delete' };
    faults.push(fault('empty-title', item, 'the title is empty', fix, Boolean(title)));
  } else if (destination && !isNamedAfterPage(reader, item)) {
    const misaimed = await whyMisaimed(lookup, item, destination, heading, isSuspect);
    if (misaimed) faults.push(fault('title-not-found', item, misaimed, aim, isConfirmed));
  }
  return faults;
}

/** The faults of items among their siblings: the fewest that keep them from being in page order. */
function orderFaults(reader: Reader, siblings: Outline, headings: Headings): Fault[] {
  // Going by the headings keeps a right item from being blamed for its wrong neighbours.
  const truePage = ({ id, target }: Item): number => headings.get(id)?.page ?? pageOf(target) ?? 0;
  const paged = siblings.filter(({ target }) => reader.has(pageOf(target) ?? 0));
  const ordered = new Set(longestRising(paged, truePage));
  const confirmed = paged.every(({ id, target }) => headings.get(id)?.page === pageOf(target));
  return paged
    .filter((item) => !ordered.has(item))
    .map((item) =>
      fault('out-of-order', item, 'it is out of page order among its siblings', { kind: 'sort' }, confirmed),
    );
}

/** Deleting a twin is safe if it is a childless sibling, and its page has that heading just once. */
async function duplicateFault(
  lookup: Lookup,
  item: Item,
  heading: Heading | undefined,
  isSibling: boolean,
): Promise<Fault> {
  const confirmed =
    isSibling &&
    heading?.page === pageOf(item.target) &&
    !item.children.length &&
    (await lookup.on(heading.page, item.title)).headings.length === 1;
  return fault(
    'duplicate',
    item,
    'an earlier item has the same title and target',
    { kind: 'delete' },
    confirmed,
  );
}

/** What is wrong with an outline, in the order of its items. */
export async function faultsOf(
  reader: Reader,
  outline: Outline,
  { ids, suspects }: Omit<JobParams<'check'>, 'outline'> = {},
): Promise<Fault[]> {
  const items = flatten(outline).map(({ item }) => item);
  const [asked, suspected] = [new Set(ids ?? items.map(({ id }) => id)), new Set(suspects)];
  const hasHeading = (item: Item): boolean =>
    suspected.has(item.id) || pageOf(item.target) !== null || whyDead(reader, item) !== null;
  const wanted = items.filter(
    (item) => asked.has(item.id) && hasHeading(item) && !isNamedAfterPage(reader, item),
  );
  const lookup = new Lookup(reader);
  const headings = await findHeadings(lookup, items, new Set(wanted.map(({ id }) => id)));
  const disordered = new Map(
    [outline, ...items.map(({ children }) => children)]
      .flatMap((siblings) => orderFaults(reader, siblings, headings))
      .map((found) => [found.itemId, found]),
  );

  /** The parent of the first item with each title and target. */
  const seen = new Map<string, Item | null>();
  const faults: Fault[] = [];
  for (const { item, parent } of flatten(outline)) {
    const identity = JSON.stringify([item.title.trim(), destinationOf(item.target) ?? item.target]);
    const isTwin = item.target !== undefined && seen.has(identity);
    if (!isTwin) seen.set(identity, parent);
    if (!asked.has(item.id)) continue;
    const heading = headings.get(item.id);
    const own = await ownFaults(lookup, item, heading, suspected.has(item.id));
    // A twin whose own heading stands elsewhere is no duplicate.
    const isDuplicate = isTwin && own.every(({ kind, fix }) => kind === 'title-not-found' && !fix);
    faults.push(
      ...(isDuplicate ? [await duplicateFault(lookup, item, heading, seen.get(identity) === parent)] : own),
    );
    const disorder = disordered.get(item.id);
    if (disorder) faults.push(disorder);
  }
  return faults;
}
