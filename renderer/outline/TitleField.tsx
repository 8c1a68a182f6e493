import { type KeyboardEvent, type MouseEvent, type ReactNode, useCallback } from 'react';
import { flushSync } from 'react-dom';
import { rename } from '../../shared/outline/fields';
import { splitTitle } from '../../shared/outline/merge';
import type { Item } from '../../shared/outline/model';
import { idsOf } from '../../shared/outline/tree';
import { runCommand } from '../commands/registry';
import { edit, editOutline } from '../document/edit';
import { present } from '../document/store';
import { DraftField } from '../ui/controls';
import { dismissNotice } from '../ui/notices';
import { directionOf } from '../ui/text';
import { selectRow } from './selecting';
import { focusTree, useTree } from './store';

export function stop(event: MouseEvent): void {
  event.stopPropagation();
}

function split({ id }: Item, { value, selectionStart }: HTMLInputElement): void {
  const halve = (): ReturnType<typeof splitTitle> =>
    splitTitle(present().content.outline, id, value, selectionStart ?? 0);
  if (!halve().second) return;
  // Leaving the field applies what was typed.
  flushSync(focusTree);
  dismissNotice();
  const { outline, second } = halve();
  if (second) edit('Split Title', { outline }, { select: idsOf([second]) });
}

function onKey(item: Item, event: KeyboardEvent<HTMLElement>): void {
  const { key, shiftKey, target } = event;
  if (event.nativeEvent.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
  if (key === 'Tab') {
    flushSync(focusTree);
    selectRow(item.id, 'only');
    runCommand(shiftKey ? 'outdent' : 'indent');
  } else if (key === 'Enter' && shiftKey && target instanceof HTMLInputElement) split(item, target);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

export function TitleField({ item }: { item: Item }): ReactNode {
  const focus = useCallback((field: HTMLInputElement | null) => {
    field?.focus({ preventScroll: true });
    field?.select();
  }, []);
  return (
    <span
      className="title-field"
      onMouseDown={stop}
      onClick={stop}
      onDoubleClick={stop}
      onContextMenu={stop}
      onKeyDownCapture={(event) => onKey(item, event)}
      onBlur={() => useTree.setState({ renaming: null })}
    >
      <DraftField
        ref={focus}
        aria-label="Title"
        dir={directionOf(item.title)}
        value={item.title}
        onCommit={(title) => void editOutline('Rename', (outline) => rename(outline, item.id, title))}
        onDone={focusTree}
      />
    </span>
  );
}
