import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { ExportPlan, ExportRequest } from '../../protocol';
import { Causes } from '../export/Causes';
import { ChangedAccounts } from '../export/ChangedAccounts';
import { unsettledIn, valueInWords } from '../export/Prompt';
import { Offers } from '../export/Questions';
import { ReportTable } from '../export/ReportTable';
import { FileVerdict, type VerdictInWords } from '../ui/FileVerdict';
import { Sign } from '../ui/Sign';
import { sums } from '../ui/format';
import { mayBePaidTwice, whyLeftOut, type Outgoing } from './outgoing';

function verdictIn({ verdict, warnings }: ExportPlan, assumed: number, hasIdTwin: boolean): VerdictInWords {
  if (verdict === 'warnings' || hasIdTwin) return { sign: 'warning', words: t('only-warnings', { count: warnings + Number(hasIdTwin) }) };
  if (verdict === 'clean') return { sign: 'good', words: t('no-problems') };
  return { words: verdict === 'unchecked' ? t('unchecked') : t('only-assumed', { count: assumed }) };
}

interface OutgoingFileProps {
  file: Outgoing;
  change(changes: Partial<ExportRequest>): void;
  setMeant(isMeant: boolean): void;
}

/** One file of a ZIP: what it becomes, or why it stays out. Findings and assumptions are in sight, and the rest is folded away. */
export function OutgoingFile({ file, change, setMeant }: OutgoingFileProps): ReactNode {
  const { tab, request, plan, idTwin } = file;
  const { name, held, layout } = tab.summary;
  const reason = whyLeftOut(file);
  const assumed = plan ? [...unsettledIn(plan).flatMap(({ decisions }) => decisions), ...plan.earlier] : [];
  const isLossy = plan?.report.some(({ outcome }) => outcome === 'shortened' || outcome === 'left-out');
  return (
    <li className="outgoing" aria-label={name}>
      <div className="outgoing-line">
        <strong className="text">{name}</strong>
        {plan && <span>{[t('rows', { count: plan.rowCount }), sums(plan.totals)].filter(Boolean).join(', ')}</span>}
        {reason || !plan ? (
          <FileVerdict sign="error" words={t('left-out-because', { reason })} />
        ) : (
          <FileVerdict {...verdictIn(plan, assumed.length, idTwin !== undefined)} />
        )}
      </div>
      {plan && (
        <>
          {held.count > 0 && (
            <p className="warning">
              <Sign of="warning" />
              {t('held-left-out', { count: held.count, sum: sums(held.totals) })}
            </p>
          )}
          {idTwin && (
            <p className="warning">
              <Sign of="warning" />
              {t('same-id', idTwin)}
            </p>
          )}
          <Causes causes={plan.causes} />
          {assumed.length > 0 && (
            <p className="quiet">{`${t('assumed')}: ${assumed.map((decision) => `${decision.label}: ${valueInWords(decision)}`).join(' · ')}`}</p>
          )}
          {mayBePaidTwice(file) && plan.errors === 0 && (
            <label className="check">
              <input type="checkbox" checked={file.isMeant === true} onChange={({ target }) => setMeant(target.checked)} />
              {t('include-twice')}
            </label>
          )}
          {plan.parts && (
            <label className="check">
              <input type="checkbox" checked={request.split} onChange={({ target }) => change({ split: target.checked })} />
              {t('split', { count: plan.parts.length })}
            </label>
          )}
          <ChangedAccounts
            plan={plan}
            confirmed={request.confirmedAccounts ?? []}
            confirm={(confirmedAccounts) => change({ confirmedAccounts })}
          />
          {(request.layout !== layout.id || request.afresh) && (
            <details>
              <summary className={isLossy ? 'warning' : 'quiet'}>{t(isLossy ? 'what-is-lost' : 'what-changes')}</summary>
              <ReportTable report={plan.report} />
              <Offers plan={plan} answers={{ ...plan.replies, ...request.answers }} setAnswers={(answers) => change({ answers })} />
            </details>
          )}
        </>
      )}
    </li>
  );
}
