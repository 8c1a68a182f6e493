import { retarget, setStyle } from '../../shared/outline/fields';
import type { Target } from '../../shared/outline/target';
import { keepZoom } from '../../shared/outline/views';
import type { Action, Actions } from '../commands/registry';
import { editOutline } from '../document/edit';
import { allPages, hasOutline, hasSelection, selectedItems } from '../document/store';
import { currentView, useView } from '../viewer/store';
import { showShiftDialog } from './ShiftDialog';

export function aimSelection(target: Target | undefined): void {
  editOutline('Change Target', (outline, ids) => retarget(outline, ids, () => target));
}

function styleAction(label: string, style: 'bold' | 'italic'): Action {
  const checked = (): boolean => hasSelection() && selectedItems().every((item) => item[style]);
  return {
    enabled: hasSelection,
    checked,
    run: () => editOutline(label, (outline, ids) => setStyle(outline, ids, { [style]: !checked() })),
  };
}

export const inspectorActions = {
  bold: styleAction('Bold', 'bold'),
  italic: styleAction('Italic', 'italic'),
  useCurrentView: { enabled: hasSelection, run: () => aimSelection(currentView()) },
  pickSpot: {
    enabled: hasSelection,
    checked: () => useView.getState().isPicking,
    run: () => useView.setState(({ isPicking }) => ({ isPicking: !isPicking })),
  },
  keepZoom: {
    enabled: hasSelection,
    run: () => editOutline('Keep Zoom', (outline, ids) => keepZoom(outline, ids, allPages())),
  },
  shiftPages: { enabled: hasOutline, run: showShiftDialog },
} satisfies Actions;
