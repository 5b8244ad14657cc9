import { useState, type ReactNode } from 'react';
import { OtherFile } from '../compare/OtherFile';
import { inOneLine } from '../compare/PaymentTable';
import type { Settlement, Summary } from '../protocol';
import { useStore } from '../state/store';
import { useAnswer } from '../state/use-answer';
import { t } from '../texts';
import { isOrder } from '../ui/format';
import { Modal } from '../ui/Modal';
import { Sign } from '../ui/Sign';

const LISTED = 2000;
const SIGNS = { 'not-found': 'error', unsure: 'warning', paid: 'good', returned: 'error', pending: 'warning' } as const;

function Settlements({ settlements }: { settlements: readonly Settlement[] }): ReactNode {
  // What needs looking into comes first.
  const [missing = [], unsure = [], paid = []] = Object.keys(SIGNS).map((wanted) => settlements.filter(({ status }) => status === wanted));
  return (
    <>
      <p role="status" className="spaced">
        <strong>{t('paid-counts', { paid: paid.length, unsure: unsure.length, missing: missing.length })}</strong>
      </p>
      <table className="list">
        <thead>
          <tr>
            {(['row', 'verdict', 'payment', 'entry'] as const).map((heading) => (
              <th key={heading}>{t(heading)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...missing, ...unsure, ...paid].slice(0, LISTED).map(({ payment, status, entries: [entry], inSum }) => (
            <tr key={payment.row}>
              <td>{payment.row}</td>
              <td className={`whole ${SIGNS[status]}`}>
                <Sign of={SIGNS[status]} />
                {t(`paid-${status}`)}
              </td>
              <td>{inOneLine({ ...payment, amount: payment.amount.replace('-', '') })}</td>
              <td>{entry && `${t(inSum ? 'entry-in-sum' : 'entry-number', { row: entry.row })} ${inOneLine(entry)}`}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {settlements.length > LISTED && <p className="quiet">{t('and-more', { count: settlements.length - LISTED })}</p>}
    </>
  );
}

export function PaidDialog({ summary }: { summary: Summary }): ReactNode {
  const fromBatch = isOrder(summary);
  const open = useStore((state) => state.tabs).map((tab) => tab.summary);
  const files = open.filter((file) => (fromBatch ? file.layout.kind === 'statement' : isOrder(file)));
  const [other, setOther] = useState(files.at(-1)?.id);
  const { result } = useAnswer(
    async (desk) => other && (fromBatch ? desk.reconcile(summary.id, [other]) : desk.reconcile(other, [summary.id])),
    [summary.id, other],
  );
  return (
    <Modal title={t('was-it-paid')} size="wide">
      {other ? (
        <OtherFile label={t(fromBatch ? 'kind-statement' : 'batch')} files={files} chosen={other} choose={setOther} />
      ) : (
        <p>{t('paid-needs')}</p>
      )}
      {result && <Settlements settlements={result.settlements} />}
    </Modal>
  );
}
