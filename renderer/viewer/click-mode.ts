import { createStore } from '../ui/store';

export const useClickMode = createStore({ capsLock: false, selectOnly: false });

/** Whether a click on an item or a link goes to its target, rather than only selecting it. */
export function linksAreOn({ capsLock, selectOnly } = useClickMode.getState()): boolean {
  return !capsLock && !selectOnly;
}

/** No event tells of Caps Lock, and it may change in another window, so every key and pointer event is asked. */
export function watchCapsLock(): void {
  const update = (event: KeyboardEvent | PointerEvent): void => {
    // Autofill sends key events that lack the method.
    const capsLock = event.getModifierState?.('CapsLock');
    if (capsLock !== useClickMode.getState().capsLock) useClickMode.setState({ capsLock });
  };
  for (const type of ['keydown', 'keyup', 'pointerdown', 'pointermove'] as const)
    addEventListener(type, update, { capture: true });
}
