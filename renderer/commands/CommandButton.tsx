import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CommandId } from '../../shared/commands';
import { commandOf, runCommand, shortcutOf, useCommandState } from './registry';

interface Props {
  command: CommandId;
  icon?: LucideIcon;
  className?: string;
  /** Follows the label in the tooltip, as in "Undo Indent". */
  detail?: string;
  /** Text to show. Without it, the command's label names the button. */
  children?: ReactNode;
}

export function CommandButton({
  command,
  icon: Icon,
  className = 'tool',
  detail,
  children,
}: Props): ReactNode {
  const { enabled, checked } = useCommandState(command);
  const label = commandOf(command).label.replace('…', '');
  const shortcut = shortcutOf(command);
  return (
    <button
      type="button"
      className={className}
      title={[label, detail, shortcut && `(${shortcut})`].filter(Boolean).join(' ')}
      aria-label={children ? undefined : label}
      aria-pressed={checked}
      disabled={!enabled}
      // As in a native toolbar, a click leaves the focus and the selected text where they are.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => runCommand(command)}
    >
      {Icon && <Icon />}
      {children}
    </button>
  );
}
