import type { ReactNode } from 'react';
import {
  type Destination,
  FIT_OPERANDS,
  FIT_TYPES,
  type FitType,
  type Operand,
} from '../../shared/outline/target';
import { setFit, setOperands } from '../../shared/outline/views';
import { editOutline } from '../document/edit';
import { allPages } from '../document/store';
import { DraftField, Select } from '../ui/controls';
import { common, parseNumber, shown } from './common';

const FIT_NAMES: Record<FitType, string> = {
  XYZ: 'Position and zoom',
  Fit: 'Whole page',
  FitH: 'Page width',
  FitV: 'Page height',
  FitR: 'Rectangle',
  FitB: 'Whole content',
  FitBH: 'Content width',
  FitBV: 'Content height',
};
const FIT_OPTIONS = FIT_TYPES.map((fit) => ({ value: fit, label: `${FIT_NAMES[fit]} (${fit})` }));
const OPERAND_NAMES: Record<Operand, string> = {
  left: 'Left',
  bottom: 'Bottom',
  right: 'Right',
  top: 'Top',
  zoom: 'Zoom %',
};

function OperandField({
  operand,
  fit,
  views,
}: {
  operand: Operand;
  fit: FitType;
  views: readonly Destination[];
}): ReactNode {
  const unit = operand === 'zoom' ? 100 : 1;
  const text = common(views, (view) => {
    const value = view[operand] ?? null;
    return value === null || (operand === 'zoom' && value === 0)
      ? ''
      : String(Math.round(value * unit * 100) / 100);
  });
  const commit = (typed: string): string | undefined => {
    const value = typed.trim() ? parseNumber(typed.replace('%', '')) / unit : null;
    if (Number.isNaN(value) || (value === null && fit === 'FitR')) return 'Enter a number.';
    if (operand === 'zoom' && value !== null && value <= 0)
      return 'Enter a zoom above 0, or nothing to keep the reader’s.';
    editOutline('Change View', (outline, ids) => setOperands(outline, ids, { [operand]: value }));
  };
  return (
    <label className="operand">
      <DraftField {...shown(text, 'Keep')} inputMode="decimal" onCommit={commit} />
      {OPERAND_NAMES[operand]}
    </label>
  );
}

/** The fit type and its operands. */
export function ViewFields({ views }: { views: readonly Destination[] }): ReactNode {
  if (!views.length) return null;
  const fit = common(views, (view) => view.fit);
  return (
    <>
      <label htmlFor="target-fit">Fit</label>
      <Select
        id="target-fit"
        value={fit}
        options={FIT_OPTIONS}
        onChange={(next) =>
          editOutline('Change Fit', (outline, ids) => setFit(outline, ids, next, allPages()))
        }
      />
      {fit && FIT_OPERANDS[fit].length > 0 && (
        <>
          <span />
          <div className="row">
            {FIT_OPERANDS[fit].map((operand) => (
              <OperandField key={operand} operand={operand} fit={fit} views={views} />
            ))}
          </div>
        </>
      )}
    </>
  );
}
