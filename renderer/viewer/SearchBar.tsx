import { ChevronDown, ChevronUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { IconButton } from '../ui/controls';
import { focusById } from '../ui/focus';
import { closeSearch, searchAgain, searchFor, useSearch } from './search';
import { useSuppliedText } from './supplied-text';

function close(): void {
  closeSearch();
  focusById('content-view');
}

export function SearchBar({ note }: { note: ReactNode }): ReactNode {
  const { isOpen, query, isPending, current, total } = useSearch();
  const isGrowing = useSuppliedText((state) => state.isGrowing);
  if (!isOpen) return null;
  const nothingYet = isPending || isGrowing ? 'Searching…' : 'Not found';
  return (
    <div className="search-bar" role="search" aria-label="Document">
      <input
        id="search-field"
        aria-label="Search the document"
        placeholder="Search the document"
        autoComplete="off"
        autoFocus
        dir="auto"
        value={query}
        onChange={(event) => searchFor(event.target.value)}
        onContextMenu={(event) => event.stopPropagation()}
        onKeyDown={({ key, shiftKey, nativeEvent }) => {
          if (nativeEvent.isComposing) return;
          if (key === 'Enter') searchAgain(shiftKey ? 'previous' : 'next');
          if (key === 'Escape') close();
        }}
      />
      <output className="muted">{query && (total ? `${current} of ${total}` : nothingYet)}</output>
      <CommandButton command="searchPrevious" icon={ChevronUp} />
      <CommandButton command="searchNext" icon={ChevronDown} />
      <IconButton label="Close search" icon={X} onClick={close} />
      {query && note}
    </div>
  );
}
