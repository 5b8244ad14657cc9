import { useState, type ReactNode } from 'react';
import { editWith } from '../state/commands';
import { closeDialog } from '../state/store';
import { t } from '../texts';
import { Modal } from '../ui/Modal';

export function MessageDialog({ id }: { id: string }): ReactNode {
  const [message, setMessage] = useState('');
  const apply = async (): Promise<void> => {
    if (await editWith(id, (desk) => desk.applyMessage(id, message))) closeDialog();
  };
  const action = (
    <button className="primary" disabled={message.trim() === ''} onClick={() => void apply()}>
      {t('mark-rows')}
    </button>
  );
  return (
    <Modal title={t('paste-rejection')} size="wide" actions={action}>
      <textarea
        className="code"
        data-autofocus
        rows={8}
        spellCheck={false}
        aria-label={t('paste-rejection')}
        value={message}
        onChange={(event) => setMessage(event.target.value)}
      />
      <p className="quiet">{t('message-note')}</p>
    </Modal>
  );
}
