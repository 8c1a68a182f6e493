import type { ReactNode } from 'react';
import { useDrop } from 'react-dnd';
import { NativeTypes } from 'react-dnd-html5-backend';
import { attempt } from '../commands/registry';
import { openFile } from '../document/open';
import { host } from '../host';

/** The whole window opens dropped PDFs, unless a drop target inside it has taken the files. */
export function FileDrop({ children }: { children: ReactNode }): ReactNode {
  const [isOver, connect] = useDrop({
    accept: NativeTypes.FILE,
    drop: ({ files }: { files: File[] }, monitor) => {
      if (monitor.didDrop()) return;
      for (const file of files) attempt(async () => openFile(await host.receiveFile(file)));
    },
    collect: (monitor) => monitor.isOver({ shallow: true }),
  });
  return (
    <div className="app" data-file-over={isOver || undefined} ref={(element) => void connect(element)}>
      {children}
    </div>
  );
}
