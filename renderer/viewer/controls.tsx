import { ChevronLeft, ChevronRight, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { labelOf } from '../../shared/labels';
import { CommandButton } from '../commands/CommandButton';
import { CommandDropdown } from '../commands/menus';
import { allPages, present, useContent, useDocument } from '../document/store';
import { DraftField } from '../ui/controls';
import { focusById } from '../ui/focus';
import { jumpTo, useView } from './store';

/** A label wins over a physical number; "#12" always means the twelfth page. */
function findPage(text: string): number | undefined {
  const labels = allPages().map((_, index) => labelOf(present().content.labels, index + 1));
  const labelled =
    labels.indexOf(text) + 1 || labels.findIndex((label) => label.toLowerCase() === text.toLowerCase()) + 1;
  const page = labelled || Number(/^#?(\d+)$/.exec(text)?.[1]);
  return page >= 1 && page <= labels.length ? page : undefined;
}

function goToPage(text: string): string | undefined {
  const page = findPage(text.normalize('NFKC').trim());
  if (!page) return `There is no page “${text}”.`;
  jumpTo({ page, fit: 'XYZ' });
}

export function PageControls(): ReactNode {
  const page = useView((state) => state.page);
  const total = useDocument((state) => state.pages.length);
  const labels = useContent((content) => content.labels);
  const label = labelOf(labels, page);
  return (
    <div className="page-controls">
      <CommandButton command="previousPage" icon={ChevronLeft} />
      <DraftField
        id="page-field"
        aria-label="Go to page"
        title="A page label such as xii, or # and a page’s position in the file"
        value={label}
        onFocus={(event) => event.target.select()}
        onCommit={goToPage}
        onDone={() => focusById('content-view')}
      />
      <span className="muted">{label === String(page) ? `of ${total}` : `(${page} of ${total})`}</span>
      <CommandButton command="nextPage" icon={ChevronRight} />
    </div>
  );
}

export function ZoomControls(): ReactNode {
  const percent = useView((state) => Math.round(state.zoom * 100));
  return (
    <>
      <CommandButton command="zoomOut" icon={Minus} />
      <CommandDropdown entries={['fitWidth', 'fitPage', 'actualSize']}>
        <button className="tool zoom-level" aria-label={`Zoom ${percent}%`}>
          {percent}%
        </button>
      </CommandDropdown>
      <CommandButton command="zoomIn" icon={Plus} />
    </>
  );
}
