import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { run } from '../actions/commands';
import { closeDialog, type Dialog } from '../state/store';
import { Modal } from '../ui/Modal';
import { Sign } from '../ui/Sign';
import { Spelling } from '../ui/Spelling';

export function LineDialog({ line, text }: Extract<Dialog, { is: 'line' }>): ReactNode {
  const body = text.replace(/\r{0,2}\n$|\r$/, '');
  const [draft, setDraft] = useState(body);
  const [refusal, setRefusal] = useState<string>();
  const [isApplying, setApplying] = useState(false);
  const apply = async (): Promise<void> => {
    // The line is named by its place, where another may stand once the text is applied.
    if (isApplying) return;
    if (draft === body) return closeDialog();
    setApplying(true);
    const edited = await run({ do: 'set-source', line, text: draft && draft + text.slice(body.length) }, setRefusal);
    if (edited) closeDialog();
    else setApplying(false);
  };
  const action = (
    <button className="primary" onClick={() => void apply()}>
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
        readOnly={isApplying}
        rows={Math.min(18, draft.split('\n').length + 2)}
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.shiftKey || !(event.ctrlKey || event.metaKey || !body.includes('\n'))) return;
          event.preventDefault();
          void apply();
        }}
      />
      <Spelling of={draft} />
      {refusal && (
        <p role="alert" className="error">
          <Sign of="error" /> {refusal}
        </p>
      )}
      <p className="quiet">{t('edit-line-note')}</p>
    </Modal>
  );
}
