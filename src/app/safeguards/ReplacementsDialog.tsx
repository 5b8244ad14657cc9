import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { LayoutCard } from '../../protocol';
import { closeDialog } from '../state/store';
import { screenAgain } from '../storage/history';
import { preferences, setPreferences } from '../storage/preferences';
import { Modal } from '../ui/Modal';

export function ReplacementsDialog({ layout }: { layout: LayoutCard }): ReactNode {
  const [rules, setRules] = useState(() => preferences().replacements[layout.id] ?? []);
  // There is always an empty line for one more rule.
  const lines = rules.at(-1)?.from === '' ? rules : [...rules, { from: '', to: '' }];
  const save = (): void => {
    setPreferences({ replacements: { ...preferences().replacements, [layout.id]: rules.filter(({ from }) => from !== '') } });
    closeDialog();
    void screenAgain();
  };
  const action = (
    <button className="primary" onClick={save}>
      {t('save-rules')}
    </button>
  );
  return (
    <Modal title={t('replacements')} actions={action}>
      <p className="quiet">{t('replacements-note', { format: layout.title })}</p>
      {lines.map((rule, index) => (
        <div key={index} className="check">
          <input
            aria-label={t('find')}
            placeholder={t('find')}
            value={rule.from}
            onChange={({ target }) => setRules(lines.with(index, { ...rule, from: target.value }))}
          />
          <ArrowRight size={14} aria-hidden />
          <input
            aria-label={t('replace-with')}
            placeholder={t('replace-with')}
            value={rule.to}
            onChange={({ target }) => setRules(lines.with(index, { ...rule, to: target.value }))}
          />
        </div>
      ))}
    </Modal>
  );
}
