import type { ReactNode } from 'react';
import type { ExportPlan, Summary } from '../protocol';
import { t } from '../texts';
import { sums } from '../ui/format';
import { Sign } from '../ui/Sign';

const CAUSES_SHOWN = 3;
const SEVERITIES = ['error', 'warning'] as const;

/** Whether the file can go to the bank, as it was found on reading it back. */
export function Verdict({ plan, held }: { plan: ExportPlan; held: Summary['held'] }): ReactNode {
  const { refusal, errors, warnings, problems, rowCount, totals } = plan;
  const causes = SEVERITIES.flatMap((severity) => problems.filter(({ first }) => first.severity === severity));
  const facts = [t('rows', { count: rowCount }), sums(totals)].filter(Boolean).join(', ');
  return (
    <div className="export-verdict" role="status">
      {held.count > 0 && (
        <p className="warning">
          <Sign of="warning" />
          {t('held-left-out', { count: held.count, sum: sums(held.totals) })}
        </p>
      )}
      {refusal ? (
        <p className="error">
          <Sign of="error" />
          {refusal}
        </p>
      ) : (
        <p className={errors > 0 ? undefined : 'good'}>
          <Sign of="good" />
          <strong>{t('read-back')}</strong> {t(errors > 0 ? 'read-back-facts' : 'read-back-clean', { facts })}{' '}
          {warnings > 0 && `${t('warnings', { count: warnings })}.`}
        </p>
      )}
      {errors > 0 && (
        <p className="error">
          <Sign of="error" />
          <strong>{t('would-reject', { count: errors })}</strong>
        </p>
      )}
      <ul>
        {causes.slice(0, CAUSES_SHOWN).map(({ first, where, count }, index) => (
          <li key={index}>
            <Sign of={first.severity} named />
            <strong>{where}.</strong> {first.message} {count > 1 && <span className="quiet">({t('and-more', { count: count - 1 })})</span>}
          </li>
        ))}
      </ul>
    </div>
  );
}
