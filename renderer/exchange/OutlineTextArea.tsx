import { type ComponentProps, type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';

interface Props extends Omit<ComponentProps<'textarea'>, 'value' | 'onChange'> {
  value: string;
  onChange: (text: string) => void;
}

/** `execCommand` is deprecated, but nothing else edits a field within its own undo history. */
const type = (text: string): boolean => document.execCommand('insertText', false, text);

function onTab(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Tab' || event.nativeEvent.isComposing) return;
  event.preventDefault();
  // The dialog would wrap the focus round from its first field.
  event.stopPropagation();
  const field = event.currentTarget;
  const { value, selectionStart: start, selectionEnd: end } = field;
  if (!event.shiftKey && !value.slice(start, end).includes('\n')) return void type('\t');
  const from = value.slice(0, start).lastIndexOf('\n') + 1;
  const lineEnd = value.indexOf('\n', Math.max(start, end - 1));
  const to = lineEnd < 0 ? value.length : lineEnd;
  const lines = event.shiftKey
    ? value.slice(from, to).replace(/^\t/gm, '')
    : value.slice(from, to).replace(/^/gm, '\t');
  field.setSelectionRange(from, to);
  type(lines);
  field.setSelectionRange(from, from + lines.length);
}

/** Tab types a tab or indents the selected lines, and Shift+Tab outdents them. Escape leaves the field. */
export function OutlineTextArea({ onChange, ...rest }: Props): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    const leave = (event: globalThis.KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.isComposing || event.target !== field.current) return;
      // Ahead of the dialog, which would close and lose the text.
      event.stopPropagation();
      field.current?.form?.querySelector<HTMLElement>('select, button:enabled')?.focus();
    };
    addEventListener('keydown', leave, { capture: true });
    return () => removeEventListener('keydown', leave, { capture: true });
  }, []);
  return (
    <textarea
      ref={field}
      className="outline-text"
      wrap="off"
      spellCheck={false}
      aria-description="Tab indents; Escape leaves the field."
      onKeyDown={onTab}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}
