import { useState, type ReactNode } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Summary } from '../../protocol';
import { showFiled } from '../actions/bank-answers';
import { OtherFile } from '../compare/OtherFile';
import { useStore } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { Modal } from '../ui/Modal';
import { holdsPayments } from '../ui/format';
import { Settlements } from './Settlements';

const periodsOf = ({ periods = [] }: Summary): string =>
  periods
    .slice(0, 2)
    .map(({ account, from, to }) => [account, [...new Set([from, to])].map(formatDay).join(' – ')].filter(Boolean).join(', '))
    .join('; ');

export function PaidDialog({ summary }: { summary: Summary }): ReactNode {
  const open = useStore((state) => state.tabs).map((tab) => tab.summary);
  const [batches, statements] = [open.filter(holdsPayments), open.filter(({ layout }) => layout.kind === 'statement')];
  const [batch, setBatch] = useState(holdsPayments(summary) ? summary.id : batches.at(-1)?.id);
  // A return may be on any of them, so all count until the user says otherwise.
  const [unticked, setUnticked] = useState<readonly string[]>([]);
  const ticked = statements.map(({ id }) => id).filter((id) => !unticked.includes(id));
  const { result, refusal, isCurrent } = useWorkerQuery(
    async (desk) => {
      const answer = batch && ticked.length > 0 ? await desk.reconcile(batch, ticked) : undefined;
      if (answer?.filed) showFiled(answer.filed);
      return answer;
    },
    [batch, ticked],
  );
  if (!batch || statements.length === 0)
    return (
      <Modal title={t('was-it-paid')} size="wide">
        <p>{t('paid-needs')}</p>
      </Modal>
    );
  return (
    <Modal title={t('was-it-paid')} size="wide">
      {!holdsPayments(summary) && <OtherFile label={t('batch')} files={batches} chosen={batch} choose={setBatch} />}
      <fieldset className="bare ticked-statements">
        <legend>{t('paid-statements')}</legend>
        {statements.map((statement) => (
          <label key={statement.id} className="check">
            <input
              type="checkbox"
              checked={ticked.includes(statement.id)}
              onChange={(event) =>
                setUnticked(event.target.checked ? unticked.filter((id) => id !== statement.id) : [...unticked, statement.id])
              }
            />
            {statement.name} <span className="quiet">{periodsOf(statement)}</span>
          </label>
        ))}
      </fieldset>
      {ticked.length === 0 && <p className="spaced">{t('paid-tick')}</p>}
      {!isCurrent && ticked.length > 0 && <p className="spaced quiet">{t('checking')}</p>}
      {isCurrent && refusal && <p className="spaced error">{refusal}</p>}
      {isCurrent && result && <Settlements result={result} namesFiles={ticked.length > 1} />}
    </Modal>
  );
}
