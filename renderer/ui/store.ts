import { useSyncExternalStore } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';

const listeners = new Set<() => void>();

export function announceChange(): void {
  for (const listener of listeners) listener();
}

/** Hears every change that can enable or disable a command. */
export function onAnyChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A store that commands may read in their `enabled` and `checked` tests. */
export function createStore<State>(initial: State): UseBoundStore<StoreApi<State>> {
  const store = create<State>(() => initial);
  store.subscribe(announceChange);
  return store;
}

/** Remembers the last result, for values derived from immutable state. */
export function memoize<Args extends unknown[], Result>(
  derive: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, index) => arg === args[index])) last = { args, result: derive(...args) };
    return last.result;
  };
}

/** A value that is read from several stores. It must be the same object until one of them changes it. */
export function useDerived<Value>(read: () => Value): Value {
  return useSyncExternalStore(onAnyChange, read);
}

/** Tells now, and at each change, whether the window matches a media query. */
export function followMedia(query: string, listener: (matches: boolean) => void): void {
  const media = matchMedia(query);
  listener(media.matches);
  media.addEventListener('change', ({ matches }) => listener(matches));
}
