// What the window says about a scan.
import './status.css';
import { Hourglass, Languages, ScanText } from 'lucide-react';
import type { ReactNode } from 'react';
import { attempt, runCommand } from '../commands/registry';
import { Banner } from '../document/Banners';
import { useContent, useDocument } from '../document/store';
import { useView } from '../viewer/store';
import { useSuppliedText } from '../viewer/supplied-text';
import { describeLack, nameOf, offerWantedData, wantedLanguage } from './language';
import { recogniseTheRest } from './pages';
import { useScan } from './store';

export function ScanStatus(): ReactNode {
  const { isScanned, language, chosen, reading } = useScan();
  const page = useView((state) => state.page);
  if (!isScanned) return null;
  const name = language && ('code' in language ? nameOf(language.code) : `${language.missing} script`);
  const known = chosen ? nameOf(chosen) : name;
  return (
    <>
      <button
        className="tool"
        title="Choose the language in which this scan is read"
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => runCommand('ocrLanguage')}
      >
        <ScanText />
        {known ? `Scan: ${known}` : 'Scan'}
      </button>
      {reading?.page === page && <span className="recognising">Recognising this page…</span>}
    </>
  );
}

function LanguageBanner(): ReactNode {
  const language = useScan((state) => state.language);
  const wanted = wantedLanguage(language);
  if (!language || !(wanted || 'missing' in language)) return null;
  return (
    <Banner>
      <Languages />
      {describeLack(language)}
      {wanted && (
        <button className="button" onClick={() => attempt(offerWantedData)}>
          Download {wanted.name}…
        </button>
      )}
      <button className="button" onClick={() => runCommand('ocrLanguage')}>
        Other Language…
      </button>
    </Banner>
  );
}

export function ScanBanners(): ReactNode {
  const isConfirming = useScan((state) => state.isConfirming);
  const hasItems = useContent(({ outline }) => outline.length > 0);
  return (
    <>
      <LanguageBanner />
      {isConfirming && hasItems && (
        <Banner>
          <Hourglass />
          This outline is a draft, and its targets may be pages off. You can edit it while they are confirmed.
        </Banner>
      )}
    </>
  );
}

/** A search that has not seen every page must say so. */
export function SearchCoverage(): ReactNode {
  const { isScanned, done } = useScan();
  const total = useDocument((state) => state.pages.length);
  const isGrowing = useSuppliedText((state) => state.isGrowing);
  if (!isScanned || done.size === total) return null;
  return (
    <p className="row muted">
      {done.size} of {total} pages have been read.
      {!isGrowing && (
        <button className="button" onClick={() => attempt(recogniseTheRest)}>
          Read the Rest
        </button>
      )}
    </p>
  );
}
