import './exchange.css';
import { type ReactNode, useCallback, useState } from 'react';
import { type FormatName, importOutline } from '../../shared/formats';
import { flatten, type Outline } from '../../shared/outline/model';
import type { JobControl } from '../../shared/progress';
import { requestJob } from '../document/jobs';
import { allPages } from '../document/store';
import { useLiveJob } from '../document/useLiveJob';
import { OutlinePreview } from '../outline/OutlinePreview';
import { type Placement, PlacementField, placeOutline } from '../outline/placement';
import { Select } from '../ui/controls';
import { Dialog, showDialog } from '../ui/dialogs';
import { notify } from '../ui/notices';
import { count } from '../ui/text';
import { FORMAT_LABELS, FORMAT_OPTIONS } from './formats';
import { OutlineTextArea } from './OutlineTextArea';

/** A file, or text that the user can go on editing. */
export type Input = { name: string; bytes: Uint8Array } | string;

interface Answer {
  outline: Outline;
  placement: Placement;
}

const NUMBERS = [
  { value: 'physical', label: 'Positions in the file' },
  { value: 'printed', label: 'As printed in the book' },
] as const;
const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'gbk',
  'big5',
  'shift_jis',
  'euc-kr',
];
const DETECT = { value: '', label: 'Detect' } as const;

function ImportDialog({ input, close }: { input: Input; close: (answer: Answer | null) => void }): ReactNode {
  const isText = typeof input === 'string';
  const [source, setSource] = useState(isText ? input : input.bytes);
  const [format, setFormat] = useState<FormatName | ''>('');
  const [encoding, setEncoding] = useState('');
  const [numbers, setNumbers] = useState<'physical' | 'printed' | undefined>(isText ? 'printed' : undefined);
  const [placement, setPlacement] = useState<Placement>(isText ? 'append' : 'replace');

  const live = useLiveJob(
    useCallback(
      async (control: JobControl) => {
        if (source === '') return null;
        const read = importOutline(source, {
          pages: allPages(),
          format: format || undefined,
          encoding: encoding || undefined,
          numbers,
        });
        if ('outline' in read) return { ...read, numbers: 'physical' as const };
        return {
          format: read.format,
          numbers: 'printed' as const,
          outline: await requestJob('placeEntries', { entries: read.entries }, control),
        };
      },
      [source, format, encoding, numbers],
    ),
  );
  const outline = live.result?.outline ?? [];
  const detected =
    !format && live.result
      ? { value: '' as const, label: `${FORMAT_LABELS[live.result.format]} (detected)` }
      : DETECT;

  return (
    <Dialog
      size="medium"
      title={isText ? 'Create Outline From Text' : `Import ${input.name}`}
      onCancel={() => close(null)}
      submit={{
        label: isText ? 'Create' : 'Import',
        disabled: !live.isCurrent || outline.length === 0,
        run: () => close({ outline, placement }),
      }}
      extra={<PlacementField value={placement} onChange={setPlacement} />}
    >
      <div className="exchange">
        {typeof source === 'string' && (
          <OutlineTextArea
            aria-label="Contents text"
            placeholder="Paste the contents here, one entry on each line."
            value={source}
            onChange={setSource}
          />
        )}
        <OutlinePreview
          live={live}
          outline={outline}
          advice={
            isText
              ? 'Page numbers are optional: Dogear looks for each heading in the book.'
              : 'The file holds no items.'
          }
        />
      </div>
      <div className="row exchange-options">
        <label className="row">
          Page numbers
          <Select
            value={numbers ?? live.result?.numbers ?? 'physical'}
            options={NUMBERS}
            onChange={setNumbers}
          />
        </label>
        <label className="row">
          Format
          <Select<FormatName | ''>
            value={format}
            options={[detected, ...FORMAT_OPTIONS]}
            onChange={setFormat}
          />
        </label>
        {!isText && (
          <label className="row">
            Encoding
            <Select
              value={encoding}
              options={[DETECT, ...ENCODINGS.map((value) => ({ value, label: value }))]}
              onChange={setEncoding}
            />
          </label>
        )}
      </div>
    </Dialog>
  );
}

export async function showImport(input: Input): Promise<void> {
  const answer = await showDialog<Answer>((close) => <ImportDialog input={input} close={close} />);
  if (!answer) return;
  placeOutline('Import Outline', answer.outline, answer.placement);
  notify(`Imported ${count(flatten(answer.outline).length, 'item')}.`);
}
