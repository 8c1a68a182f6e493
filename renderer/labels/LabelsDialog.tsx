import './labels.css';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { toFailure } from '../../shared/errors';
import { labelOf, type LabelRange, type LabelStyle } from '../../shared/labels';
import type { Actions } from '../commands/registry';
import { edit } from '../document/edit';
import { requestJob } from '../document/jobs';
import { allPages, isReady, present } from '../document/store';
import { usualSettings } from '../generate/create-outline';
import { IconButton, Select } from '../ui/controls';
import { Dialog, showDialog } from '../ui/dialogs';
import { NumberField } from '../ui/NumberField';
import { useView } from '../viewer/store';

const STYLES: readonly { value: LabelStyle; label: string }[] = [
  { value: 'decimal', label: '1, 2, 3' },
  { value: 'roman', label: 'i, ii, iii' },
  { value: 'Roman', label: 'I, II, III' },
  { value: 'letters', label: 'a, b, c' },
  { value: 'Letters', label: 'A, B, C' },
  { value: 'none', label: 'Prefix only' },
];
const LARGEST_FIRST = 999_999;

const inOrder = (ranges: readonly LabelRange[]): LabelRange[] => ranges.toSorted((a, b) => a.page - b.page);

function describe(range: LabelRange, ranges: readonly LabelRange[]): string {
  const last = (inOrder(ranges).find(({ page }) => page > range.page)?.page ?? allPages().length + 1) - 1;
  return last > range.page
    ? `${labelOf([range], range.page)} to ${labelOf([range], last)}`
    : labelOf([range], range.page);
}

/** A new range starts at the page in view, or at the next page that has none. */
function nextRange(ranges: readonly LabelRange[]): LabelRange {
  let page = ranges.length === 0 ? 1 : useView.getState().page;
  while (page < allPages().length && ranges.some((range) => range.page === page)) page++;
  return { page, style: 'decimal', prefix: '', first: 1 };
}

function RangeTable({
  ranges,
  onChange,
}: {
  ranges: readonly LabelRange[];
  onChange: (ranges: readonly LabelRange[]) => void;
}): ReactNode {
  return (
    <table>
      <thead>
        <tr>
          {['From page', 'Style', 'Prefix', 'First number', 'Labels'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {ranges.map((range, index) => {
          const name = `range ${index + 1}`;
          const change = (changes: Partial<LabelRange>): void =>
            onChange(ranges.with(index, { ...range, ...changes }));
          return (
            <tr key={index}>
              <td>
                <NumberField
                  aria-label={`First page of ${name}`}
                  value={range.page}
                  min={1}
                  max={allPages().length}
                  onChange={(page) => page && change({ page })}
                />
              </td>
              <td>
                <Select
                  aria-label={`Style of ${name}`}
                  value={range.style}
                  options={STYLES}
                  onChange={(style) => change({ style })}
                />
              </td>
              <td>
                <input
                  aria-label={`Prefix of ${name}`}
                  size={10}
                  value={range.prefix}
                  onChange={(event) => change({ prefix: event.target.value })}
                />
              </td>
              <td>
                <NumberField
                  aria-label={`First number of ${name}`}
                  value={range.first}
                  min={1}
                  max={LARGEST_FIRST}
                  onChange={(first) => first && change({ first })}
                />
              </td>
              <td className="clipped">{describe(range, ranges)}</td>
              <td>
                <IconButton
                  label={`Remove ${name}`}
                  icon={Trash2}
                  onClick={() => onChange(ranges.toSpliced(index, 1))}
                />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function LabelsDialog({ close }: { close: (ranges: readonly LabelRange[] | null) => void }): ReactNode {
  const [ranges, setRanges] = useState(present().content.labels);
  const [status, setStatus] = useState('');
  const detection = useRef<AbortController>(null);
  useEffect(() => () => detection.current?.abort(), []);
  const clash = ranges.find((range, index) => ranges.findIndex(({ page }) => page === range.page) < index);

  async function detect(): Promise<void> {
    detection.current?.abort();
    const { signal } = (detection.current = new AbortController());
    setStatus('Reading the printed numbers…');
    try {
      const { labels } = await requestJob(
        'generate',
        { from: 'auto', settings: usualSettings() },
        { signal, onProgress: ({ message }) => setStatus(message) },
      );
      if (labels.length > 0) setRanges(labels);
      setStatus(
        labels.length > 0
          ? 'These ranges follow the printed numbers.'
          : 'No printed page numbers were found.',
      );
    } catch (error) {
      if (!signal.aborted) setStatus(toFailure(error).message);
    }
  }

  return (
    <Dialog
      size="medium"
      title="Page Labels"
      message="Labels are what every reader shows in its page box. Each range runs up to the next one."
      onCancel={() => close(null)}
      submit={{ label: 'OK', disabled: Boolean(clash), run: () => close(inOrder(ranges)) }}
      extra={
        <>
          <button type="button" className="button" onClick={() => setRanges([...ranges, nextRange(ranges)])}>
            Add Range
          </button>
          <button type="button" className="button" onClick={() => void detect()}>
            Use the Printed Numbers
          </button>
        </>
      }
    >
      <div className="table-frame label-ranges">
        {ranges.length > 0 ? (
          <RangeTable ranges={ranges} onChange={setRanges} />
        ) : (
          <p className="placeholder">This PDF has no page labels, so readers count its pages from 1.</p>
        )}
      </div>
      <p role="status" className={clash ? 'danger' : 'muted'}>
        {clash ? `Two ranges start at page ${clash.page}.` : status}
      </p>
    </Dialog>
  );
}

export const labelActions = {
  pageLabels: {
    enabled: isReady,
    run: async () => {
      const labels = await showDialog<readonly LabelRange[]>((close) => <LabelsDialog close={close} />);
      if (labels && JSON.stringify(labels) !== JSON.stringify(present().content.labels))
        edit('Page Labels', { labels });
    },
  },
} satisfies Actions;
