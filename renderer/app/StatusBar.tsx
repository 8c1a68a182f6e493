import { Link, MousePointer2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../commands/registry';
import { useJobs } from '../document/jobs';
import { isEdited, useDocument, useSelection } from '../document/store';
import { ChangedTerms } from '../generate/ChangedTerms';
import { useItemCount } from '../outline/rows';
import { ScanStatus } from '../recognition/status';
import { IconButton } from '../ui/controls';
import { count } from '../ui/text';
import { useClickMode } from '../viewer/click-mode';
import { useLinks } from '../viewer/links';

function ClickMode(): ReactNode {
  const { capsLock, selectOnly } = useClickMode();
  const linksOff = capsLock
    ? 'Links off: Caps Lock is on, so clicks only select'
    : 'Links off: clicks only select';
  const isOff = capsLock || selectOnly;
  return (
    <button
      className="tool"
      data-notable={isOff || undefined}
      disabled={capsLock}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => runCommand('selectOnly')}
    >
      {isOff ? <MousePointer2 /> : <Link />}
      {isOff ? linksOff : 'Links on (Caps Lock turns them off)'}
    </button>
  );
}

function JobProgress(): ReactNode {
  const job = useJobs((state) => state.jobs.at(-1));
  if (!job) return null;
  const { message, done, total } = job.progress;
  return (
    <span className="row">
      {message}
      <progress aria-label={message} max={total || undefined} value={total ? done : undefined} />
      {job.cancel && <IconButton label="Cancel" icon={X} onClick={job.cancel} />}
      <span className="divider" />
    </span>
  );
}

export function StatusBar(): ReactNode {
  const items = useItemCount();
  const selected = useSelection().keys.size;
  const links = useLinks((state) => state.selected.size);
  const edited = useDocument(isEdited);
  const facts = [
    links > 0 && `${count(links, 'link')} selected`,
    selected > 1
      ? `${selected.toLocaleString('en')} of ${count(items, 'item')} selected`
      : count(items, 'item'),
    edited && 'Edited',
  ];
  return (
    <footer className="status-bar">
      <ClickMode />
      <ChangedTerms className="tool" />
      <ScanStatus />
      <span className="spring" />
      <JobProgress />
      <span>{facts.filter(Boolean).join(' · ')}</span>
    </footer>
  );
}
