import './welcome.css';
import { FileText, History, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FileRef } from '../../shared/contract/requests';
import { CommandButton } from '../commands/CommandButton';
import { attempt } from '../commands/registry';
import { openFile } from '../document/open';
import { useStartup } from '../document/startup';
import { useDocument } from '../document/store';
import mark from '../../resources/icon.svg';

const MOST_FILES = 6;

function FileList({
  title,
  files,
  icon: Icon,
}: {
  title: string;
  files: readonly FileRef[];
  icon: LucideIcon;
}): ReactNode {
  if (!files.length) return null;
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      {files.slice(0, MOST_FILES).map((file) => (
        <button key={file.id} className="tool" onClick={() => attempt(() => openFile(file))}>
          <Icon className="muted" />
          <span className="clipped">{file.name}</span>
          <span className="clipped muted">{file.folder}</span>
        </button>
      ))}
    </section>
  );
}

export function Welcome(): ReactNode {
  const startup = useStartup();
  const opening = useDocument((state) => state.opening);
  return (
    <div className="welcome">
      <img src={mark} alt="" width={80} height={80} />
      <h1>Dogear</h1>
      {opening ? (
        <p className="muted">Opening “{opening.name}”…</p>
      ) : (
        <>
          <p className="muted">Create and edit the outline of a PDF.</p>
          <div className="drop-zone">
            Drop a PDF here
            <div className="row">
              <CommandButton command="open" className="button primary">
                Open…
              </CommandButton>
              <CommandButton command="openSample" className="button">
                Try the sample book
              </CommandButton>
            </div>
          </div>
          <FileList title="Unsaved edits to restore" files={startup?.recoverable ?? []} icon={History} />
          <FileList title="Recent files" files={startup?.recentFiles ?? []} icon={FileText} />
        </>
      )}
    </div>
  );
}
