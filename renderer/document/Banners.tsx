import { Lock, TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { attempt } from '../commands/registry';
import { IconButton } from '../ui/controls';
import { unlock } from './passwords';
import { useDocument } from './store';

function Banner({ children }: { children: ReactNode }): ReactNode {
  const [dismissed, setDismissed] = useState(false);
  if (dismissed) return null;
  return (
    <div className="banner" role="note">
      {children}
      <span className="spring" />
      <IconButton label="Dismiss" icon={X} onClick={() => setDismissed(true)} />
    </div>
  );
}

/** What the user should know about this file before editing it. */
export function Banners(): ReactNode {
  const traits = useDocument((state) => state.traits);
  return (
    <>
      {traits?.restricted.outline && (
        <Banner>
          <Lock />
          This PDF’s permissions forbid changes to its outline.
          <button className="button" onClick={() => attempt(unlock)}>
            Enter Owner Password…
          </button>
        </Banner>
      )}
      {traits?.damaged && (
        <Banner>
          <TriangleAlert />
          This PDF’s cross-reference data is damaged. Saving will rewrite it.
        </Banner>
      )}
    </>
  );
}
