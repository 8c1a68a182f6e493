import './menus.css';
import { Check, ChevronRight } from 'lucide-react';
import { ContextMenu, DropdownMenu, Menubar } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { COMMAND_IDS, type CommandId, type CommandState } from '../../shared/commands';
import { type Menu, MENUS } from '../../shared/menus';
import type { FileRef } from '../../shared/contract/requests';
import { attempt, commandOf, editsText, runCommand, runFromMenu, shortcutOf, stateOf } from './registry';

type Entries = Menu['entries'];
type Kit = typeof ContextMenu | typeof DropdownMenu | typeof Menubar;

/** Open menus are drawn in here, so that they lie in a landmark. */
const menuLayer = document.getElementById('menus');

interface RecentFiles {
  files: readonly FileRef[];
  open: (file: FileRef) => unknown;
}

interface ListProps {
  recent?: RecentFiles;
  kit: Kit;
  entries: Entries;
  stateFor: (id: CommandId) => CommandState;
  onChoose: (run: CommandId | (() => unknown)) => void;
}

function Submenu({
  kit: Kit,
  label,
  disabled,
  children,
}: {
  kit: Kit;
  label: string;
  disabled?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Kit.Sub>
      <Kit.SubTrigger className="menu-item" disabled={disabled}>
        <span>{label}</span>
        <ChevronRight className="menu-end" />
      </Kit.SubTrigger>
      <Kit.Portal container={menuLayer}>
        <Kit.SubContent className="menu" alignOffset={-4} collisionPadding={8}>
          {children}
        </Kit.SubContent>
      </Kit.Portal>
    </Kit.Sub>
  );
}

function MenuList(props: ListProps): ReactNode {
  const { kit: Kit, entries, recent, stateFor, onChoose } = props;
  return entries.map((entry, index) => {
    if (entry === 'separator') return <Kit.Separator key={index} className="menu-separator" />;
    if (typeof entry === 'object')
      return (
        <Submenu key={index} kit={Kit} label={entry.label}>
          <MenuList {...props} entries={entry.entries} />
        </Submenu>
      );
    if (entry === 'recent')
      return (
        <Submenu key={index} kit={Kit} label="Open Recent" disabled={!recent?.files.length}>
          {recent?.files.map((file) => (
            <Kit.Item key={file.id} className="menu-item" onSelect={() => onChoose(() => recent.open(file))}>
              {file.name}
            </Kit.Item>
          ))}
        </Submenu>
      );
    const { label, toggle } = commandOf(entry);
    const { enabled, checked = false } = stateFor(entry);
    const item = { className: 'menu-item', disabled: !enabled, onSelect: () => onChoose(entry) };
    const text = (
      <>
        {checked && <Check className="menu-check" />}
        <span>{label}</span>
        <kbd className="menu-end" aria-hidden>
          {shortcutOf(entry)}
        </kbd>
      </>
    );
    return toggle ? (
      <Kit.CheckboxItem key={index} checked={checked} {...item}>
        {text}
      </Kit.CheckboxItem>
    ) : (
      <Kit.Item key={index} {...item}>
        {text}
      </Kit.Item>
    );
  });
}

interface Handover {
  /** Call as the menu opens. */
  remember: () => void;
  onChoose: ListProps['onChoose'];
  onCloseAutoFocus: (event: Event) => void;
}

/** A chosen command runs after its menu has closed and given the focus back, so that it can use or move the focus. */
function useHandover(run: (id: CommandId) => void): Handover {
  const opener = useRef<Element | null>(null);
  const chosen = useRef<Parameters<ListProps['onChoose']>[0] | null>(null);
  return {
    remember: () => {
      if (!document.activeElement?.closest('[role=menu]')) opener.current = document.activeElement;
    },
    onChoose: (choice) => (chosen.current = choice),
    onCloseAutoFocus: (event) => {
      event.preventDefault();
      const choice = chosen.current;
      chosen.current = null;
      if (!choice && document.activeElement !== document.body) return;
      if (opener.current instanceof HTMLElement) opener.current.focus({ preventScroll: true });
      if (typeof choice === 'string') run(choice);
      else if (choice) attempt(choice);
    },
  };
}

/** Stands in for the native menu bar. */
export function MenuBar({ recent }: { recent: RecentFiles }): ReactNode {
  const { remember, onChoose, onCloseAutoFocus } = useHandover(runFromMenu);
  const forText = useRef<CommandId[]>([]);
  const onOpening = (): void => {
    if (document.activeElement?.closest('[role=menu]')) return;
    remember();
    forText.current = COMMAND_IDS.filter(editsText);
  };
  const stateFor = (id: CommandId): CommandState =>
    forText.current.includes(id) ? { enabled: true } : stateOf(id);
  return (
    <Menubar.Root
      className="menu-bar"
      aria-label="Menu bar"
      onPointerDownCapture={onOpening}
      onKeyDownCapture={onOpening}
    >
      {MENUS.map(({ label, entries }) => (
        <Menubar.Menu key={label}>
          <Menubar.Trigger className="tool">{label}</Menubar.Trigger>
          <Menubar.Portal container={menuLayer}>
            <Menubar.Content
              className="menu"
              sideOffset={2}
              collisionPadding={8}
              onCloseAutoFocus={onCloseAutoFocus}
            >
              <MenuList
                kit={Menubar}
                entries={entries}
                recent={recent}
                stateFor={stateFor}
                onChoose={onChoose}
              />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}

interface PopupProps {
  entries: Entries;
  /** One element that takes a ref and event handlers. */
  children: ReactNode;
}

export function CommandContextMenu({ entries, children }: PopupProps): ReactNode {
  const { remember, onChoose, onCloseAutoFocus } = useHandover(runCommand);
  return (
    <ContextMenu.Root modal={false} onOpenChange={(open) => open && remember()}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal container={menuLayer}>
        <ContextMenu.Content className="menu" collisionPadding={8} onCloseAutoFocus={onCloseAutoFocus}>
          <MenuList kit={ContextMenu} entries={entries} stateFor={stateOf} onChoose={onChoose} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}

export function CommandDropdown({ entries, children }: PopupProps): ReactNode {
  const { remember, onChoose, onCloseAutoFocus } = useHandover(runCommand);
  return (
    <DropdownMenu.Root modal={false} onOpenChange={(open) => open && remember()}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal container={menuLayer}>
        <DropdownMenu.Content
          className="menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={onCloseAutoFocus}
        >
          <MenuList kit={DropdownMenu} entries={entries} stateFor={stateOf} onChoose={onChoose} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
