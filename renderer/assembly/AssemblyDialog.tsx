import './assembly.css';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Stretch } from '../../shared/assembly';
import type { AssemblyOrder } from '../../shared/contract/assembly';
import { attempt } from '../commands/registry';
import { unlock } from '../document/passwords';
import { Checkbox } from '../ui/controls';
import { Dialog } from '../ui/dialogs';
import type { Close, Previewed } from './order';

interface Props {
  title: string;
  button: string;
  order: AssemblyOrder;
  live: Previewed;
  /** Of the present preview. */
  summary: string;
  onDecrypt: (decrypt: boolean) => void;
  close: Close;
  children: ReactNode;
}

export const pagesOf = ({ first, last }: Stretch): string =>
  first === last ? String(first) : `${first}–${last}`;

/** What the three dialogs share: the state of the preview, what cannot carry over, and the choice of encryption. */
export function AssemblyDialog({
  title,
  button,
  order,
  live,
  summary,
  onDecrypt,
  close,
  children,
}: Props): ReactNode {
  const { result, error, isCurrent, progress, isForbidden } = live;
  return (
    <Dialog
      size="medium"
      title={title}
      onCancel={() => close(null)}
      submit={{ label: button, disabled: !isCurrent || !result, run: () => close(order) }}
      extra={
        <>
          {(result?.encrypted || order.decrypt) && (
            <Checkbox label="Remove the encryption" checked={order.decrypt ?? false} onChange={onDecrypt} />
          )}
          {isForbidden && (
            <button
              type="button"
              className="button"
              onClick={() => attempt(async () => void (await unlock()))}
            >
              Enter Owner Password…
            </button>
          )}
        </>
      }
    >
      {children}
      <div className="assembly-notes" tabIndex={0} role="group" aria-label="Notes">
        <p role="status" className="muted">
          {isCurrent ? result && summary : (progress?.message ?? 'Working…')}
        </p>
        {isCurrent && error && (
          <p role="alert" className="danger">
            {error}
          </p>
        )}
        {[...new Set(result?.warnings)].map((warning) => (
          <p key={warning} className="assembly-warning">
            <TriangleAlert />
            {warning}
          </p>
        ))}
      </div>
    </Dialog>
  );
}
