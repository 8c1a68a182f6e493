import { DEFAULT_SETTINGS } from '../../../shared/generate/settings';
import { labelOf } from '../../../shared/labels';
import type { Fault, Fix } from '../../../shared/outline/fault';
import { flatten, type Item, type Outline } from '../../../shared/outline/model';
import { type Destination, destinationOf, pageOf } from '../../../shared/outline/target';
import { pointToFrame } from '../../text/frame';
import { aimAt, sightings } from '../targets/locate';
import { parseSectionNumber } from '../../../shared/structure/section-numbers';
import type { Reader } from '../page/reader';
import { SCORE, sought, type Sought } from '../targets/sighting';
import { longestRising, range } from '../../../shared/statistics';
import { LETTER, tidy } from '../../../shared/text';

/** How far from its page the heading of an item is looked for. */
const NEARBY_PAGES = 12;

function fault(kind: Fault['kind'], item: Item, message: string, fix: Fix | null): Fault {
  return { kind, itemId: item.id, title: item.title, page: pageOf(item.target), message, fix };
}

function soughtFor({ title }: Item): Sought {
  return sought(title.trim(), parseSectionNumber(title.trim(), DEFAULT_SETTINGS.contents.terms));
}

async function retarget(reader: Reader, item: Item, pages: readonly number[]): Promise<Fix | null> {
  const title = soughtFor(item);
  for (const page of pages.filter((one) => reader.has(one))) {
    const [sighting] = sightings(await reader.body(page), title);
    if (sighting?.whole && sighting.score >= SCORE.heading)
      return { kind: 'retarget', target: aimAt(sighting, sighting.lines) };
  }
  return null;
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

/** Nothing can be said of a page without text, or of an item that is named after its page. */
async function isMissingFrom(reader: Reader, item: Item, page: number): Promise<boolean> {
  const name = item.title.trim().replace(/^page\s+/i, '');
  if (name === labelOf(reader.book.labels, page) || name === String(page)) return false;
  const body = await reader.body(page);
  const title = soughtFor(item);
  return (
    body.key !== '' &&
    !body.key.includes(title.key) &&
    !sightings(body, title).some(({ likeness }) => likeness > 0)
  );
}

/** The fewest items that keep their siblings from being in page order. */
function outOfOrder(reader: Reader, outline: Outline): Set<Item> {
  const lists = [outline, ...flatten(outline).map(({ item }) => item.children)];
  return new Set(
    lists.flatMap((siblings) => {
      const paged = siblings.filter(({ target }) => reader.has(pageOf(target) ?? 0));
      const ordered = new Set(longestRising(paged, ({ target }) => pageOf(target) ?? 0));
      return paged.filter((item) => !ordered.has(item));
    }),
  );
}

/** What is wrong with an outline, in the order of its items. */
export async function faultsOf(reader: Reader, outline: Outline): Promise<Fault[]> {
  const items = flatten(outline).map(({ item }) => item);
  const disordered = outOfOrder(reader, outline);
  const seen = new Set<string>();
  const faults: Fault[] = [];
  let reached = 1;
  for (const item of items) {
    const dead = whyDead(reader, item);
    const destination = dead ? null : destinationOf(item.target);
    const title = item.title.trim();
    const identity = JSON.stringify([title, destination ?? item.target]);

    if (dead) {
      const found = title ? await retarget(reader, item, range(reached, reached + 4 * NEARBY_PAGES)) : null;
      faults.push(fault('dead-target', item, dead, found ?? { kind: 'delete' }));
    }
    if (!title) {
      const line = destination && (await lineAt(reader, destination));
      faults.push(
        fault(
          'empty-title',
          item,
          'the title is empty',
          line ? { kind: 'retitle', title: line } : { kind: 'delete' },
        ),
      );
    } else if (item.target && !dead && seen.has(identity)) {
      faults.push(
        fault('duplicate', item, 'an earlier item has the same title and target', { kind: 'delete' }),
      );
    } else if (destination && (await isMissingFrom(reader, item, destination.page))) {
      const { page } = destination;
      const nearby = range(1, NEARBY_PAGES).flatMap((step) => [page + step, page - step]);
      faults.push(
        fault(
          'title-not-found',
          item,
          `the title is not on page ${page}`,
          await retarget(reader, item, nearby),
        ),
      );
    }
    if (disordered.has(item))
      faults.push(
        fault('out-of-order', item, 'it is out of page order among its siblings', { kind: 'sort' }),
      );
    else reached = destination?.page ?? reached;
    seen.add(identity);
  }
  return faults;
}
