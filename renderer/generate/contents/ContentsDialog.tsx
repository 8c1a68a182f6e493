import { type ReactNode, useCallback, useEffect, useRef, useState } from 'react';
import { type ContentsSettings, DEFAULT_SETTINGS, type SpecialTerm } from '../../../shared/generate/settings';
import type { Rect } from '../../../shared/geometry';
import type { JobControl } from '../../../shared/progress';
import { attempt } from '../../commands/registry';
import { setPreferences } from '../../document/startup';
import { useLiveJob } from '../../document/useLiveJob';
import { OutlinePreview } from '../../outline/OutlinePreview';
import { type Placement, PlacementField } from '../../outline/placement';
import { Checkbox } from '../../ui/controls';
import { Dialog } from '../../ui/dialogs';
import type { ScrollerHandle } from '../../viewer/PageScroller';
import { ChangedTerms } from '../ChangedTerms';
import { usualSettings } from '../create-outline';
import { Presets } from '../dialog/Presets';
import { Preview } from '../dialog/Preview';
import { BoxLayer } from './BoxLayer';
import { ContentsFields } from './ContentsFields';
import { NO_CONTENTS, type Purpose, type Reading, readContents } from './read';
import { rememberContents, rememberedContents } from './remembered';
import { TermsTable } from './TermsTable';

export interface ContentsAnswer {
  purpose: Purpose;
  settings: ContentsSettings;
  placement: Placement;
  /** Null unless the preview was already showing the result of these settings. */
  reading: Reading | null;
}

export function ContentsDialog({
  initial,
  close,
}: {
  initial: Purpose;
  close: (answer: ContentsAnswer | null) => void;
}): ReactNode {
  const [purpose, setPurpose] = useState(initial);
  const [settings, setSettings] = useState<ContentsSettings>(() => ({
    ...usualSettings().contents,
    ...rememberedContents(),
  }));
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
  // The preview starts at the pages that were remembered, and then follows those that are detected.
  const [start, setStart] = useState(settings.pages?.first);
  const detected = !settings.pages && live.isCurrent ? proposal?.pages?.first : undefined;
  if (detected !== undefined && detected !== start) setStart(detected);
  const hasResult = live.result !== null;
  useEffect(() => void (hasResult && start && showPage(start)), [start, hasResult]);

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

  const finish = (answer: ContentsAnswer | null): void => {
    if (!settings.pages || settings.pages.first <= settings.pages.last)
      attempt(() => rememberContents(settings));
    close(answer);
  };
  const submit = (): void => {
    if (altClicked.current)
      finish({ purpose, settings: { ...settings, smartLines: false }, placement, reading: null });
    else finish({ purpose, settings, placement, reading: live.isCurrent ? live.result : null });
  };

  return (
    // React's events bubble out of the dialog's portal to here.
    <div onClickCapture={(event) => (altClicked.current = event.altKey)}>
      <Dialog
        size="large"
        title={purpose === 'outline' ? 'Create Outline From TOC' : 'Link TOC Lines To Target Pages'}
        onCancel={() => finish(null)}
        submit={{ label: 'OK', disabled: live.error !== null || proposal?.outline.length === 0, run: submit }}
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
            {purpose !== 'outline' && (
              <Checkbox
                label="Replace existing links"
                checked={purpose === 'relink'}
                onChange={(replaces) => setPurpose(replaces ? 'relink' : 'links')}
              />
            )}
            <ChangedTerms
              terms={settings.terms}
              onReset={() => change({ terms: DEFAULT_SETTINGS.contents.terms })}
            />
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
            lines={(purpose === 'outline' ? proposal?.lines : live.result?.links) ?? []}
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
            doubt={proposal?.doubt}
            advice={NO_CONTENTS}
            onShow={(destination) => preview.current?.show(destination)}
          />
        </div>
        {showsTerms && <TermsTable terms={settings.terms} onChange={changeTerms} />}
      </Dialog>
    </div>
  );
}
