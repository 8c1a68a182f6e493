import { retarget, setStyle } from '../../shared/outline/fields';
import { pageOf, type Target } from '../../shared/outline/target';
import { keepZoom, shiftPages, withHidden } from '../../shared/outline/views';
import type { Action, Actions } from '../commands/registry';
import { editOutline } from '../document/edit';
import { allPages, hasOutline, hasPages, hasSelection, selectedItems } from '../document/store';
import { preview } from '../outline/selecting';
import { focusTree } from '../outline/store';
import { cancelPicking, pickSpot, usePicking } from '../viewer/picking';
import { currentView } from '../viewer/store';
import { showShiftDialog } from './ShiftDialog';
import { useInspector } from './store';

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

function nudgeAction(by: number): Action {
  return {
    enabled: () => selectedItems().some(({ target }) => pageOf(target) !== null),
    run: () => {
      editOutline('Shift Pages', (outline, ids) =>
        shiftPages(outline, withHidden(outline, ids), by, allPages().length),
      );
      selectedItems().slice(0, 1).forEach(preview);
    },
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
  pageEarlier: nudgeAction(-1),
  pageLater: nudgeAction(1),
  inspector: {
    enabled: hasPages,
    checked: () => !useInspector.getState().isFolded,
    run: () => useInspector.setState(({ isFolded }) => ({ isFolded: !isFolded })),
  },
  shiftPages: { enabled: hasOutline, run: showShiftDialog },
} satisfies Actions;
