import type { ReactNode } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Reconciliation, Settlement } from '../../protocol';
import { Sign } from '../ui/Sign';
import { count, money } from '../ui/format';

const LISTED = 2000;
/** What needs looking into comes first. */
const SIGNS = { returned: 'error', 'not-found': 'error', unsure: 'warning', pending: 'warning', paid: 'good' } as const;
const STATUSES = Object.keys(SIGNS) as Settlement['status'][];

function Evidence({ payment, entries, inSum, explanation, namesFiles }: Settlement & { namesFiles: boolean }): ReactNode {
  return (
    <>
      {explanation && <div>{explanation}</div>}
      {entries.map((entry, index) => {
        const { row, detail, date, name, reference, pending, statement } = entry;
        const news = [name !== payment.name && name, reference !== payment.reference && reference];
        const facts = [formatDay(date), money(entry), pending && t('paid-pending'), ...news, namesFiles && statement];
        return (
          <div key={index} className="quiet">
            {t(detail || (inSum && index === 0) ? 'entry-in-sum' : 'entry-number', { row })} {facts.filter(Boolean).join(' · ')}
          </div>
        );
      })}
    </>
  );
}

export function Settlements({ result: { settlements, warnings }, namesFiles }: { result: Reconciliation; namesFiles: boolean }): ReactNode {
  const byStatus = STATUSES.map((status) => ({ status, own: settlements.filter((settlement) => settlement.status === status) }));
  return (
    <>
      {warnings.map((warning) => (
        <p key={warning} role="alert" className="spaced warning">
          <Sign of="warning" />
          {warning}
        </p>
      ))}
      <p role="status" className="spaced">
        <strong>
          {byStatus
            .toReversed()
            .flatMap(({ status, own }) => (own.length > 0 || status === 'paid' ? `${t(`paid-${status}`)}: ${count(own.length)}` : []))
            .join(' · ')}
        </strong>
      </p>
      <table className="list settlements">
        <thead>
          <tr>
            {(['row', 'verdict', 'payment', 'fact-amount', 'entry'] as const).map((heading) => (
              <th key={heading} className={heading === 'fact-amount' ? 'figure' : undefined}>
                {t(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {byStatus
            .flatMap(({ own }) => own)
            .slice(0, LISTED)
            .map((settlement, index) => {
              const { payment, status } = settlement;
              return (
                <tr key={index}>
                  <td>{payment.row || '–'}</td>
                  <td className={`whole ${SIGNS[status]}`}>
                    <Sign of={SIGNS[status]} />
                    {t(`paid-${status}`)}
                  </td>
                  <td>
                    <div>{[payment.name, payment.reference].filter(Boolean).join(' · ')}</div>
                    <div className="quiet whole">{[payment.account, formatDay(payment.date)].filter(Boolean).join(' · ')}</div>
                  </td>
                  <td className="figure">{money({ ...payment, amount: payment.amount.replace('-', '') })}</td>
                  <td>
                    <Evidence {...settlement} namesFiles={namesFiles} />
                  </td>
                </tr>
              );
            })}
        </tbody>
      </table>
      {settlements.length > LISTED && <p className="quiet">{t('and-more', { count: settlements.length - LISTED })}</p>}
    </>
  );
}
