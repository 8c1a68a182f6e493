import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import type { AddedLink } from '../../../shared/document';
import { DogearError } from '../../../shared/errors';
import type { Proposal } from '../../../shared/generate/proposal';
import { type ContentsSettings, DEFAULT_SETTINGS, type SpecialTerm } from '../../../shared/generate/settings';
import type { Rect } from '../../../shared/geometry';
import type { JobControl } from '../../../shared/progress';
import { attempt } from '../../commands/registry';
import { requestJob } from '../../document/jobs';
import { setPreferences } from '../../document/startup';
import { present } from '../../document/store';
import { useLiveJob } from '../../document/useLiveJob';
import { OutlinePreview } from '../../outline/OutlinePreview';
import { type Placement, PlacementField } from '../../outline/placement';
import { Dialog } from '../../ui/dialogs';
import type { ScrollerHandle } from '../../viewer/PageScroller';
import { usualSettings } from '../create-outline';
import { Presets } from '../dialog/Presets';
import { Preview } from '../dialog/Preview';
import { BoxLayer } from './BoxLayer';
import { ContentsFields } from './ContentsFields';
import { TermsTable } from './TermsTable';

export type Purpose = 'outline' | 'links';

export interface Reading {
  proposal: Proposal;
  links: readonly AddedLink[];
}

export interface ContentsAnswer {
  settings: ContentsSettings;
  placement: Placement;
  /** Null unless the preview was already showing the result of these settings. */
  reading: Reading | null;
}

export const NO_CONTENTS =
  'No contents lines were found. Name the contents pages, or draw a box around the list.';

export async function readContents(
  purpose: Purpose,
  contents: ContentsSettings,
  control: JobControl,
): Promise<Reading> {
  if (contents.pages && contents.pages.last < contents.pages.first)
    throw new DogearError('invalid', 'The end page comes before the start page.');
  if (purpose === 'links')
    return requestJob('linkContents', { settings: contents, added: present().content.links }, control);
  return {
    proposal: await requestJob(
      'generate',
      { from: 'contents', settings: { ...DEFAULT_SETTINGS, contents } },
      control,
    ),
    links: [],
  };
}

export function ContentsDialog({
  purpose,
  close,
}: {
  purpose: Purpose;
  close: (answer: ContentsAnswer | null) => void;
}): ReactNode {
  const [settings, setSettings] = useState(usualSettings().contents);
  const [placement, setPlacement] = useState<Placement>('replace');
  const [showsTerms, setShowsTerms] = useState(false);
  const [page, setPage] = useState(1);
  const preview = useRef<ScrollerHandle>(null);
  const altClicked = useRef(false);
  const live = useLiveJob(
    useCallback((control: JobControl) => readContents(purpose, settings, control), [purpose, settings]),
  );
  const proposal = live.result?.proposal;
  const range = settings.pages ?? proposal?.pages ?? null;

  const change = (changes: Partial<ContentsSettings>): void => setSettings({ ...settings, ...changes });
  const showPage = (shown: number): void => preview.current?.show({ page: shown, fit: 'XYZ' });
  const detectedStart = !settings.pages && live.isCurrent ? proposal?.pages?.first : undefined;
  const lastDetected = useRef<number>(undefined);
  useEffect(() => {
    if (detectedStart === undefined || detectedStart === lastDetected.current) return;
    lastDetected.current = detectedStart;
    showPage(detectedStart);
  }, [detectedStart]);

  const changeTerms = (terms: readonly SpecialTerm[]): void => {
    change({ terms });
    attempt(() => setPreferences({ terms: terms === DEFAULT_SETTINGS.contents.terms ? null : terms }));
  };

  const isContents = (shown: number): boolean =>
    range !== null && range.first <= shown && shown <= range.last;
  const ownBoxes = (shown: number): readonly Rect[] | undefined =>
    settings.pageBoxes.find((own) => own.page === shown)?.boxes;
  /** Drawing settles the pages too: a box on another page says that the contents are there. */
  const changeBoxes = (shown: number, boxes: readonly Rect[]): void => {
    const pages = isContents(shown) ? range : { first: shown, last: shown };
    if (!ownBoxes(shown)) change({ pages, boxes });
    else
      change({
        pages,
        pageBoxes: settings.pageBoxes.map((own) => (own.page === shown ? { page: shown, boxes } : own)),
      });
  };

  const submit = (): void => {
    if (altClicked.current) close({ settings: { ...settings, smartLines: false }, placement, reading: null });
    else close({ settings, placement, reading: live.isCurrent ? live.result : null });
  };

  return (
    // React's events bubble out of the dialog's portal to here. OK stays enabled, since Alt may still find lines.
    <div onClickCapture={(event) => (altClicked.current = event.altKey)}>
      <Dialog
        size="large"
        title={purpose === 'outline' ? 'Create Outline From TOC' : 'Link TOC Lines To Target Pages'}
        onCancel={() => close(null)}
        submit={{ label: 'OK', disabled: live.isCurrent && live.error !== null, run: submit }}
        extra={
          <>
            <button
              type="button"
              className="button"
              aria-expanded={showsTerms}
              onClick={() => setShowsTerms(!showsTerms)}
            >
              {showsTerms ? 'Hide Special Terms' : 'Special Terms'}
            </button>
            {purpose === 'outline' && <PlacementField value={placement} onChange={setPlacement} />}
          </>
        }
      >
        <div className="generate">
          <div className="generate-settings">
            <ContentsFields
              purpose={purpose}
              settings={settings}
              range={range}
              page={page}
              onChange={change}
              onShowPage={showPage}
            />
            <Presets
              settings={{ ...DEFAULT_SETTINGS, contents: settings }}
              onLoad={({ contents }) => setSettings(contents)}
            />
          </div>
          <Preview
            ref={preview}
            lines={(purpose === 'links' ? live.result?.links : proposal?.lines) ?? []}
            onSight={(sight) => setPage(sight.page)}
            overlay={(shown, geometry) => (
              <BoxLayer
                geometry={geometry}
                boxes={isContents(shown) ? (ownBoxes(shown) ?? settings.boxes) : []}
                onChange={(boxes) => changeBoxes(shown, boxes)}
              />
            )}
          />
          <OutlinePreview
            live={live}
            outline={proposal?.outline}
            advice={NO_CONTENTS}
            onShow={(destination) => preview.current?.show(destination)}
          />
        </div>
        {showsTerms && <TermsTable terms={settings.terms} onChange={changeTerms} />}
      </Dialog>
    </div>
  );
}
