import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { commitEdit } from '../actions/commands';
import { addPayeesOf, assignCompany } from '../actions/companies';
import { openDialog, updateTab, useStore, type Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { Sign } from '../ui/Sign';
import { count, isList } from '../ui/format';

const PAUSE_MS = 200;
const WITH_PAYEES = ['any', 'payments', 'payroll', 'beneficiaries', 'templates'];

function Standings({ tab: { summary, steps } }: { tab: Tab }): ReactNode {
  const screening = useStore((state) => state.screening);
  const { id, company } = summary;
  const { result = [] } = useWorkerQuery((desk) => desk.standings(id), [id, company, steps.length, screening], PAUSE_MS);
  return result.map(({ standing, count: total, rows }) => (
    <span key={standing} className={standing === 'changed' ? 'error' : undefined}>
      {standing === 'changed' && <Sign of="warning" />} {t(`standing-${standing}`)}: {count(total)}
      {standing !== 'known' && ` (${t('row')} ${rows.join(', ')}${total > rows.length ? ', …' : ''})`}
    </span>
  ));
}

/** Whose the file is, and how its rows stand with that company's payees. */
export function CompanyLine({ tab }: { tab: Tab }): ReactNode {
  const companies = useStore((state) => state.companies);
  const { id, company, layout, readOnly } = tab.summary;
  if ((companies.length === 0 && !isList(tab.summary)) || readOnly || !WITH_PAYEES.includes(layout.kind)) return null;
  const startRun = (): void => {
    commitEdit();
    updateTab(id, { pane: 'run' });
  };
  return (
    <section className="company-line" aria-label={t('company')}>
      <label>
        <strong>{t('company')}</strong>{' '}
        <select value={company ?? ''} onChange={({ target }) => void assignCompany(tab, target.value || undefined)}>
          <option value="">{t('choose')}</option>
          {companies.map((one) => (
            <option key={one.id} value={one.id}>
              {one.name}
            </option>
          ))}
        </select>
      </label>
      {companies.length === 0 && (
        <button className="link" onClick={() => openDialog({ is: 'companies' })}>
          {t('new-company')}…
        </button>
      )}
      {company && <Standings tab={tab} />}
      <span className="spacer" />
      {company && <button onClick={() => void addPayeesOf(id)}>{t('add-to-payees')}</button>}
      {isList(tab.summary) && (
        <button className={company && 'primary'} disabled={!company} onClick={startRun}>
          {t('payment-run')}…
        </button>
      )}
    </section>
  );
}
