import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { openPasted } from '../actions/tabs';
import { closeDialog } from '../state/store';
import { Modal } from '../ui/Modal';

export function PasteDialog(): ReactNode {
  const [text, setText] = useState('');
  const open = (): void => {
    closeDialog();
    void openPasted(text);
  };
  const action = (
    <button className="primary" disabled={text.trim() === ''} onClick={open}>
      {t('open-so')}
    </button>
  );
  return (
    <Modal title={t('paste-text')} size="wide" actions={action}>
      <textarea
        className="code"
        data-autofocus
        rows={14}
        wrap="off"
        spellCheck={false}
        aria-label={t('paste-here')}
        placeholder={t('paste-here')}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </Modal>
  );
}
