import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { StoredCompany } from '../../protocol';
import { startRun } from '../actions/start-run';
import { pickOneFile } from '../state/file-input';
import { openDialog } from '../state/store';

export function Companies({ companies }: { companies: readonly StoredCompany[] }): ReactNode {
  return (
    <section className="home-list your-companies" aria-label={t('companies')}>
      <h2>{t('companies')}</h2>
      <p className="quiet">{t('run-lead')}</p>
      <ul>
        {companies.map((company) => (
          <li key={company.id}>
            <div>
              <button className="link plain" onClick={() => openDialog({ is: 'companies', company: company.id })}>
                {company.name}
              </button>
              <p className="quiet">{[...new Set(company.accounts.map(({ currency }) => currency))].join(' · ')}</p>
            </div>
            <button
              aria-label={`${t('payment-run')}: ${company.name}`}
              onClick={() => pickOneFile((file) => void startRun(company, { name: file.name, blob: file }))}
            >
              {t('payment-run')}…
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
