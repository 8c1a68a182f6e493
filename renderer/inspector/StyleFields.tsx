import { Bold, Italic } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { setStyle } from '../../shared/outline/fields';
import type { Item } from '../../shared/outline/model';
import { CommandButton } from '../commands/CommandButton';
import { editOutline } from '../document/edit';
import { fromHex, toHex } from '../ui/color';
import { common } from './common';

const PLAIN = '#000000';
const SWATCHES = Object.entries({
  'No colour': PLAIN,
  Red: '#cc0000',
  Orange: '#cc6600',
  Green: '#008033',
  Blue: '#0033cc',
  Purple: '#8033b3',
});

function setColor(hex: string): void {
  editOutline('Colour', (outline, ids) =>
    setStyle(outline, ids, { color: hex === PLAIN ? undefined : fromHex(hex) }),
  );
}

function ColorPicker({ hex, isCustom }: { hex: string; isCustom: boolean }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const element = input.current;
    if (!element) return;
    element.value = hex;
    // React's onChange fires for every colour that is passed over; the DOM's only for the one chosen.
    const onChange = (): void => setColor(element.value);
    element.addEventListener('change', onChange);
    return () => element.removeEventListener('change', onChange);
  }, [hex]);
  return (
    <span
      className="swatch custom"
      data-chosen={isCustom || undefined}
      style={isCustom ? { background: hex } : undefined}
    >
      <input ref={input} type="color" aria-label="Other colour" title="Other colour" />
    </span>
  );
}

export function StyleFields({ items }: { items: readonly Item[] }): ReactNode {
  const hex = common(items, (item) => (item.color ? toHex(item.color) : PLAIN));
  return (
    <>
      <span id="style-label">Style</span>
      <div className="row" role="group" aria-labelledby="style-label">
        <CommandButton command="bold" icon={Bold} />
        <CommandButton command="italic" icon={Italic} />
        <span className="divider" />
        {SWATCHES.map(([name, value]) => (
          <button
            key={name}
            className="swatch"
            aria-label={name}
            title={name}
            aria-pressed={hex === value}
            style={{ background: value === PLAIN ? 'var(--text)' : value }}
            onClick={() => setColor(value)}
          />
        ))}
        <ColorPicker
          hex={hex ?? PLAIN}
          isCustom={hex !== null && !SWATCHES.some(([, value]) => value === hex)}
        />
      </div>
    </>
  );
}
