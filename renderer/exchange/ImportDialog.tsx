import './exchange.css';
import { type ReactNode, useCallback, useState } from 'react';
import type { PickedFile } from '../../shared/contract/host';
import type { FileRef } from '../../shared/contract/requests';
import { toFailure } from '../../shared/errors';
import { type FormatName, type ImportOptions, importOutline, placeImported } from '../../shared/formats';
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
import { NumberField } from '../ui/NumberField';
import { count } from '../ui/text';
import { FORMAT_LABELS, IMPORT_OPTIONS } from './formats';
import { OutlineTextArea } from './OutlineTextArea';

/** A file, or text that the user can go on editing. */
export type Input = PickedFile | string;

interface Answer {
  outline: Outline;
  doubt?: string;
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

/** Far beyond any book. */
const LARGEST_OFFSET = 100_000;

type Options = Omit<ImportOptions, 'pages'> & { password?: string };

async function read(
  source: FileRef | Uint8Array | string,
  { password, ...options }: Options,
  control: JobControl,
): Promise<Pick<Answer, 'outline' | 'doubt'> & Pick<Options, 'format' | 'numbers'>> {
  if (typeof source === 'object' && 'id' in source) {
    const params = { file: source.id, password, offset: options.offset };
    return { outline: await requestJob('outlineOfPdf', params, control) };
  }
  const imported = importOutline(source, { ...options, pages: allPages() });
  return {
    format: imported.format,
    doubt: imported.doubt,
    numbers: 'outline' in imported ? 'physical' : 'printed',
    outline: await placeImported(imported, (entries) => requestJob('placeEntries', { entries }, control)),
  };
}

function ImportDialog({ input, close }: { input: Input; close: (answer: Answer | null) => void }): ReactNode {
  const isText = typeof input === 'string';
  const isPdf = !isText && input.file !== undefined;
  const [source, setSource] = useState(isText ? input : (input.file ?? input.bytes));
  const [options, setOptions] = useState<Options>(isText ? { numbers: 'printed' } : {});
  const [isLocked, setIsLocked] = useState(false);
  const [placement, setPlacement] = useState<Placement>(isText ? 'append' : 'replace');
  const change = (changes: Options): void => setOptions({ ...options, ...changes });
  const { format, encoding, numbers, offset } = options;

  const live = useLiveJob(
    useCallback(
      async (control: JobControl) =>
        source === ''
          ? null
          : read(source, options, control).catch((error: unknown) => {
              if (toFailure(error).code === 'password') setIsLocked(true);
              throw error;
            }),
      [source, options],
    ),
  );
  const doubt = live.result?.doubt;
  const outline = live.result?.outline ?? [];
  const detected =
    !format && live.result?.format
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
        run: () => close({ outline, doubt, placement }),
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
          doubt={doubt}
          advice={
            isText
              ? 'Page numbers are optional: Dogear looks for each heading in the book.'
              : 'The file holds no items.'
          }
        />
      </div>
      <div className="row exchange-options">
        {!isPdf && (
          <label className="row">
            Page numbers
            <Select
              value={numbers ?? live.result?.numbers ?? 'physical'}
              options={NUMBERS}
              onChange={(numbers) => change({ numbers })}
            />
          </label>
        )}
        <label className="row" title="The position in this file minus the page number given">
          Offset
          <NumberField
            value={offset ?? null}
            min={-LARGEST_OFFSET}
            max={LARGEST_OFFSET}
            onChange={(value) => change({ offset: value ?? undefined })}
          />
        </label>
        {!isPdf && (
          <label className="row">
            Format
            <Select<FormatName | ''>
              value={format ?? ''}
              options={[detected, ...IMPORT_OPTIONS]}
              onChange={(value) => change({ format: value || undefined })}
            />
          </label>
        )}
        {!isText && !isPdf && (
          <label className="row">
            Encoding
            <Select
              value={encoding ?? ''}
              options={[DETECT, ...ENCODINGS.map((value) => ({ value, label: value }))]}
              onChange={(value) => change({ encoding: value || undefined })}
            />
          </label>
        )}
        {isLocked && (
          <label className="row">
            Password
            <input
              type="password"
              autoComplete="off"
              onChange={({ target }) => change({ password: target.value })}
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
  placeOutline('Import Outline', answer.outline, answer.placement, answer.doubt);
  notify(`Imported ${count(flatten(answer.outline).length, 'item')}.`);
}
