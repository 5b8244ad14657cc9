import { Printer } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { formatAmount, formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Remittance, RunPlan } from '../../protocol';
import { ask } from '../state/worker';
import { download, money } from '../ui/format';

function Letter({
  company,
  remittance: { name, currency, total, items, payments },
}: {
  company: string;
  remittance: Remittance;
}): ReactNode {
  return (
    <section className="remittance">
      <h3>{t('remittance-for', { company, name })}</h3>
      <table className="list">
        <thead>
          <tr>
            <th>{t('item-number')}</th>
            <th>{t('item-due')}</th>
            <th className="figure">{t('item-open')}</th>
            <th className="figure">{t('item-settled')}</th>
          </tr>
        </thead>
        <tbody>
          {items.map(({ number, due, amount = '', settled }, index) => (
            <tr key={index}>
              <td>
                {number} {settled.startsWith('-') && `(${t('credit-note')})`}
              </td>
              <td>{formatDay(due)}</td>
              <td className="figure">{formatAmount(amount)}</td>
              <td className="figure">{formatAmount(settled)}</td>
            </tr>
          ))}
          <tr>
            <th colSpan={3}>{t('total')}</th>
            <th className="figure">{money({ amount: total, currency })}</th>
          </tr>
        </tbody>
      </table>
      {payments.map(({ account, day, amount }, index) => (
        <p key={index}>{t('remitted', { sum: money({ amount, currency }), day, account })}</p>
      ))}
    </section>
  );
}

/** For each payee, which invoices are paid, less which credit notes. Each prints on a page of its own. */
export function Remittances({ plan: { company, remittances } }: { plan: RunPlan }): ReactNode {
  const [payee, setPayee] = useState('');
  const own = remittances.filter(({ name }) => name === payee);
  const shown = own.length > 0 ? own : remittances;
  const save = async (): Promise<void> => (await ask((desk) => desk.remittanceBook(shown, own[0]?.name ?? company)))?.forEach(download);
  return (
    <article className="approval">
      <header className="unprinted">
        <h2>{t('remittances')}</h2>
        <select aria-label={t('payee')} value={payee} onChange={({ target }) => setPayee(target.value)}>
          <option value="">{t('all-payees')}</option>
          {Array.from(new Set(remittances.map(({ name }) => name)), (name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
        <button disabled={shown.length === 0} onClick={() => void save()}>
          {t('save-as-workbook')}
        </button>
        <button className="primary" disabled={shown.length === 0} onClick={() => print()}>
          <Printer size={14} aria-hidden /> {t('print')}
        </button>
      </header>
      {shown.map((remittance, index) => (
        <Letter key={index} company={company} remittance={remittance} />
      ))}
    </article>
  );
}
