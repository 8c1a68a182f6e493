import { type Fill, fillOf } from './fill';
import { IDENTITY, type Matrix } from './matrix';
import type { TextState } from './runs';

/** The graphics state (ISO 32000-2, 8.4), as far as text and bars need it. */
export interface State extends TextState {
  matrix: Matrix;
  leading: number;
  fill: Fill;
}

export const INITIAL_STATE: Readonly<State> = {
  matrix: IDENTITY,
  font: null,
  size: 0,
  characterSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  mode: 0,
  fill: fillOf(undefined, []),
};

/** Spread copies would differ in shape, which slows V8 at every operator. */
export function copyOf(state: State): State {
  const { matrix, font, size, characterSpacing, wordSpacing, stretch, leading, rise, mode, fill } = state;
  return { matrix, font, size, characterSpacing, wordSpacing, stretch, leading, rise, mode, fill };
}
