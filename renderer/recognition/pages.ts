// Recognises a scan one page at a time: the pages in view, and during a search all the others.
import { toFailure } from '../../shared/errors';
import type { JobControl } from '../../shared/progress';
import { attempt } from '../commands/registry';
import { isRunning, requestJob, runCancellable, useJobs } from '../document/jobs';
import { allPages, useDocument } from '../document/store';
import { report } from '../ui/notices';
import { useSearch } from '../viewer/search';
import { useView } from '../viewer/store';
import { useSuppliedText } from '../viewer/supplied-text';
import { useScan } from './store';
import { toTextContent } from './text-content';

/** Spares the pages that only fly past, and lets a new window draw first. */
const DWELL_MS = 300;

/** Set while all pages are wanted. */
let search: (Pick<JobControl, 'onProgress'> & { end: () => void }) | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** The most urgent first. */
function wantedPages(): number[] {
  const { isScanned, isHalted, done } = useScan.getState();
  const [{ page }, { length }] = [useView.getState(), allPages()];
  if (!isScanned || isHalted) return [];
  const onwards = Array.from(
    { length: search ? length : 0 },
    (_, index) => 1 + ((page - 1 + index) % length),
  );
  // The user is waiting for the outline.
  const neighbours = isRunning('generate') ? [] : [page + 1, page - 1];
  return [page, ...neighbours, ...onwards].filter((one) => one >= 1 && one <= length && !done.has(one));
}

export async function learnLanguage(): Promise<void> {
  const { chosen } = useScan.getState();
  const language = await requestJob('scanLanguage', {});
  if (chosen === useScan.getState().chosen) useScan.setState({ language });
}

async function read(page: number, signal: AbortSignal): Promise<void> {
  try {
    const words = await requestJob('recognise', { page }, { signal });
    if (signal.aborted) return;
    if (words)
      useSuppliedText.setState(({ byPage }) => ({ byPage: { ...byPage, [page]: toTextContent(words) } }));
    useScan.setState(({ done }) => ({ done: new Set(done).add(page) }));
    if (words && !useScan.getState().language) await learnLanguage();
  } catch (error) {
    const { code } = toFailure(error);
    // The host cancels it when another window changes the language.
    if (signal.aborted || code === 'cancelled') return;
    useScan.setState({ isHalted: true });
    // A banner tells of missing data.
    if (code === 'language') attempt(learnLanguage);
    else report(error);
  }
}

function advance(): void {
  const wanted = wantedPages();
  const [next] = wanted;
  const [done, total] = [useScan.getState().done.size, allPages().length];
  if (next === undefined) search?.end();
  else search?.onProgress?.({ message: `Recognising text: ${done} of ${total} pages`, done, total });
  const { reading } = useScan.getState();
  if (reading && !wanted.includes(reading.page)) reading.controller.abort();
  if (reading || next === undefined) return;
  const controller = new AbortController();
  useScan.setState({ reading: { page: next, controller } });
  void read(next, controller.signal).finally(() => {
    useScan.setState({ reading: null });
    advance();
  });
}

function advanceSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(advance, DWELL_MS);
}

/** With progress and Cancel. */
export async function recogniseTheRest(): Promise<void> {
  useScan.setState({ isHalted: false });
  if (search) return;
  useSuppliedText.setState({ isGrowing: true });
  await runCancellable('recognise', 'Recognising text', ({ signal, onProgress }) => {
    return new Promise<void>((resolve) => {
      const end = (): void => {
        search = undefined;
        useSuppliedText.setState({ isGrowing: false });
        resolve();
      };
      search = { onProgress, end };
      signal?.addEventListener('abort', end);
      advance();
    });
  });
  advance();
}

/** After a change of language. */
export function recogniseAfresh(): void {
  useScan.getState().reading?.controller.abort();
  useScan.setState({ language: null, done: new Set(), isHalted: false });
  useSuppliedText.setState({ byPage: {} });
  advance();
  followSearch();
}

function followSearch(): void {
  const { isOpen, query } = useSearch.getState();
  const { isScanned, done } = useScan.getState();
  if (!isOpen || !query) search?.end();
  else if (isScanned && done.size < allPages().length) attempt(recogniseTheRest);
}

async function lookForScan(): Promise<void> {
  // What keeps the pages from being read is told when the user asks for something that needs them.
  useScan.setState({ isScanned: await requestJob('isScanned', {}).catch(() => false) });
  advance();
  followSearch();
}

export function recognisePages(): void {
  useDocument.subscribe(({ traits }, old) => {
    if (traits && !old.traits) setTimeout(() => void lookForScan(), DWELL_MS);
  });
  useView.subscribe(({ page }, old) => page === old.page || advanceSoon());
  useJobs.subscribe(({ jobs }, old) => jobs.length === old.jobs.length || advanceSoon());
  // After Cancel, another query searches only what is known.
  useSearch.subscribe(({ isOpen, query }, old) => {
    if ((isOpen && query !== '') !== (old.isOpen && old.query !== '')) followSearch();
  });
}
