import './notices.css';
import { CircleAlert, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { create } from 'zustand';
import { toFailure } from '../../shared/errors';
import { IconButton } from './controls';

interface Notice {
  message: string;
  isError?: boolean;
  action?: { label: string; run: () => void };
}

const SHOWN_MS = 6000;
const useNotice = create<{ notice: Notice | null }>(() => ({ notice: null }));

export function dismissNotice(): void {
  useNotice.setState({ notice: null });
}

/** Says something without interrupting. With an action it stays until it is dismissed or replaced. */
export function notify(message: string, action?: Notice['action']): void {
  useNotice.setState({ notice: { message, action } });
}

/** Shows a failure as its one sentence. Cancelling is no failure, and a lost host has a banner. */
export function report(error: unknown): void {
  const { code, message } = toFailure(error);
  if (code === 'cancelled' || code === 'lost') return;
  if (code === 'internal') console.error(error);
  useNotice.setState({ notice: { message, isError: true } });
}

function Toast({ notice }: { notice: Notice }): ReactNode {
  const { message, isError, action } = notice;
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (held || notice.isError || notice.action) return;
    const timer = setTimeout(dismissNotice, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice, held]);
  return (
    <div className="toast" onPointerEnter={() => setHeld(true)} onPointerLeave={() => setHeld(false)}>
      {isError && <CircleAlert className="danger" />}
      <span role={isError ? 'alert' : undefined}>{message}</span>
      {action && (
        <button
          className="button"
          onClick={() => {
            dismissNotice();
            action.run();
          }}
        >
          {action.label}
        </button>
      )}
      <IconButton label="Dismiss" icon={X} onClick={dismissNotice} />
    </div>
  );
}

export function Notices(): ReactNode {
  const notice = useNotice((state) => state.notice);
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notice && <Toast notice={notice} />}
    </section>
  );
}
