import { type ComponentProps, type ReactNode, useState } from 'react';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'min' | 'max'> {
  value: number | null;
  min: number;
  max: number;
  /** Called as the user types, for whole numbers in range, and with null for an empty field. */
  onChange: (value: number | null) => void;
}

/** Half-typed text stays in the field while it has the focus. */
export function NumberField({ value, min, max, onChange, ...rest }: Props): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);
  const isUsable = (text: string): boolean =>
    text === '' || (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max);
  return (
    <input
      type="number"
      className="short"
      min={min}
      max={max}
      value={draft ?? value ?? ''}
      aria-invalid={draft !== null && !isUsable(draft)}
      onChange={({ target: { value: text } }) => {
        setDraft(text);
        if (isUsable(text)) onChange(text === '' ? null : Number(text));
      }}
      onBlur={() => setDraft(null)}
      {...rest}
    />
  );
}
