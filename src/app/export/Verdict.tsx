import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { ExportPlan, Summary } from '../../protocol';
import { Sign } from '../ui/Sign';
import { sums } from '../ui/format';
import { isWeighty, valueInWords } from './Prompt';

interface VerdictProps {
  plan: ExportPlan;
  held: Summary['held'];
  /** The decisions that the user has not settled. */
  open: ExportPlan['asked'];
}

/** Whether the file can go to the bank, as it was found on reading it back. It stays in sight above the button that saves. */
export function Verdict({ plan, held, open }: VerdictProps): ReactNode {
  const { refusal, errors, warnings, causes, rowCount, totals, verdict, earlier } = plan;
  const facts = [t('rows', { count: rowCount }), sums(totals)].filter(Boolean).join(', ');
  const titlesOf = (severity: string): string =>
    [...new Set(causes.flatMap((cause) => (cause.severity === severity ? cause.title : [])))].join(' · ');
  const assumed = [...open.filter((asked) => !isWeighty(asked)).flatMap(({ decisions }) => decisions), ...earlier];
  const unchosen = open.filter(isWeighty);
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
        <p className={verdict === 'clean' ? 'good' : undefined}>
          {verdict === 'clean' && <Sign of="good" />}
          <strong>{t('read-back')}</strong> {errors > 0 ? `${facts}.` : t('read-back-clean', { facts })}{' '}
          {verdict === 'unchecked' && `${t('unchecked')}.`}
        </p>
      )}
      {errors > 0 && (
        <p className="error">
          <Sign of="error" />
          <strong>{t(plan.isOrder ? 'would-reject' : 'errors', { count: errors })}.</strong> {titlesOf('error')}
        </p>
      )}
      {warnings > 0 && (
        <p className="warning">
          <Sign of="warning" />
          <strong>{t('warnings', { count: warnings })}.</strong> {titlesOf('warning')}
        </p>
      )}
      {assumed.length > 0 && (
        <p>
          <strong>{t('assumed')}:</strong> {assumed.map((decision) => `${decision.label}: ${valueInWords(decision)}`).join(' · ')}
        </p>
      )}
      {unchosen.length > 0 && (
        <p className="error">
          <Sign of="error" />
          <strong>{t('choose-first', { what: unchosen.map(({ label }) => label).join(', ') })}</strong>
        </p>
      )}
    </div>
  );
}
