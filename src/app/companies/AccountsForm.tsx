import { ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { CompanyAccount } from '../../model/company';
import { grouped } from '../../model/grouped';
import type { LayoutCard } from '../../protocol';
import { byCountry } from '../library/groups';
import { useStore } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import type { ChoiceGroup } from '../ui/Picker';

interface AccountProps {
  account: CompanyAccount;
  layouts: readonly LayoutCard[];
  change(changes: Partial<CompanyAccount>): void;
}

/** The formats of an account's bank, by how we know that it takes them. */
function useBankGroups({ account, bank, bic }: CompanyAccount, layouts: readonly LayoutCard[]): ChoiceGroup[] {
  const clue = (/^\s*[a-z]|\//i.test(account) ? account : bic || bank) ?? '';
  const [card] = useWorkerQuery((desk) => desk.bankCards(clue), [clue], 150).result ?? [];
  const taken =
    card?.formats.flatMap(({ id, basis }) => layouts.flatMap(({ id: own, title }) => (own === id ? { id, title, basis } : []))) ?? [];
  return Array.from(
    grouped(taken, ({ basis }) => basis),
    ([basis, choices]) => ({ title: `${card?.name} · ${basis}`, choices }),
  );
}

function Formats({ account, layouts, change }: AccountProps): ReactNode {
  const { formats } = account;
  const language = useStore((state) => state.language);
  const unused = layouts.filter(({ id }) => !formats.includes(id));
  const ofBank = useBankGroups(account, unused);
  const others = unused.filter(({ id }) => !ofBank.some(({ choices }) => choices.some((choice) => choice.id === id)));
  return (
    <div className="account-formats">
      <ol>
        {formats.map((id, index) => {
          const name = layouts.find((layout) => layout.id === id)?.title ?? id;
          const rest = formats.filter((other) => other !== id);
          return (
            <li key={id}>
              <span>{name}</span>
              {index > 0 && (
                <button
                  className="icon"
                  aria-label={`${t('move-up')}: ${name}`}
                  onClick={() => change({ formats: rest.toSpliced(index - 1, 0, id) })}
                >
                  <ArrowUp size={13} aria-hidden />
                </button>
              )}
              <button className="icon" aria-label={t('remove-named', { name })} onClick={() => change({ formats: rest })}>
                <X size={13} aria-hidden />
              </button>
            </li>
          );
        })}
      </ol>
      <select aria-label={t('add-format')} value="" onChange={({ target }) => change({ formats: [...formats, target.value] })}>
        <option value="">{t('add-format')}</option>
        {[...ofBank, ...byCountry(others, language)].map(({ title, choices }) => (
          <optgroup key={title} label={title}>
            {choices.map((choice) => (
              <option key={choice.id} value={choice.id}>
                {choice.title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

interface AccountsProps {
  accounts: readonly CompanyAccount[];
  setAccounts(accounts: readonly CompanyAccount[]): void;
  /** The button that takes one from a file. */
  children: ReactNode;
}

/** A company's accounts, each with its currency and the formats that its bank takes. */
export function AccountsForm({ accounts, setAccounts, children }: AccountsProps): ReactNode {
  const layouts = useWorkerQuery((desk) => desk.paymentFormats(), []).result ?? [];
  return (
    <section>
      <h3>{t('accounts')}</h3>
      <p className="quiet">{t('accounts-note')}</p>
      {accounts.map((account, index) => {
        const change = (changes: Partial<CompanyAccount>): void => setAccounts(accounts.with(index, { ...account, ...changes }));
        return (
          <fieldset key={index} className="company-account" aria-label={`${t('fact-account')} ${index + 1}`}>
            <div className="labelled">
              <label>
                {t('fact-account')}
                <input size={30} spellCheck={false} value={account.account} onChange={({ target }) => change({ account: target.value })} />
              </label>
              <label>
                {t('fact-currency')}
                <input
                  size={4}
                  maxLength={3}
                  value={account.currency}
                  onChange={({ target }) => change({ currency: target.value.toUpperCase() })}
                />
              </label>
              <label>
                {t('bank-code')}
                <input size={9} value={account.bank ?? ''} onChange={({ target }) => change({ bank: target.value })} />
              </label>
              <label>
                BIC
                <input size={12} value={account.bic ?? ''} onChange={({ target }) => change({ bic: target.value.toUpperCase() })} />
              </label>
              <span className="spacer" />
              <button onClick={() => setAccounts(accounts.toSpliced(index, 1))}>{t('remove')}</button>
            </div>
            <Formats account={account} layouts={layouts} change={change} />
          </fieldset>
        );
      })}
      <div className="buttons">
        <button onClick={() => setAccounts([...accounts, { account: '', currency: '', formats: [] }])}>{t('add-account')}</button>
        {children}
      </div>
    </section>
  );
}
