import type { ReactNode } from 'react';
import type { JobControl, Progress } from '../../shared/progress';
import { Dialog, showDialog } from '../ui/dialogs';
import { createStore } from '../ui/store';

const useProgress = createStore<Progress>({ message: '', done: 0, total: 0 });

function ProgressDialog({ cancel }: { cancel: () => void }): ReactNode {
  const { message, done, total } = useProgress((state) => state);
  return (
    <Dialog
      title="Writing"
      message={message}
      cancelLabel={null}
      onCancel={cancel}
      submit={{ label: 'Cancel', run: cancel }}
    >
      <progress
        className="assembly-progress"
        aria-label="Progress"
        max={total || 1}
        value={total ? done : undefined}
      />
    </Dialog>
  );
}

/** In a dialog, since a window without a document has no status bar. */
export async function withProgress<Result>(work: (control: JobControl) => Promise<Result>): Promise<Result> {
  const job = new AbortController();
  let close = (): void => undefined;
  useProgress.setState({ message: 'Preparing', done: 0, total: 0 });
  const closed = showDialog((answer) => {
    close = () => answer(null);
    return <ProgressDialog cancel={() => job.abort()} />;
  });
  try {
    return await work({ signal: job.signal, onProgress: (progress) => useProgress.setState(progress) });
  } finally {
    close();
    await closed;
  }
}
