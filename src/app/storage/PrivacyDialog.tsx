import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { closeDialog, notify, useStore } from '../state/store';
import { Modal } from '../ui/Modal';
import { keepAll } from './drafts';
import { eraseStorage, setKeepWork } from './keeping';

async function eraseEverything(): Promise<void> {
  try {
    await eraseStorage();
    closeDialog();
    notify(t('erased'));
  } catch {
    notify(t('erase-failed'), true);
  }
}

export function PrivacyDialog(): ReactNode {
  const unkept = useStore((state) => state.unkept);
  const [isSure, setSure] = useState(false);
  return (
    <Modal title={t('privacy-title')}>
      <p>{t('privacy')}</p>
      <label className="check">
        <input
          type="checkbox"
          role="switch"
          checked={unkept !== 'off'}
          onChange={(event) => void setKeepWork(event.target.checked).catch(() => notify(t('erase-failed'), true))}
        />
        {t('keep-work')}
      </label>
      <p className="quiet">{t('keep-work-note')}</p>
      {unkept === 'failed' && <p className="error">{t('storage-failed')}</p>}
      {unkept === 'erased' && (
        <p>
          {t('erased-elsewhere')} <button onClick={keepAll}>{t('keep-again')}</button>
        </p>
      )}
      <p className="quiet">{t('erase-note')}</p>
      <p>
        <button className="danger" onClick={() => (isSure ? void eraseEverything() : setSure(true))}>
          {t(isSure ? 'erase-sure' : 'erase')}
        </button>
      </p>
    </Modal>
  );
}
