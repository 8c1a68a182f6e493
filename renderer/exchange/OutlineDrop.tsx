import type { ReactNode } from 'react';
import { useDrop } from 'react-dnd';
import { NativeTypes } from 'react-dnd-html5-backend';
import { attempt } from '../commands/registry';
import { openFile } from '../document/open';
import { isReady } from '../document/store';
import { host } from '../host';
import { showImport } from './ImportDialog';

async function take(files: readonly File[]): Promise<void> {
  for (const file of files) {
    if (/\.pdf$/i.test(file.name)) await openFile(await host.receiveFile(file));
    else await showImport({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  }
}

/** Imports an outline file that is dropped on its children. */
export function OutlineDrop({ children }: { children: ReactNode }): ReactNode {
  const [isOver, connect] = useDrop({
    accept: NativeTypes.FILE,
    canDrop: isReady,
    drop: ({ files }: { files: File[] }) => attempt(() => take(files)),
    collect: (monitor) => monitor.isOver(),
  });
  return (
    <div
      className="outline-drop"
      data-file-over={isOver || undefined}
      ref={(element) => void connect(element)}
    >
      {children}
    </div>
  );
}
