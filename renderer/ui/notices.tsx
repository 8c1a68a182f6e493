import './notices.css';
import { CircleAlert, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { create } from 'zustand';
import { toFailure } from '../../shared/errors';
import { IconButton } from './controls';

interface Notice {
  message: string;
  isError?: boolean;
}

/** A next step that the user may want. */
interface Offer {
  label: string;
  run: () => void;
}

const SHOWN_MS = 6000;
const useNotice = create<{ notice: Notice | null; offers: readonly Offer[] }>(() => ({
  notice: null,
  offers: [],
}));

export function dismissNotice(): void {
  useNotice.setState({ notice: null });
}

/** Says something without interrupting. */
export function notify(message: string): void {
  useNotice.setState({ notice: { message } });
}

/** Shows a button until it is pressed, dismissed or withdrawn. Gives the function that withdraws it. */
export function offer(label: string, run: () => void): () => void {
  const added = { label, run };
  useNotice.setState(({ offers }) => ({ offers: [...offers, added] }));
  return () => withdraw(added);
}

function withdraw(gone: Offer): void {
  useNotice.setState(({ offers }) => ({ offers: offers.filter((other) => other !== gone) }));
}

export function dismissOffers(): void {
  useNotice.setState({ offers: [] });
}

/** Shows a failure as its one sentence. Cancelling is no failure, and a lost host has a banner. */
export function report(error: unknown): void {
  const { code, message } = toFailure(error);
  if (code === 'cancelled' || code === 'lost') return;
  if (code === 'internal') console.error(error);
  useNotice.setState({ notice: { message, isError: true } });
}

function Toast({ notice }: { notice: Notice }): ReactNode {
  const { message, isError } = notice;
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (held || notice.isError) return;
    const timer = setTimeout(dismissNotice, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice, held]);
  return (
    <div className="toast" onPointerEnter={() => setHeld(true)} onPointerLeave={() => setHeld(false)}>
      {isError && <CircleAlert className="danger" />}
      <span role={isError ? 'alert' : undefined}>{message}</span>
      <IconButton label="Dismiss" icon={X} onClick={dismissNotice} />
    </div>
  );
}

function Offers({ offers }: { offers: readonly Offer[] }): ReactNode {
  return (
    <div className="toast offers">
      <div>
        {offers.map((own) => (
          <button
            key={own.label}
            className="button"
            // The keyboard stays where the user is at work.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => {
              withdraw(own);
              own.run();
            }}
          >
            <span className="clipped">{own.label}</span>
          </button>
        ))}
      </div>
      <IconButton label="No thanks" icon={X} onClick={dismissOffers} />
    </div>
  );
}

export function Notices(): ReactNode {
  const { notice, offers } = useNotice();
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {notice && <Toast notice={notice} />}
      {offers.length > 0 && <Offers offers={offers} />}
    </section>
  );
}
