import { ChevronLeft, ChevronRight, X } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import type { AssemblyOrder } from '../../shared/contract/assembly';
import { attempt } from '../commands/registry';
import { allPages } from '../document/store';
import { host } from '../host';
import { IconButton, Select } from '../ui/controls';
import { NumberField } from '../ui/NumberField';
import { count } from '../ui/text';
import { AssemblyDialog } from './AssemblyDialog';
import { assemble, type Close, edited, outlineLevels, usePreview } from './order';

type Order = Extract<AssemblyOrder, { kind: 'contents' }>;

function ContentsPageDialog({ close }: { close: Close }): ReactNode {
  const id = useId();
  const [order, setOrder] = useState<Order>(() => ({ kind: 'contents', ...edited() }));
  const [levels] = useState(outlineLevels);
  const [fontName, setFontName] = useState('');
  const [wanted, setWanted] = useState(0);
  const change = (changes: Partial<Order>): void => setOrder((old) => ({ ...old, ...changes }));
  const live = usePreview(order, wanted);
  const { sheet, stretches: [added] = [] } = live.result ?? {};
  const pageCount = added ? added.last - added.first + 1 : 1;
  const shown = Math.min(wanted, pageCount - 1);

  async function chooseFont(): Promise<void> {
    const file = await host.chooseFile('font');
    if (!file) return;
    setFontName(file.name);
    change({ font: file.id });
  }

  return (
    <AssemblyDialog
      {...{ order, live, close }}
      title="Add Contents Page"
      button="Save Copy…"
      summary={`${count(pageCount, 'new page')}, in a copy of the document.`}
      onDecrypt={(decrypt) => change({ decrypt })}
    >
      <div className="contents-page">
        <div className="form">
          <label htmlFor={`${id}-title`}>Title</label>
          <input
            id={`${id}-title`}
            dir="auto"
            placeholder={added?.title}
            value={order.title ?? ''}
            onChange={({ target }) => change({ title: target.value || undefined })}
          />
          <label htmlFor={`${id}-levels`}>Levels</label>
          <Select
            id={`${id}-levels`}
            value={String(order.depth ?? '')}
            options={[
              { value: '', label: 'All' },
              ...levels.slice(0, -1).map((value) => ({ value, label: value })),
            ]}
            onChange={(value) => change({ depth: Number(value) || undefined })}
          />
          <label htmlFor={`${id}-before`}>Before page</label>
          <NumberField
            id={`${id}-before`}
            title="The position in the file"
            placeholder="1"
            value={order.before ?? null}
            min={1}
            max={allPages().length + 1}
            onChange={(before) => change({ before: before ?? undefined })}
          />
          <span>Font</span>
          <div className="row">
            <span className="clipped spring">{order.font ? fontName : 'Automatic'}</span>
            {order.font && (
              <IconButton
                label="Use a font of the system"
                icon={X}
                onClick={() => change({ font: undefined })}
              />
            )}
            <button type="button" className="button" onClick={() => attempt(chooseFont)}>
              Choose…
            </button>
          </div>
        </div>
        <div className="contents-sheet" aria-busy={!live.isCurrent}>
          {sheet && (
            <svg
              role="img"
              aria-label={`Contents page ${shown + 1}`}
              viewBox={`0 0 ${sheet.width} ${sheet.height}`}
            >
              <rect width={sheet.width} height={sheet.height} fill="#fff" />
              <path d={sheet.ink} fill="#000" />
            </svg>
          )}
          {pageCount > 1 && (
            <div className="row">
              <IconButton
                label="Previous contents page"
                icon={ChevronLeft}
                disabled={shown === 0}
                onClick={() => setWanted(shown - 1)}
              />
              {shown + 1} of {pageCount}
              <IconButton
                label="Next contents page"
                icon={ChevronRight}
                disabled={shown === pageCount - 1}
                onClick={() => setWanted(shown + 1)}
              />
            </div>
          )}
        </div>
      </div>
    </AssemblyDialog>
  );
}

export function showContentsPage(): Promise<void> {
  return assemble((close) => <ContentsPageDialog close={close} />);
}
