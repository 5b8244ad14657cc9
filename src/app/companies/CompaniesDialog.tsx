import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { emptyCompany } from '../../model/company';
import { newId } from '../../model/new-id';
import type { Origin, StoredCompany } from '../../protocol';
import { keepCompanies, payeesAddedInWords } from '../actions/companies';
import { activeTab, closeDialog, getState, type Dialog } from '../state/store';
import { ask } from '../state/worker';
import { preferences, setPreferences } from '../storage/preferences';
import { Modal } from '../ui/Modal';
import { Sign } from '../ui/Sign';
import { download } from '../ui/format';
import { AccountsForm } from './AccountsForm';
import { FileButton } from './FileButton';
import { Memories } from './Memories';
import { PayeesForm } from './PayeesForm';

type PickedFile = Origin['files'][number];

const newCompany = (): StoredCompany => ({ ...emptyCompany(), id: newId() });

const isIncomplete = ({ name, accounts }: StoredCompany): boolean =>
  !name.trim() || accounts.some(({ account, currency, formats }) => !account.trim() || !currency || formats.length === 0);

/** A colleague's copy replaces ours, but what either of us has sent stays sent, and what the bank has told us holds. */
function replacing(old: StoredCompany, imported: StoredCompany): StoredCompany {
  const answered = old.history.filter(({ payments }) => payments.some(({ outcome }) => outcome));
  const history = new Map([...old.history, ...imported.history, ...answered].map((save) => [save.id, save]));
  return { ...imported, id: old.id, history: [...history.values()].sort((one, other) => one.day.localeCompare(other.day)) };
}

/** Nothing that is done here holds until it is saved. */
export function CompaniesDialog({ company: first, dropped }: Extract<Dialog, { is: 'companies' }>): ReactNode {
  const [stored] = useState(() => getState().companies);
  const [companies, setCompanies] = useState(stored);
  const [chosen, setChosen] = useState(() => first ?? activeTab()?.summary.company ?? stored[0]?.id);
  const [claimed, setClaimed] = useState<readonly string[]>([]);
  const [said, setSaid] = useState<{ text: string; isFault: boolean }>();
  const company = companies.find(({ id }) => id === chosen);
  const refused = (text: string): void => setSaid({ text, isFault: true });

  const put = (changed: StoredCompany | undefined): void => {
    if (!changed) return;
    setCompanies((all) =>
      all.some(({ id }) => id === changed.id) ? all.map((one) => (one.id === changed.id ? changed : one)) : [...all, changed],
    );
    setChosen(changed.id);
    setSaid(undefined);
  };
  const change = (changes: Partial<StoredCompany>): void => put(company && { ...company, ...changes });
  const fromBankFile = async (base: StoredCompany, file: PickedFile): Promise<void> =>
    put(await ask((desk) => desk.withBankFile(base, file), refused));
  const importCompany = async (file: PickedFile): Promise<void> => {
    const imported = await ask((desk) => desk.readCompany(file), refused);
    const old = companies.find(({ name }) => name === imported?.name);
    put(imported && old ? replacing(old, imported) : imported);
    if (old) setSaid({ text: t('company-replaced', { name: old.name }), isFault: false });
  };
  const importDropped = useEffectEvent(importCompany);
  useEffect(() => void (dropped && importDropped(dropped)), [dropped]);
  const importPayees = async (into: StoredCompany, file: PickedFile): Promise<void> => {
    const result = await ask((desk) => desk.withPayeesFrom(into, file), refused);
    put(result?.company);
    if (result) setSaid({ text: payeesAddedInWords(result), isFault: result.changed.length + result.skipped.length > 0 });
  };
  const save = async (): Promise<void> => {
    const checked: StoredCompany[] = [];
    for (const one of companies.filter((candidate) => !stored.includes(candidate))) {
      const sound = isIncomplete(one) ? refused(t('company-incomplete')) : await ask((desk) => desk.checkCompany(one), refused);
      if (!sound) return setChosen(one.id);
      checked.push(sound);
    }
    const removed = stored.filter(({ id }) => !companies.some((one) => one.id === id)).map(({ id }) => id);
    await keepCompanies(checked, removed);
    if (claimed.length > 0)
      setPreferences({
        answers: Object.fromEntries(Object.entries(preferences().answers).filter(([layout]) => !claimed.includes(layout))),
      });
    closeDialog();
  };

  const actions = (
    <>
      {said && (
        <span className={`companies-said ${said.isFault ? 'error' : ''}`} role={said.isFault ? 'alert' : 'status'}>
          {said.isFault && <Sign of="error" />} {said.text}
        </span>
      )}
      <button className="primary" disabled={companies === stored} onClick={() => void save()}>
        {t('save-companies')}
      </button>
    </>
  );
  return (
    <Modal title={t('companies')} size="full" actions={actions}>
      <div className="picker companies">
        <div className="picker-list">
          <fieldset aria-label={t('companies')}>
            {companies.map(({ id, name }) => (
              <label key={id} className="choice">
                <input type="radio" name="company" checked={id === chosen} onChange={() => setChosen(id)} />
                {name || t('new-company')}
              </label>
            ))}
          </fieldset>
        </div>
        <div className="company-starts">
          <button onClick={() => put(newCompany())}>{t('new-company')}</button>
          <FileButton label={t('company-from-file')} take={(file) => void fromBankFile(newCompany(), file)} />
          <FileButton label={t('import-company')} take={(file) => void importCompany(file)} />
        </div>
      </div>
      {company ? (
        <div className="detail" key={company.id}>
          <div className="labelled">
            <label>
              {t('company-name')}
              <input size={40} autoFocus={!company.name} value={company.name} onChange={({ target }) => change({ name: target.value })} />
            </label>
            <span className="spacer" />
            <button onClick={() => void ask((desk) => desk.companyFiles(company), refused).then((files) => files?.forEach(download))}>
              {t('export-company')}
            </button>
            <button
              onClick={() => {
                const others = companies.filter((one) => one !== company);
                setCompanies(others);
                setChosen(others[0]?.id);
              }}
            >
              {t('remove-company')}
            </button>
          </div>
          <AccountsForm accounts={company.accounts} setAccounts={(accounts) => change({ accounts })}>
            <FileButton label={t('account-from-file')} take={(file) => void fromBankFile(company, file)} />
          </AccountsForm>
          <PayeesForm payees={company.payees} setPayees={(payees) => change({ payees })}>
            <FileButton label={t('import-payees')} take={(file) => void importPayees(company, file)} />
          </PayeesForm>
          <Memories company={company} change={change} claimed={claimed} claim={(layout) => setClaimed([...claimed, layout])} />
        </div>
      ) : (
        <div className="detail">
          <p>{t('companies-lead')}</p>
        </div>
      )}
    </Modal>
  );
}
