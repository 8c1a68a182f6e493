import { type ReactNode, useCallback, useRef, useState, useSyncExternalStore } from 'react';
import { DogearError } from '../../../shared/errors';
import type { Proposal } from '../../../shared/generate/proposal';
import type { HeadingSettings } from '../../../shared/generate/settings';
import type { PageArea } from '../../../shared/geometry';
import type { JobControl } from '../../../shared/progress';
import { requestJob, runCancellable } from '../../document/jobs';
import { allPages } from '../../document/store';
import { useLiveJob } from '../../document/useLiveJob';
import { OutlinePreview } from '../../outline/OutlinePreview';
import { type Placement, PlacementField, placeOutline } from '../../outline/placement';
import { Dialog, showDialog } from '../../ui/dialogs';
import { NumberField } from '../../ui/NumberField';
import { type ScrollerHandle, spotOn } from '../../viewer/PageScroller';
import { ChangedTerms } from '../ChangedTerms';
import { announce, usualSettings } from '../create-outline';
import { Presets } from '../dialog/Presets';
import { Preview, rectBetween } from '../dialog/Preview';
import { StyleList } from './StyleList';

interface Answer {
  settings: HeadingSettings;
  placement: Placement;
  /** Null unless the preview was already showing the result of these settings. */
  proposal: Proposal | null;
}

const NO_HEADINGS = 'No headings were found. Select one on the page and choose Like This One.';
const DEEPEST = 20;

const readHeadings = (headings: HeadingSettings, control: JobControl): Promise<Proposal> =>
  requestJob('generate', { from: 'headings', settings: { ...usualSettings(), headings } }, control);

/** The first line of the text that is selected on a page. */
function selectedArea(): PageArea | null {
  const selection = document.getSelection();
  const range = selection?.isCollapsed === false ? selection.getRangeAt(0) : null;
  const sheet = range?.startContainer.parentElement?.closest<HTMLElement>('.sheet');
  const line = range && [...range.getClientRects()].find(({ width }) => width > 0);
  if (!sheet || !line) return null;
  const [{ page, spot: from }, { spot: to }] = [
    spotOn(sheet, line.left, line.top),
    spotOn(sheet, line.right, line.bottom),
  ];
  const geometry = allPages()[page - 1];
  return geometry ? { page, rect: rectBetween(geometry, from, to) } : null;
}

function onSelectionChange(listener: () => void): () => void {
  document.addEventListener('selectionchange', listener);
  return () => document.removeEventListener('selectionchange', listener);
}

/** An area means nothing in another document, so a preset names the style that it pointed at. */
function portable(settings: HeadingSettings, proposal: Proposal | null): HeadingSettings {
  const named = settings.examples.filter((example) => typeof example === 'string');
  const pointedAt = proposal?.styles.filter(({ isExample }) => isExample).map(({ key }) => key) ?? [];
  return { ...settings, examples: [...new Set([...named, ...pointedAt])] };
}

function HeadingsDialog({
  example,
  close,
}: {
  example: PageArea | null;
  close: (answer: Answer | null) => void;
}): ReactNode {
  const [settings, setSettings] = useState<HeadingSettings>({
    ...usualSettings().headings,
    examples: example ? [example] : [],
  });
  const [placement, setPlacement] = useState<Placement>('replace');
  const preview = useRef<ScrollerHandle>(null);
  const hasSelectedText = useSyncExternalStore(onSelectionChange, () => selectedArea() !== null);
  const live = useLiveJob(useCallback((control: JobControl) => readHeadings(settings, control), [settings]));
  const proposal = live.result;

  const addExample = (): void => {
    const area = selectedArea();
    if (area) setSettings({ ...settings, examples: [...settings.examples, area] });
    document.getSelection()?.removeAllRanges();
  };

  return (
    <Dialog
      size="large"
      title="Create Outline From Headings"
      onCancel={() => close(null)}
      submit={{
        label: 'OK',
        disabled: live.isCurrent && !proposal?.outline.length,
        run: () => close({ settings, placement, proposal: live.isCurrent ? proposal : null }),
      }}
      extra={
        <>
          <PlacementField value={placement} onChange={setPlacement} />
          <ChangedTerms onReset={() => setSettings({ ...settings })} />
        </>
      }
    >
      <div className="generate">
        <div className="generate-settings">
          <fieldset>
            <label className="row">
              <span className="spring">Levels to include</span>
              <NumberField
                placeholder="all"
                value={settings.depth}
                min={1}
                max={DEEPEST}
                onChange={(depth) => setSettings({ ...settings, depth })}
              />
            </label>
            <div className="row">
              <span className="spring hint">Is a style missing? Select such a heading on the page.</span>
              <button
                type="button"
                className="button"
                disabled={!hasSelectedText}
                onMouseDown={(event) => event.preventDefault()}
                onClick={addExample}
              >
                Like This One
              </button>
            </div>
          </fieldset>
          <StyleList
            styles={proposal?.styles ?? []}
            levels={settings.levels}
            onChange={(levels) => setSettings({ ...settings, levels })}
            onShowPage={(page) => preview.current?.show({ page, fit: 'XYZ' })}
          />
          <Presets
            settings={{ ...usualSettings(), headings: portable(settings, proposal) }}
            onLoad={({ headings }) => setSettings(headings)}
          />
        </div>
        <Preview ref={preview} lines={proposal?.lines ?? []} />
        <OutlinePreview
          live={live}
          outline={proposal?.outline}
          doubt={proposal?.doubt}
          advice={NO_HEADINGS}
          onShow={(destination) => preview.current?.show(destination)}
        />
      </div>
    </Dialog>
  );
}

export async function outlineFromHeadings(): Promise<void> {
  const example = selectedArea();
  const answer = await showDialog<Answer>((close) => <HeadingsDialog example={example} close={close} />);
  if (!answer) return;
  const proposal =
    answer.proposal ??
    (await runCancellable('generate', 'Looking for headings', (control) =>
      readHeadings(answer.settings, control),
    ));
  if (proposal.outline.length === 0) throw new DogearError('nothing-found', NO_HEADINGS);
  placeOutline('Create Outline From Headings', proposal.outline, answer.placement, proposal.doubt);
  announce(proposal);
}
