import './preview.css';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { flatten, type Outline } from '../../shared/outline/model';
import { type Destination, destinationOf, pageOf } from '../../shared/outline/target';
import { describeOutlineDoubt } from '../document/findings';
import type { Live } from '../document/useLiveJob';
import { ListBox } from '../ui/ListBox';
import { count, directionOf } from '../ui/text';

const INDENT = 14;
const DEEPEST_INDENT = 12;

interface Props {
  live: Omit<Live<unknown>, 'result'>;
  outline: Outline | undefined;
  /** About the outline as a whole. */
  doubt?: string;
  /** Shown when the outline is empty. */
  advice: string;
  /** Called with where the selected item leads. */
  onShow?: (destination: Destination) => void;
}

/** The outline that a dialog would make, with the physical page of each item. */
export function OutlinePreview({ live, outline, doubt, advice, onShow }: Props): ReactNode {
  const rows = useMemo(() => flatten(outline ?? []), [outline]);
  const [selectedId, setSelectedId] = useState<string>();
  const selected = rows.findIndex(({ item }) => item.id === selectedId);
  const doubts = rows.filter(({ item }) => item.doubt).length;
  const summary = count(rows.length, 'item') + (doubts ? `, ${doubts} to check` : '');
  const reason = rows[selected]?.item.doubt;
  return (
    <div className="outline-preview" aria-busy={!live.isCurrent}>
      {rows.length > 0 ? (
        <ListBox
          label="Resulting outline"
          entries={rows}
          selected={selected}
          onSelect={({ item }) => {
            setSelectedId(item.id);
            const destination = destinationOf(item.target);
            if (destination) onShow?.(destination);
          }}
        >
          {({ item, depth }) => (
            <>
              <span
                className="clipped"
                dir={directionOf(item.title)}
                title={item.title}
                style={{ marginLeft: INDENT * Math.min(depth, DEEPEST_INDENT) }}
              >
                {item.title}
              </span>
              {item.doubt && (
                <TriangleAlert role="img" aria-hidden={false} aria-label={item.doubt}>
                  <title>{item.doubt}</title>
                </TriangleAlert>
              )}
              <span className="spring" />
              <span className="muted">{pageOf(item.target)}</span>
            </>
          )}
        </ListBox>
      ) : (
        <p className="placeholder">
          {live.isCurrent &&
            (live.error ? (
              <span role="alert" className="danger">
                {live.error}
              </span>
            ) : (
              advice
            ))}
        </p>
      )}
      {doubt && <p className="outline-doubt">{describeOutlineDoubt(doubt)}</p>}
      <p role="status" className="muted">
        {live.isCurrent
          ? summary + (reason ? `. This one: ${reason}.` : '')
          : (live.progress?.message ?? 'Working…')}
      </p>
    </div>
  );
}
