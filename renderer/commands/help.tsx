import './help.css';
import { Command, defaultFilter } from 'cmdk';
import { Fragment, type ReactNode, useState } from 'react';
import { type CommandId, keysOf } from '../../shared/commands';
import { commandsIn, MENUS } from '../../shared/menus';
import { describeKeys } from '../../shared/keys';
import { host } from '../host';
import { Dialog, DialogTitle, Modal, showDialog } from '../ui/dialogs';
import { type Actions, commandOf, runCommand, shortcutOf, stateOf } from './registry';

/** The name outranks the other words, and letters scattered over the name come last. */
function rank(label: string, typed: string, words = ''): number {
  const terms = typed.toLowerCase().split(/\s+/);
  const hasAll = (text: string): boolean => terms.every((term) => text.toLowerCase().includes(term));
  const closeness = defaultFilter(label, typed);
  if (hasAll(label)) return 2 + closeness;
  return hasAll(`${label} ${words}`) ? 1 : closeness / 2;
}

function Palette({ close }: { close: (id: CommandId | null) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  // cmdk would sort only the entries that the last search had left.
  const offered = MENUS.flatMap((menu) =>
    commandsIn(menu)
      .filter((id) => id !== 'palette' && stateOf(id).enabled)
      .map((id) => ({ id, menu: menu.label, ...commandOf(id) })),
  )
    .map((entry) => ({ ...entry, score: rank(entry.label, typed.trim(), entry.words) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  return (
    <Modal size="palette" onCancel={() => close(null)}>
      <DialogTitle className="unseen">Command palette</DialogTitle>
      <Command className="palette" label="Command" loop vimBindings={false} shouldFilter={false}>
        <Command.Input value={typed} onValueChange={setTyped} placeholder="Type a command" />
        <Command.List label="Commands">
          <Command.Empty className="muted">No command that applies now has that name.</Command.Empty>
          {offered.map(({ id, menu, label }) => (
            <Command.Item
              key={id}
              className="menu-item"
              value={label}

              onSelect={() => close(id)}
            >
              {label}
              <span className="muted">{menu}</span>
              <kbd className="menu-end">{shortcutOf(id)}</kbd>
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Modal>
  );
}

function ShortcutList({ close }: { close: () => void }): ReactNode {
  const keysFor = (id: CommandId): string =>
    keysOf(commandOf(id), host.platform)
      .map((keys) => describeKeys(keys, host.platform))
      .join(' or ');
  return (
    <Dialog
      title="Keyboard Shortcuts"
      size="medium"
      onCancel={close}
      cancelLabel={null}
      submit={{ label: 'Done', run: close }}
    >
      <div className="shortcuts" tabIndex={0} role="group" aria-label="Shortcuts">
        <div>
          {MENUS.map((menu) => (
            <section key={menu.label}>
              <h3>{menu.label}</h3>
              <dl>
                {commandsIn(menu)
                  .filter(keysFor)
                  .map((id) => (
                    <Fragment key={id}>
                      <dt>{commandOf(id).label.replace('…', '')}</dt>
                      <dd>
                        <kbd>{keysFor(id)}</kbd>
                      </dd>
                    </Fragment>
                  ))}
              </dl>
            </section>
          ))}
        </div>
      </div>
      <p className="muted">
        In the outline, Tab indents the selection; Escape leaves the outline. With Caps Lock on, clicks only
        select.
      </p>
    </Dialog>
  );
}

export const helpActions = {
  palette: {
    run: async () => {
      const id = await showDialog<CommandId>((close) => <Palette close={close} />);
      if (id) runCommand(id);
    },
  },
  shortcuts: { run: () => showDialog((close) => <ShortcutList close={() => close(null)} />) },
} satisfies Actions;
