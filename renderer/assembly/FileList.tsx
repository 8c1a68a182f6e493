import { ArrowDown, ArrowUp, GripVertical, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDrag, useDrop } from 'react-dnd';
import { NativeTypes } from 'react-dnd-html5-backend';
import type { Stretch } from '../../shared/assembly';
import type { FileRef } from '../../shared/contract/requests';
import { IconButton } from '../ui/controls';
import { pagesOf } from './AssemblyDialog';

export interface Listed {
  /** A file may be listed twice. */
  key: number;
  file: FileRef;
  password?: string;
}

interface Props {
  files: readonly Listed[];
  /** Of the files in this order, once they are known. */
  stretches: readonly Stretch[];
  showsTitles: boolean;
  onChange: (files: Listed[]) => void;
  onDrop: (files: File[]) => void;
}

const ROW = 'joined-file';

function FileRow({
  listed,
  index,
  files,
  stretches,
  showsTitles,
  onChange,
}: Props & { listed: Listed; index: number }): ReactNode {
  const move = (moved: Listed, to: number): void =>
    onChange(files.filter((one) => one !== moved).toSpliced(to, 0, moved));
  const [, drag] = useDrag({ type: ROW, item: listed });
  const [side, drop] = useDrop({
    accept: ROW,
    drop: (moved: Listed) => move(moved, index),
    collect: (monitor) => {
      const from = monitor.isOver() ? files.indexOf(monitor.getItem()) : index;
      return from === index ? undefined : from < index ? 'after' : 'before';
    },
  });
  const [{ name }, stretch] = [listed.file, stretches[index]];
  return (
    <li className="row" data-drop={side} ref={(element) => void drag(drop(element))}>
      <GripVertical className="muted" />
      <span className="clipped spring" title={name}>
        {name}
      </span>
      {showsTitles && (
        <span className="clipped spring" dir="auto" title={stretch?.title}>
          {stretch?.title}
        </span>
      )}
      <span className="muted join-pages">{stretch && pagesOf(stretch)}</span>
      <IconButton
        label={`Move ${name} up`}
        icon={ArrowUp}
        onClick={() => move(listed, Math.max(0, index - 1))}
      />
      <IconButton label={`Move ${name} down`} icon={ArrowDown} onClick={() => move(listed, index + 1)} />
      <IconButton label={`Remove ${name}`} icon={X} onClick={() => onChange(files.toSpliced(index, 1))} />
    </li>
  );
}

/** Takes dropped files, and lets them be dragged into order. */
export function FileList(props: Props): ReactNode {
  const [isOver, connect] = useDrop({
    accept: NativeTypes.FILE,
    drop: ({ files }: { files: File[] }) => props.onDrop(files),
    collect: (monitor) => monitor.isOver(),
  });
  return (
    <div
      className="assembly-list join-list"
      data-file-over={isOver || undefined}
      ref={(element) => void connect(element)}
    >
      {props.files.length === 0 ? (
        <p className="placeholder">Drop PDFs here, or choose Add Files.</p>
      ) : (
        <ol aria-label="Files to join">
          {props.files.map((listed, index) => (
            <FileRow key={listed.key} {...props} {...{ listed, index }} />
          ))}
        </ol>
      )}
    </div>
  );
}
