// The jobs that check and repair any outline against the pages.
import type { JobParams, JobResult } from '../../../shared/contract/requests';
import type { Fault } from '../../../shared/outline/fault';
import { applyFixes } from '../../../shared/outline/fixes';
import { flatten, type Outline } from '../../../shared/outline/model';
import { destinationOf, pageTarget } from '../../../shared/outline/target';
import type { JobControl } from '../../../shared/progress';
import type { Book } from '../../text/book';
import { Reader } from '../page/reader';
import { faultsOf } from './check';
import { Lookup } from './lookup';
import { findHeadings } from './search';

export interface Repair {
  /** Its items keep their ids. */
  outline: Outline;
  fixed: Fault[];
  /** Those that remain. */
  faults: Fault[];
}

/** Right targets bring their order and their twins to light, so fixing takes a few rounds. */
const MOST_ROUNDS = 4;

export function checkOutline(book: Book, params: JobParams<'check'>, control: JobControl): Promise<Fault[]> {
  return faultsOf(new Reader(book, control), params.outline, params);
}

/** Applies the fixes that the pages confirm. */
export async function repairOutline(
  book: Book,
  { outline }: { outline: Outline },
  control: JobControl,
): Promise<Repair> {
  const fixed: Fault[] = [];
  for (let round = 0; ; round++) {
    const faults = await checkOutline(book, { outline }, control);
    const confirmed = faults.filter((fault) => fault.confirmed);
    const next = applyFixes(outline, confirmed, book.pages);
    if (next === outline || round === MOST_ROUNDS) return { outline, fixed, faults };
    fixed.push(...confirmed);
    outline = next;
  }
}

export async function aimAtHeadings(
  book: Book,
  { outline, ids, offset }: JobParams<'aimAtHeadings'>,
  control: JobControl,
): Promise<JobResult<'aimAtHeadings'>> {
  const items = flatten(outline).map(({ item }) => item);
  const wanted = new Set(ids);
  const reader = new Reader(book, control);
  const headings = await findHeadings(new Lookup(reader), items, wanted, offset);
  let shift = offset;
  return items
    .filter(({ id }) => wanted.has(id))
    .map(({ id, target }) => {
      const [heading, old] = [headings.get(id), destinationOf(target)];
      if (heading && !heading.isNamesake) {
        if (old) shift = heading.page - old.page;
        return { id, target: heading.target, isFound: true };
      }
      const guess = old && reader.has(old.page + shift) ? pageTarget(old.page + shift, old) : null;
      return { id, target: guess, isFound: false };
    });
}
