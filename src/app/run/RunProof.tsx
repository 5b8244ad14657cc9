import type { ReactNode } from 'react';
import { formatAmount } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { RunPlan } from '../../protocol';

/** By currency, where every cent of the open items has gone. */
export function RunProof({ proof }: Pick<RunPlan, 'proof'>): ReactNode {
  const headings = [t('open-items'), `= ${t('run-paid')}`, `+ ${t('run-not-due')}`, `+ ${t('run-carried-forward')}`, `+ ${t('held')}`];
  return (
    <table className="list run-proof stacks" aria-label={t('proof')}>
      <thead>
        <tr>
          <th>{t('fact-currency')}</th>
          {headings.map((heading) => (
            <th key={heading} className="figure">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Object.entries(proof).map(([currency, { items, paid, notDue, carriedForward, held }]) => (
          <tr key={currency}>
            <th>{currency}</th>
            {[items, paid, notDue, carriedForward, held].map((amount, index) => (
              <td key={index} className="figure" data-heading={headings[index]}>
                {index === 1 ? <strong>{formatAmount(amount)}</strong> : formatAmount(amount)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
