// Keeps the marks true: after each edit, the items that it may have put right or wrong are looked up on the pages.
import { questionFor, settle, toFindings } from '../../shared/outline/marks';
import { flatten } from '../../shared/outline/model';
import { amend } from '../document/edit';
import { useFindings } from '../document/findings';
import { requestJob, track, useJobs } from '../document/jobs';
import { present, useDocument } from '../document/store';
import { report } from '../ui/notices';

/** Lets a run of key presses finish. */
const SETTLE_MS = 200;
const JOB = 'look-up';

let timer: ReturnType<typeof setTimeout> | undefined;
let running: AbortController | undefined;

async function lookUp(controller: AbortController): Promise<void> {
  const { content, watch } = present();
  const { outline } = content;
  const question = questionFor({ outline, watch }, useFindings.getState().checksAll);
  const { signal } = controller;
  const faults = question.ids.length
    ? await track(
        { name: JOB, message: 'Checking the outline', cancel: () => controller.abort() },
        (onProgress) => requestJob('check', { outline, ...question }, { signal, onProgress }),
      )
    : [];
  if (signal.aborted) return;
  const findings = toFindings(outline, faults);
  useFindings.setState({ findings, isStale: false });
  amend((now) => settle(now, findings));
}

export function lookUpSoon(): void {
  clearTimeout(timer);
  running?.abort();
  const controller = (running = new AbortController());
  useFindings.setState({ isStale: true, isBusy: true });
  timer = setTimeout(() => {
    // Jobs take turns, and the user is waiting for the others.
    if (hasOtherJobs()) return lookUpSoon();
    lookUp(controller)
      .catch(report)
      .finally(() => running === controller && useFindings.setState({ isBusy: false }));
  }, SETTLE_MS);
}

/** Until the next edit. */
export function stopLookingUp(): void {
  clearTimeout(timer);
  running?.abort();
  useFindings.setState({ isBusy: false });
}

/** These do not wait for a look-up, nor it for them. */
const INDEPENDENT = new Set([JOB, 'save', 'recognise', 'read-box', 'download']);

const hasOtherJobs = (): boolean => useJobs.getState().jobs.some(({ name }) => !INDEPENDENT.has(name));

function isWatched(): boolean {
  const { content, watch } = present();
  const { checksAll, findings } = useFindings.getState();
  return (
    checksAll ||
    findings.size + watch.arrived.size + watch.suspects.size > 0 ||
    flatten(content.outline).some(({ item }) => item.doubt)
  );
}

export function keepMarksTrue(): void {
  useDocument.subscribe(({ history }, { history: old }) => {
    if (history.done !== old.done && isWatched()) lookUpSoon();
  });
  useJobs.subscribe(({ jobs }, old) => {
    if (jobs.length > old.jobs.length && hasOtherJobs() && useFindings.getState().isBusy) lookUpSoon();
  });
}
