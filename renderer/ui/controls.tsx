import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';

interface IconButtonProps extends ComponentProps<'button'> {
  label: string;
  icon: LucideIcon;
}

export function IconButton({ label, icon: Icon, children, ...rest }: IconButtonProps): ReactNode {
  return (
    <button type="button" className="tool" aria-label={label} title={label} {...rest}>
      <Icon />
      {children}
    </button>
  );
}

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <label className="choice">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

interface SelectProps<Value> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  /** Null shows "Mixed". */
  value: Value | null;
  options: readonly { value: Value; label: string; disabled?: boolean }[];
  onChange: (value: Value) => void;
}

export function Select<Value extends string>({
  value,
  options,
  onChange,
  ...rest
}: SelectProps<Value>): ReactNode {
  return (
    <select value={value ?? ''} onChange={(event) => onChange(event.target.value as Value)} {...rest}>
      {value === null && (
        <option value="" disabled>
          Mixed
        </option>
      )}
      {options.map(({ label, ...option }) => (
        <option key={option.value} {...option}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface DraftFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  /** Returns what is wrong with the text, if it cannot be used. */
  onCommit: (text: string) => string | undefined;
  /** Enter or Escape ended the editing. */
  onDone?: () => void;
}

/** A text field that applies its text on Enter or on losing the focus. Escape puts the old text back. */
export function DraftField({ value, onCommit, onDone, ...rest }: DraftFieldProps): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);
  const commit = (): string | undefined => (draft === null ? undefined : onCommit(draft));
  return (
    <input
      data-draft
      spellCheck={false}
      autoComplete="off"
      value={draft ?? value}
      onChange={({ target }) => {
        target.setCustomValidity('');
        setDraft(target.value);
      }}
      onBlur={({ target }) => {
        commit();
        target.setCustomValidity('');
        setDraft(null);
      }}
      onKeyDown={({ key, nativeEvent, currentTarget: field }) => {
        if (nativeEvent.isComposing || (key !== 'Enter' && key !== 'Escape')) return;
        field.setCustomValidity((key === 'Enter' && commit()) || '');
        if (!field.reportValidity()) return;
        flushSync(() => setDraft(null));
        onDone?.();
      }}
      {...rest}
    />
  );
}
