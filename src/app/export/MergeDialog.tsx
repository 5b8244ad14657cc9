import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { companyWithId } from '../actions/companies';
import { showOpened } from '../actions/tabs';
import { AcceptedConsent, needsConsent } from '../rejections/AcceptedConsent';
import { closeDialog, openDialog, useStore } from '../state/store';
import { ask } from '../state/worker';
import { FileVerdict } from '../ui/FileVerdict';
import { Modal } from '../ui/Modal';
import { sums } from '../ui/format';

export function MergeDialog(): ReactNode {
  const summaries = useStore((state) => state.tabs).map(({ summary }) => summary);
  const activeId = useStore((state) => state.activeId);
  const [ids, setIds] = useState(() => {
    const batches = summaries.filter(({ readOnly }) => !readOnly);
    const { company } = batches.find(({ id }) => id === activeId) ?? batches[0] ?? {};
    return batches.filter((batch) => batch.company === company).map(({ id }) => id);
  });
  const chosen = summaries.filter(({ id }) => ids.includes(id));
  // The result has one company, whose account would pay every row that names none.
  const isMixed = new Set(chosen.flatMap(({ company }) => company ?? [])).size > 1;
  const [repeatsAccepted, setRepeatsAccepted] = useState(false);
  const countOf = (sort: 'taken' | 'doubtful'): number => chosen.reduce((count, { answer }) => count + (answer?.repeats[sort] ?? 0), 0);
  const repeats = { taken: countOf('taken'), doubtful: countOf('doubtful') };
  const merge = async (): Promise<void> => {
    closeDialog();
    const merged = await ask((desk) => desk.merge(chosen.map(({ id }) => id)));
    showOpened(merged?.opened);
    if (merged?.report.some(({ outcome }) => outcome !== 'kept')) openDialog({ is: 'merged', report: merged.report });
  };
  const action = (
    <button
      className="primary"
      disabled={chosen.length < 2 || isMixed || (needsConsent(repeats) && !repeatsAccepted)}
      onClick={() => void merge()}
    >
      {t('merge')}
    </button>
  );
  return (
    <Modal title={t('merge-batches')} actions={action}>
      {summaries.map(({ id, name, company, rowCount, totals }) => (
        <label key={id} className="check">
          <input
            type="checkbox"
            checked={ids.includes(id)}
            onChange={(event) => setIds(event.target.checked ? [...ids, id] : ids.filter((other) => other !== id))}
          />
          {name}{' '}
          <span className="quiet">
            {[companyWithId(company)?.name, t('rows', { count: rowCount }), sums(totals)].filter(Boolean).join(', ')}
          </span>
        </label>
      ))}
      {isMixed && (
        <p role="alert">
          <FileVerdict sign="error" words={t('merge-companies')} />
        </p>
      )}
      <AcceptedConsent repeats={repeats} isGiven={repeatsAccepted} give={setRepeatsAccepted} />
      {chosen[0] && <p className="quiet">{t('merge-note', { format: chosen[0].layout.title })}</p>}
    </Modal>
  );
}
