import type { ReactNode } from 'react';
import type { ContentsSettings, PageRange } from '../../../shared/generate/settings';
import { allPages } from '../../document/store';
import { Checkbox, Select } from '../../ui/controls';
import { NumberField } from '../../ui/NumberField';
import type { Purpose } from './read';

const INDENTATIONS = [
  { value: 'auto', label: 'Automatic' },
  { value: 'visual', label: 'Follow visual indentation' },
  { value: 'numbering', label: 'Follow chapter and paragraph numbering' },
  { value: 'none', label: 'None' },
] as const;
const LARGEST_INSET = 20;
const LARGEST_OFFSET = 99_999;

interface Props {
  purpose: Purpose;
  settings: ContentsSettings;
  /** As typed, or else as detected. */
  range: PageRange | null;
  /** The page that the preview shows. */
  page: number;
  onChange: (changes: Partial<ContentsSettings>) => void;
  onShowPage: (page: number) => void;
}

function PageFields({ settings, range, onChange, onShowPage }: Props): ReactNode {
  const pageCount = allPages().length;
  const field = (end: keyof PageRange, label: string): ReactNode => (
    <NumberField
      aria-label={label}
      value={range?.[end] ?? null}
      min={1}
      max={pageCount}
      onChange={(page) => {
        if (page === null) return;
        onChange({ pages: { first: page, last: page, ...range, [end]: page } });
        onShowPage(page);
      }}
    />
  );
  return (
    <fieldset>
      <legend>Contents pages</legend>
      <div className="row">
        {field('first', 'Start page')} to {field('last', 'End page')}
        <span className="spring" />
        <button
          type="button"
          className="button"
          disabled={!settings.pages}
          onClick={() => onChange({ pages: null })}
        >
          Detect
        </button>
      </div>
      <p className="hint">Positions in the file, not printed numbers.</p>
    </fieldset>
  );
}

function BoxFields({ settings: { boxes, pageBoxes }, range, page, onChange }: Props): ReactNode {
  const others = pageBoxes.filter((own) => own.page !== page);
  const isContents = range !== null && range.first <= page && page <= range.last;
  return (
    <fieldset>
      <legend>Boxes</legend>
      <p className="hint">
        Drag on a page to read only that area. With Shift or Caps Lock, each drag adds a box: one per column,
        in reading order.
      </p>
      <fieldset disabled={!isContents}>
        <Checkbox
          label={`Page ${page} has its own boxes`}
          checked={others.length < pageBoxes.length}
          onChange={(hasOwn) => onChange({ pageBoxes: hasOwn ? [...others, { page, boxes }] : others })}
        />
      </fieldset>
      <button
        type="button"
        className="button"
        disabled={boxes.length + pageBoxes.length === 0}
        onClick={() => onChange({ boxes: [], pageBoxes: [] })}
      >
        Remove All Boxes
      </button>
    </fieldset>
  );
}

export function ContentsFields(props: Props): ReactNode {
  const { purpose, settings, onChange } = props;
  return (
    <>
      <PageFields {...props} />
      <BoxFields {...props} />
      {purpose === 'outline' && (
        <fieldset>
          <legend>Indentation</legend>
          <Select
            aria-label="Indentation"
            value={settings.indentation}
            options={INDENTATIONS}
            onChange={(indentation) => onChange({ indentation })}
          />
        </fieldset>
      )}
      <fieldset>
        <legend>Options</legend>
        <Checkbox
          label="Attempt to locate targets"
          checked={settings.locate}
          onChange={(locate) => onChange({ locate })}
        />
        <Checkbox
          label="Smart line detection"
          checked={settings.smartLines}
          onChange={(smartLines) => onChange({ smartLines })}
        />
        {purpose === 'outline' && (
          <Checkbox
            label="Add the title “Contents” as an item"
            checked={settings.titleItem}
            onChange={(titleItem) => onChange({ titleItem })}
          />
        )}
        <label className="row" title="The position in the file minus the printed number">
          <span className="spring">Fixed page offset</span>
          <NumberField
            placeholder="auto"
            value={settings.offset}
            min={-LARGEST_OFFSET}
            max={LARGEST_OFFSET}
            onChange={(offset) => onChange({ offset })}
          />
        </label>
        {purpose !== 'outline' && (
          <label className="row" title="Shrinks each link, so that close lines do not overlap">
            <span className="spring">Link Height Inset</span>
            <NumberField
              value={settings.linkInset}
              min={0}
              max={LARGEST_INSET}
              onChange={(inset) => onChange({ linkInset: inset ?? 0 })}
            />
          </label>
        )}
      </fieldset>
    </>
  );
}
