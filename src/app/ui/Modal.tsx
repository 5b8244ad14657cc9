import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { closeDialog } from '../state/store';

interface ModalProps {
  title: string;
  size?: 'wide' | 'full';
  /** The buttons that act. With them the dialog has Cancel, without them Close. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Modal({ title, size, actions, children }: ModalProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // On a touch screen, the focus in a list's search would raise a keyboard over half the dialog.
    if (element?.querySelector('.picker') && matchMedia('(pointer: coarse)').matches) element.focus();
    else element?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    // Closing it gives the focus back to where it was.
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      className={size}
      aria-labelledby={titleId}
      onCancel={(event) => {
        event.preventDefault();
        closeDialog();
      }}
    >
      <h2 id={titleId}>{title}</h2>
      <div className="dialog-body" tabIndex={size === 'full' ? undefined : 0}>
        {children}
      </div>
      <div className="dialog-actions">
        <button onClick={closeDialog}>{t(actions ? 'cancel' : 'close')}</button>
        <span className="spacer" />
        {actions}
      </div>
    </dialog>
  );
}
