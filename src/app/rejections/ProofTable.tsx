import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Proof } from '../../protocol';
import { count, money } from '../ui/format';

const ALWAYS: readonly string[] = ['accepted', 'resent', 'held'];

/** Shows that every payment of the upload is in exactly one place. */
export function ProofTable({ proof }: { proof: readonly Proof[] }): ReactNode {
  return proof.map(({ currency, original, parts, exported }) => (
    <table key={currency} className="proof" aria-label={t('proof')}>
      <tbody>
        {(Object.keys(parts) as (keyof typeof parts)[])
          .filter((part) => ALWAYS.includes(part) || parts[part].amount !== '0.00')
          .map((part, index) => (
            <tr key={part}>
              <th scope="row">
                {index > 0 && '+ '}
                {t(`proof-${part}`)} {parts[part].count > 0 && <span className="quiet">({count(parts[part].count)})</span>}
              </th>
              <td>{money({ amount: parts[part].amount, currency })}</td>
            </tr>
          ))}
        <tr className="sum">
          <th scope="row">= {t('proof-original')}</th>
          <td>{money({ amount: original, currency })}</td>
        </tr>
        {exported !== undefined && (
          <tr className="warning">
            <th scope="row">{t('proof-exported')}</th>
            <td>{money({ amount: exported, currency })}</td>
          </tr>
        )}
      </tbody>
    </table>
  ));
}
