import { retarget, setStyle } from '../../shared/outline/fields';
import type { Target } from '../../shared/outline/target';
import { keepZoom } from '../../shared/outline/views';
import type { Action, Actions } from '../commands/registry';
import { editOutline } from '../document/edit';
import { allPages, hasOutline, hasSelection, selectedItems } from '../document/store';
import { focusTree } from '../outline/store';
import { cancelPicking, pickSpot, usePicking } from '../viewer/picking';
import { currentView } from '../viewer/store';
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
    checked: () => usePicking.getState() !== null,
    run: async () => {
      if (usePicking.getState()) return cancelPicking();
      const target = await pickSpot('Click the spot to aim at.');
      focusTree();
      if (target) aimSelection(target);
    },
  },
  keepZoom: {
    enabled: hasSelection,
    run: () => editOutline('Keep Zoom', (outline, ids) => keepZoom(outline, ids, allPages())),
  },
  shiftPages: { enabled: hasOutline, run: showShiftDialog },
} satisfies Actions;
