import { useState, type ReactNode } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import { openRecent } from '../actions/tabs';
import { Sign } from '../ui/Sign';
import { statesInWords, type SentState } from '../ui/states';
import type { RecentLine } from './recent-list';

const PAGE = 8;

const SIGNS: Partial<Record<SentState, 'error' | 'warning' | 'good'>> = {
  twice: 'error',
  rejected: 'error',
  returned: 'error',
  unsure: 'warning',
};

function Line({ line: { name, company, day, count, total, states, file } }: { line: RecentLine }): ReactNode {
  const signs: typeof SIGNS = states.paid === count ? { paid: 'good' } : SIGNS;
  return (
    <li>
      <div>
        {file ? (
          <button className="link plain" onClick={() => void openRecent(file)}>
            {name}
          </button>
        ) : (
          <strong>{name}</strong>
        )}
        <p className="quiet">{[company, formatDay(day)].filter(Boolean).join(' · ')}</p>
      </div>
      <div className="figures">
        {total}
        <p className="quiet">{t('payments-in-entry', { count })}</p>
      </div>
      <div className="states">
        {statesInWords(states).map(({ state, words }) => (
          <p key={state} className={signs[state]}>
            {signs[state] && <Sign of={signs[state]} />}
            {words}
          </p>
        ))}
      </div>
    </li>
  );
}

export function RecentFiles({ lines }: { lines: readonly RecentLine[] }): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  return (
    <section className="home-list recent-files" aria-label={t('recent-files')}>
      <h2>{t('recent-files')}</h2>
      <p className="quiet">{t('recent-lead')}</p>
      <ul>
        {lines.slice(0, limit).map((line, index) => (
          <Line key={index} line={line} />
        ))}
      </ul>
      {lines.length > limit && (
        <button className="link" data-repeats onClick={() => setLimit(limit * 3)}>
          {t('and-more', { count: lines.length - limit })}
        </button>
      )}
    </section>
  );
}
