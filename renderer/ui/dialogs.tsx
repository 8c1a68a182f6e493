import './dialogs.css';
import { Dialog as Radix } from 'radix-ui';
import { Fragment, type ReactNode, useId } from 'react';
import { createStore } from './store';

const useDialogs = createStore<{ open: readonly { id: number; element: ReactNode }[] }>({ open: [] });
let dialogCount = 0;

/** Shows a modal dialog until it calls `close`. Null stands for cancelled. */
export function showDialog<Answer>(
  render: (close: (answer: Answer | null) => void) => ReactNode,
): Promise<Answer | null> {
  const id = ++dialogCount;
  const opener = document.activeElement;
  return new Promise((resolve) => {
    const element = render((answer) => {
      useDialogs.setState(({ open }) => ({ open: open.filter((dialog) => dialog.id !== id) }));
      // Once the dialog has gone, and before the caller goes on, since it may want the focus elsewhere.
      setTimeout(() => {
        if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
        resolve(answer);
      });
    });
    useDialogs.setState(({ open }) => ({ open: [...open, { id, element }] }));
  });
}

export function isDialogOpen(): boolean {
  return useDialogs.getState().open.length > 0;
}

export function Dialogs(): ReactNode {
  return useDialogs((state) => state.open).map(({ id, element }) => <Fragment key={id}>{element}</Fragment>);
}

interface ModalProps {
  /** `large` fills most of the window; `palette` hangs from its top. */
  size?: 'small' | 'medium' | 'large' | 'palette';
  /** The id of the element that describes the dialog. */
  describedBy?: string;
  onCancel: () => void;
  children: ReactNode;
}

/** The bare frame. Its children must include a `DialogTitle`. */
export function Modal({ size = 'small', describedBy, onCancel, children }: ModalProps): ReactNode {
  return (
    <Radix.Root open onOpenChange={onCancel}>
      <Radix.Portal>
        <Radix.Overlay className="scrim" />
        <Radix.Content
          className={`modal modal-${size}`}
          aria-describedby={describedBy}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onInteractOutside={(event) => size !== 'palette' && event.preventDefault()}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export const DialogTitle = Radix.Title;

interface DialogProps extends Omit<ModalProps, 'children' | 'describedBy'> {
  title: string;
  message?: string;
  /** The default button, which Enter presses. */
  submit: { label: string; disabled?: boolean; run: () => void };
  /** Null leaves the button out. */
  cancelLabel?: string | null;
  /** Further buttons, at the left. */
  extra?: ReactNode;
  children?: ReactNode;
}

export function Dialog({
  title,
  message,
  submit,
  cancelLabel = 'Cancel',
  extra,
  children,
  ...modal
}: DialogProps): ReactNode {
  const messageId = useId();
  return (
    <Modal {...modal} describedBy={message && messageId}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          if (!submit.disabled) submit.run();
        }}
      >
        <DialogTitle dir="auto">{title}</DialogTitle>
        {message && <p id={messageId}>{message}</p>}
        {children}
        <div className="modal-buttons">
          {extra}
          <span className="spring" />
          {cancelLabel && (
            <button type="button" className="button" onClick={modal.onCancel}>
              {cancelLabel}
            </button>
          )}
          <button type="submit" className="button primary" disabled={submit.disabled} autoFocus={!children}>
            {submit.label}
          </button>
        </div>
      </form>
    </Modal>
  );
}

interface Question<Choice> {
  title: string;
  message: string;
  /** Button labels, the default first. */
  choices: readonly [Choice, ...Choice[]];
  cancelLabel?: string | null;
}

/** Resolves to the label of the chosen button, or null when cancelled. */
export function ask<const Choice extends string>({
  choices: [first, ...others],
  ...text
}: Question<Choice>): Promise<Choice | null> {
  return showDialog<Choice>((close) => (
    <Dialog
      {...text}
      onCancel={() => close(null)}
      submit={{ label: first, run: () => close(first) }}
      extra={others.map((choice) => (
        <button key={choice} type="button" className="button" onClick={() => close(choice)}>
          {choice}
        </button>
      ))}
    />
  ));
}
