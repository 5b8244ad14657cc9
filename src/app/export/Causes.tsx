import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Cause } from '../../protocol';
import { Sign } from '../ui/Sign';

function CauseItem({ cause: { severity, count, findings } }: { cause: Cause }): ReactNode {
  const [isListed, setListed] = useState(false);
  const shown = isListed ? findings : findings.slice(0, 1);
  return (
    <li>
      <div className={isListed ? 'report-rows' : undefined} tabIndex={isListed ? 0 : undefined}>
        {shown.map(({ where, message }, index) => (
          <p key={index}>
            <Sign of={severity} named />
            <strong>{where}.</strong> {message}
          </p>
        ))}
        {isListed && count > shown.length && <p className="quiet">{t('more-in-tab', { count: count - shown.length })}</p>}
      </div>
      {count > 1 && (
        <button aria-expanded={isListed} onClick={() => setListed(!isListed)}>
          {isListed ? t('list-fewer') : t('and-more', { count: count - 1 })}
        </button>
      )}
    </li>
  );
}

/** All that is wrong with the file that would be saved, errors first. */
export function Causes({ causes }: { causes: readonly Cause[] }): ReactNode {
  return (
    causes.length > 0 && (
      <section>
        <h3>{t('problems')}</h3>
        <ul className="causes">
          {causes.map((cause, index) => (
            <CauseItem key={`${index} ${cause.title}`} cause={cause} />
          ))}
        </ul>
      </section>
    )
  );
}
