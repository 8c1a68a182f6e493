const WITHOUT_TEXT = new Set(['checkbox', 'radio', 'color', 'range', 'button']);

export function isTyping(): boolean {
  const element = document.activeElement;
  return (
    element instanceof HTMLTextAreaElement ||
    (element instanceof HTMLInputElement && !WITHOUT_TEXT.has(element.type))
  );
}

/** Fields that apply their text on losing the focus do so now, so that a command sees it. */
export function commitDraft(): void {
  const element = document.activeElement;
  if (!(element instanceof HTMLElement && element.matches('[data-draft]'))) return;
  element.blur();
  if (document.activeElement === document.body) element.focus();
}

/** Focuses an element by id, and selects its text if it is a field. */
export function focusById(id: string): void {
  const element = document.getElementById(id);
  element?.focus({ preventScroll: true });
  if (element instanceof HTMLInputElement) element.select();
}

let typedIn: EventTarget | null = null;

export function watchDrafts(onChange: () => void): void {
  addEventListener('input', ({ target }) => {
    typedIn = target;
    onChange();
  });
  addEventListener('focusout', () => (typedIn = null));
}

/** Text has been typed that `commitDraft` would apply. */
export function hasDraft(): boolean {
  return typedIn instanceof HTMLElement && typedIn.matches('[data-draft]:focus');
}
