import { type ReactNode, useRef, useState } from 'react';
import { toFailure } from '../../shared/errors';
import { host } from '../host';
import { Dialog, showDialog } from '../ui/dialogs';
import { openedDocument, useDocument } from './store';

interface Prompt<Result> {
  title: string;
  message: string;
  button: string;
  /** Its failure is shown in the dialog, which stays for another try. */
  tryPassword: (password: string) => Promise<Result>;
}

function PasswordDialog<Result>({
  title,
  message,
  button,
  tryPassword,
  close,
}: Prompt<Result> & { close: (result: Result | null) => void }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string | null>(null);
  const run = (): void => {
    setBusy(true);
    setProblem(null);
    tryPassword(field.current?.value ?? '').then(close, (error: unknown) => {
      setProblem(toFailure(error).message);
      setBusy(false);
      field.current?.select();
    });
  };
  return (
    <Dialog
      title={title}
      message={message}
      onCancel={() => busy || close(null)}
      submit={{ label: button, disabled: busy, run }}
    >
      <input
        ref={field}
        type="password"
        aria-label="Password"
        autoComplete="off"
        aria-invalid={problem !== null}
      />
      {problem && (
        <p role="alert" className="danger">
          {problem}
        </p>
      )}
    </Dialog>
  );
}

export function askPassword<Result>(prompt: Prompt<Result>): Promise<Result | null> {
  return showDialog<Result>((close) => <PasswordDialog {...prompt} close={close} />);
}

/** Asks for the owner password. True once the restrictions are lifted. */
export async function unlock(): Promise<boolean> {
  const { id, file } = openedDocument();
  const traits = await askPassword({
    title: 'Owner password needed',
    message: `The permissions of “${file.name}” forbid this change. Its owner password lifts them.`,
    button: 'Unlock',
    tryPassword: (password) => host.request('unlock', { document: id, password }),
  });
  if (traits) useDocument.setState({ traits });
  return traits !== null;
}
