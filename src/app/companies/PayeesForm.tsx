import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Payee } from '../../model/company';
import { count, matches } from '../ui/format';

const SHOWN = 50;

const COLUMNS = ['name', 'taxId', 'account', 'bank', 'bic', 'address', 'confirmedName'] as const;
type Fact = (typeof COLUMNS)[number];

const labelOf = (fact: Fact): string =>
  fact === 'bic'
    ? 'BIC'
    : t(
        (
          {
            name: 'fact-name',
            taxId: 'tax-number',
            account: 'fact-account',
            bank: 'bank-code',
            address: 'address',
            confirmedName: 'confirmed-name',
          } as const
        )[fact],
      );

const addressOf = ({ address, street, building, postcode, town }: Payee): string =>
  address?.replaceAll('\n', ', ') ??
  [
    [street, building],
    [postcode, town],
  ]
    .map((line) => line.filter(Boolean).join(' '))
    .filter(Boolean)
    .join(', ');

/** What followed from the old value does not stay beside the new one. */
function withFact(payee: Payee, fact: Fact, text: string): Payee {
  if (fact === 'address') return { ...payee, address: text, street: undefined, building: undefined, postcode: undefined, town: undefined };
  return { ...payee, [fact]: text, ...(fact === 'account' && { bankCountry: undefined }) };
}

interface PayeesProps {
  payees: readonly Payee[];
  setPayees(payees: readonly Payee[]): void;
  /** The button that imports some. */
  children: ReactNode;
}

export function PayeesForm({ payees, setPayees, children }: PayeesProps): ReactNode {
  const [search, setSearch] = useState('');
  const [edited, setEdited] = useState<number>();
  const found = payees
    .map((payee, index) => ({ payee, index }))
    .filter(
      ({ payee, index }) => !search || index === edited || matches(`${payee.name} ${payee.taxId ?? ''} ${payee.account ?? ''}`, search),
    );
  const add = (): void => {
    setSearch('');
    setPayees([{ name: '' }, ...payees]);
  };
  return (
    <section>
      <h3>
        {t('payees')} <span className="quiet">{count(payees.length)}</span>
      </h3>
      <div className="buttons">
        {children}
        <button onClick={add}>{t('add-payee')}</button>
        {payees.length > 0 && (
          <input
            type="search"
            aria-label={t('find')}
            placeholder={t('find')}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        )}
      </div>
      {found.length > 0 && (
        <table className="list payees" aria-label={t('payees')}>
          <thead>
            <tr>
              {COLUMNS.map((fact) => (
                <th key={fact} className={`payee-${fact}`}>
                  {labelOf(fact)}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {found.slice(0, SHOWN).map(({ payee, index }) => (
              <tr key={index} onFocus={() => setEdited(index)} onBlur={() => setEdited(undefined)}>
                {COLUMNS.map((fact) => (
                  <td key={fact}>
                    <input
                      aria-label={labelOf(fact)}
                      spellCheck={false}
                      value={fact === 'address' ? addressOf(payee) : (payee[fact] ?? '')}
                      onChange={({ target }) => setPayees(payees.with(index, withFact(payee, fact, target.value)))}
                    />
                  </td>
                ))}
                <td>
                  <button
                    className="icon"
                    aria-label={t('remove-named', { name: payee.name })}
                    onClick={() => setPayees(payees.toSpliced(index, 1))}
                  >
                    <X size={13} aria-hidden />
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {found.length > SHOWN && <p className="quiet">{t('and-more', { count: found.length - SHOWN })}</p>}
    </section>
  );
}
