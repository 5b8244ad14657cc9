import { useState, type ReactNode } from 'react';
import { run } from '../state/commands';
import { closeDialog, type Dialog } from '../state/store';
import { t } from '../texts';
import { Modal } from '../ui/Modal';

export function LineDialog({ line, text }: Extract<Dialog, { is: 'line' }>): ReactNode {
  const body = text.replace(/\r?\n$|\r$/, '');
  const [draft, setDraft] = useState(body);
  const apply = (): void => {
    closeDialog();
    if (draft !== body) void run({ do: 'set-source', line, text: draft + text.slice(body.length) });
  };
  const action = (
    <button className="primary" onClick={apply}>
      {t('apply')}
    </button>
  );
  return (
    <Modal title={t('edit-line')} size="wide" actions={action}>
      <textarea
        className="code"
        data-autofocus
        aria-label={t('line-text')}
        spellCheck={false}
        rows={Math.min(18, body.split('\n').length + 2)}
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !(event.ctrlKey || !body.includes('\n'))) return;
          event.preventDefault();
          apply();
        }}
      />
      <p className="quiet">{t('edit-line-note')}</p>
    </Modal>
  );
}
