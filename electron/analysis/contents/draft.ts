// A first outline of a scan: the contents as they were read, and pages that follow the first offset alone.
import type { Proposal } from '../../../shared/generate/proposal';
import type { ContentsSettings } from '../../../shared/generate/settings';
import { pageTarget, type PageTarget } from '../../../shared/outline/target';
import { count } from '../../../shared/statistics';
import type { Reader } from '../page/reader';
import { guessPages } from '../targets/map-pages';
import { toProposal } from '.';
import { leadOf, searchBeside } from './leads';
import { findContents } from './pages/choose';
import type { Located } from './read';

/** Undefined where a draft would save no time, or lead nowhere. */
export async function draftOf(reader: Reader, settings: ContentsSettings): Promise<Proposal | undefined> {
  if (!(await reader.isScan())) return undefined;
  const entries = (await findContents(reader, settings)).lists.flatMap((list) => list.entries);
  if (!entries.length) return undefined;
  const leads = entries.map((entry) => leadOf(entry, settings));
  const pages = await guessPages(await searchBeside(reader, entries), leads);
  if (count(pages, (page) => page) <= entries.length / 2) return undefined;
  const targetFrom = (index: number): PageTarget | undefined => {
    const page = pages.slice(index).find((own) => own);
    return page ? pageTarget(page) : undefined;
  };
  const located = entries.map((entry, index): Located => ({
    ...entry,
    placement: null,
    sighting: undefined,
    target: targetFrom(index),
    doubt: undefined,
  }));
  return { ...toProposal({ entries: located, titleItem: undefined }, settings, () => []), draft: true };
}
