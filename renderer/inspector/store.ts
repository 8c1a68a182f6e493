import { createStore } from '../ui/store';

/** In a lower window the outline needs the room. */
const LEAST_HEIGHT = 560;

export const useInspector = createStore({ isFolded: innerHeight < LEAST_HEIGHT });
