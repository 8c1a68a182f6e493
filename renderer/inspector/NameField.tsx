import { type ReactNode, useEffect, useState } from 'react';
import type { NamedDestination } from '../../shared/document';
import { requestJob } from '../document/jobs';
import { DraftField } from '../ui/controls';
import { report } from '../ui/notices';
import { memoize } from '../ui/store';
import { jumpTo } from '../viewer/store';
import { aimSelection } from './actions';
import { shown } from './common';

const MOST_SUGGESTIONS = 200;
const namedDestinations = memoize(() => requestJob('namedDestinations', {}));

/** One of the document's named destinations, with suggestions. */
export function NameField({ id, name }: { id: string; name: string | null }): ReactNode {
  const [known, setKnown] = useState<readonly NamedDestination[] | null>(null);
  const [typed, setTyped] = useState('');
  useEffect(() => void namedDestinations().then(setKnown, report), []);

  const commit = (text: string): string | undefined => {
    const found = known?.find((destination) => destination.name === text);
    if (!found)
      return known ? `This document has no destination named “${text}”.` : 'The names are still being read.';
    aimSelection({ kind: 'named', ...found });
    jumpTo(found);
  };
  const suggestions = known
    ?.filter((destination) => destination.name.toLowerCase().includes(typed))
    .slice(0, MOST_SUGGESTIONS);
  return (
    <div className="row">
      <DraftField
        id={id}
        className="spring"
        list="destination-names"
        {...shown(name, known?.length === 0 ? 'This document has none' : '')}
        onInput={(event) => setTyped(event.currentTarget.value.toLowerCase())}
        onCommit={commit}
      />
      <datalist id="destination-names">
        {suggestions?.map(({ name, page }) => (
          <option key={name} value={name} label={`Page ${page}`} />
        ))}
      </datalist>
    </div>
  );
}
