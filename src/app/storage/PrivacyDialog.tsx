import { useState, type ReactNode } from 'react';
import { closeDialog, getState, notify, setState, useStore } from '../state/store';
import { t } from '../texts';
import { Modal } from '../ui/Modal';
import { eraseDatabase } from './database';
import { dropDraft, keepDraft } from './drafts';
import { screenAgain } from './history';
import { erasePreferences, setPreferences } from './preferences';

function setKeepWork(keepWork: boolean): void {
  setPreferences({ keepWork });
  setState({ unkept: keepWork ? undefined : 'off' });
  for (const { summary, origin, steps } of getState().tabs) {
    if (keepWork) keepDraft(summary.id, origin, steps);
    else dropDraft(summary.id);
  }
}

async function eraseEverything(): Promise<void> {
  erasePreferences();
  try {
    await eraseDatabase();
    await screenAgain();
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
        <input type="checkbox" role="switch" checked={unkept !== 'off'} onChange={(event) => setKeepWork(event.target.checked)} />
        {t('keep-work')}
      </label>
      <p className="quiet">{t('keep-work-note')}</p>
      {unkept === 'failed' && <p className="error">{t('storage-failed')}</p>}
      <p className="quiet">{t('erase-note')}</p>
      <p>
        <button className="danger" onClick={() => (isSure ? void eraseEverything() : setSure(true))}>
          {t(isSure ? 'erase-sure' : 'erase')}
        </button>
      </p>
    </Modal>
  );
}
