import { Lock, TriangleAlert, Unplug, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { attempt } from '../commands/registry';
import { IconButton } from '../ui/controls';
import { useDamageNote } from './damage';
import { dismissOutlineDoubt } from './edit';
import { describeOutlineDoubt } from './findings';
import { unlock } from './passwords';
import { downloadEdits, useContact } from './rescue';
import { isEdited, useDocument } from './store';

export function Banner({ children, onDismiss }: { children: ReactNode; onDismiss?: () => void }): ReactNode {
  const [dismissed, setDismissed] = useState(false);
  if (dismissed) return null;
  return (
    <div className="banner" role="note">
      {children}
      <span className="spring" />
      <IconButton label="Dismiss" icon={X} onClick={onDismiss ?? (() => setDismissed(true))} />
    </div>
  );
}

function LostHost(): ReactNode {
  const isLost = useContact((state) => state.isLost);
  const edited = useDocument(isEdited);
  if (!isLost) return null;
  return (
    <div className="banner" role="alert">
      <Unplug />
      This page has lost contact with Dogear, and cannot save.{' '}
      {edited
        ? 'Download your edits, open the PDF in Dogear again, and choose File > Restore Downloaded Edits.'
        : 'Start Dogear again.'}
      {edited && (
        <button className="button" onClick={() => attempt(downloadEdits)}>
          Download Edits
        </button>
      )}
    </div>
  );
}

/** What the user should know about this file before editing it. */
export function Banners(): ReactNode {
  const traits = useDocument((state) => state.traits);
  const doubt = useDocument((state) => state.history.present.doubt);
  const damage = useDamageNote();
  return (
    <>
      <LostHost />
      {traits?.restricted.outline && (
        <Banner>
          <Lock />
          This PDF’s permissions forbid changes to its outline.
          <button className="button" onClick={() => attempt(unlock)}>
            Enter Owner Password…
          </button>
        </Banner>
      )}
      {damage && (
        <Banner>
          <TriangleAlert />
          {damage}
        </Banner>
      )}
      {doubt && (
        <Banner onDismiss={dismissOutlineDoubt}>
          <TriangleAlert />
          <p>{describeOutlineDoubt(doubt)}</p>
        </Banner>
      )}
    </>
  );
}
