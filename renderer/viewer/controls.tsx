import { ChevronLeft, ChevronRight, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { labelOf } from '../../shared/labels';
import { CommandButton } from '../commands/CommandButton';
import { CommandDropdown } from '../commands/menus';
import { useContent, useDocument } from '../document/store';
import { DraftField } from '../ui/controls';
import { focusById } from '../ui/focus';
import { findPage, PAGE_FIELD_HINT, pageSuffix } from './page-numbers';
import { jumpTo, useView } from './store';

function goToPage(text: string): string | undefined {
  const page = findPage(text);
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
        title={PAGE_FIELD_HINT}
        value={label}
        onFocus={(event) => event.target.select()}
        onCommit={goToPage}
        onDone={() => focusById('content-view')}
      />
      <span className="muted">{pageSuffix(labels, page, total)}</span>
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
