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

export function record<State>(
  { present, done }: History<State>,
  label: string,
  after: State,
): History<State> {
  return {
    present: after,
    done: [...done.slice(1 - MOST_STEPS), { label, before: present, after }],
    undone: [],
  };
}

/** Gives the state to arrive at, `to`, what has changed outside the history between `from` and `present`. */
export type Carry<State> = (to: State, from: State, present: State) => State;

export function undo<State>(history: History<State>, carry: Carry<State> = (to) => to): History<State> {
  const { present, done, undone } = history;
  const step = done.at(-1);
  return step
    ? { present: carry(step.before, step.after, present), done: done.slice(0, -1), undone: [...undone, step] }
    : history;
}

export function redo<State>(history: History<State>, carry: Carry<State> = (to) => to): History<State> {
  const { present, done, undone } = history;
  const step = undone.at(-1);
  return step
    ? { present: carry(step.after, step.before, present), done: [...done, step], undone: undone.slice(0, -1) }
    : history;
}
