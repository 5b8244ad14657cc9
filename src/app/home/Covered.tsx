import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { countryInWords } from '../../messages/labels';
import { currentLanguage, phrase } from '../../messages/language';
import { t } from '../../messages/page-texts';
import { openDialog } from '../state/store';
import { COVERED } from './covered-banks';

export function Covered(): ReactNode {
  const countries = Object.entries(COVERED)
    .map(([code, banks]) => ({ name: countryInWords(code), banks }))
    .sort((one, other) => one.name.localeCompare(other.name, currentLanguage()));
  return (
    <section className="covered" aria-label={t('covered')}>
      <h2>{t('covered')}</h2>
      <p className="quiet">{t('covered-lead')}</p>
      <ul className="quiet">
        {countries.map(({ name, banks }) => (
          <li key={name}>
            <strong>{name}:</strong> {banks.map(phrase).join(', ')}
          </li>
        ))}
      </ul>
      <button onClick={() => openDialog({ is: 'library' })}>
        <Search size={14} aria-hidden /> {t('find-bank')}
      </button>
    </section>
  );
}
