import type { ReactNode } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Listed } from '../../protocol';
import { money } from '../ui/format';

export const inOneLine = ({ name, account, date, reference, ...sum }: Listed): string =>
  [name, account, money(sum), formatDay(date), reference].filter(Boolean).join(' · ');

/** `total` is how many there are, where only the first are given. */
export function PaymentTable({ payments, total = payments.length }: { payments: readonly Listed[]; total?: number }): ReactNode {
  const facts = (['name', 'account', 'date', 'reference', 'message'] as const).filter((fact) => payments.some((payment) => payment[fact]));
  return (
    <>
      <table className="list payments">
        <thead>
          <tr>
            <th>{t('row')}</th>
            {facts.map((fact) => (
              <th key={fact}>{t(`fact-${fact}`)}</th>
            ))}
            <th className="figure">{t('fact-amount')}</th>
          </tr>
        </thead>
        <tbody>
          {payments.map((payment) => (
            <tr key={payment.row}>
              <td>{payment.row}</td>
              {facts.map((fact) => (
                <td key={fact} className={`fact-${fact} ${fact === 'date' || fact === 'account' ? 'whole' : 'text'}`}>
                  {fact === 'date' ? formatDay(payment.date) : payment[fact]}
                </td>
              ))}
              <td className="figure">{money(payment)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {total > payments.length && <p className="quiet">{t('and-more', { count: total - payments.length })}</p>}
    </>
  );
}
