interface Step<State> {
  label: string;
  before: State;
  after: State;
}

/** Undo and redo over immutable states. `present` may change between steps, as a selection does. */
export interface History<State> {
  readonly present: State;
  readonly done: readonly Step<State>[];
  readonly undone: readonly Step<State>[];
}

const MOST_STEPS = 1000;

export function startHistory<State>(present: State): History<State> {
  return { present, done: [], undone: [] };
}

/** With `merge`, a run of steps with one label is undone as one. */
export function record<State>(
  history: History<State>,
  label: string,
  after: State,
  merge = false,
): History<State> {
  const { present, done, undone } = history;
  const last = done.at(-1);
  const steps =
    merge && last?.label === label && !undone.length
      ? done.with(-1, { ...last, after })
      : [...done.slice(1 - MOST_STEPS), { label, before: present, after }];
  return { present: after, done: steps, undone: [] };
}

export function undo<State>(history: History<State>): History<State> {
  const step = history.done.at(-1);
  return step
    ? { present: step.before, done: history.done.slice(0, -1), undone: [...history.undone, step] }
    : history;
}

export function redo<State>(history: History<State>): History<State> {
  const step = history.undone.at(-1);
  return step
    ? { present: step.after, done: [...history.done, step], undone: history.undone.slice(0, -1) }
    : history;
}
