import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Summary } from '../../protocol';
import { applyReportTo, forgetAnswer } from '../actions/bank-answers';
import { propose } from '../actions/commands';
import { pickFiles } from '../state/file-input';
import { openDialog, useStore } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { ProofTable } from './ProofTable';

export function AnswerCard({ id, answer }: { id: string; answer: NonNullable<Summary['answer']> }): ReactNode {
  const { proof, failed, sentSince, unsure, resendable, heard } = answer;
  const isAllTaken = proof.length > 0 && proof.every(({ original, parts }) => parts.accepted.amount === original);
  return (
    <div className="card">
      <h3>{t('bank-answer')}</h3>
      {failed > 0 && <p>{t('failed-rows', { count: failed })}</p>}
      {sentSince.map((words) => (
        <p key={words} className="warning">
          {words}
        </p>
      ))}
      {isAllTaken && <p>{t('none-failed')}</p>}
      {unsure > 0 && <p className="error">{t('unsure-rows', { count: unsure })}</p>}
      <ProofTable proof={proof} />
      {resendable && (
        <div className="buttons">
          <button className="primary" onClick={() => void propose(t('resend-failed'), { do: 'resend-failed' })}>
            {t('resend-failed')}
          </button>
        </div>
      )}
      <details className="heard">
        <summary>{t('heard', { count: heard.length })}</summary>
        {heard.map((one) => (
          <p key={one.id}>
            {one.name}{' '}
            <button aria-label={t('forget-named', { name: one.name })} onClick={() => void forgetAnswer(id, one.id)}>
              {t('forget')}
            </button>
          </p>
        ))}
      </details>
    </div>
  );
}

export function RejectionButtons({ id, className }: { id: string; className?: string }): ReactNode {
  const reports = useStore((state) => state.tabs).filter(({ summary }) => summary.layout.kind === 'status');
  return (
    <>
      <button className={className} onClick={pickFiles}>
        {t('open-report')}
      </button>
      <button className={className} onClick={() => openDialog({ is: 'message' })}>
        {t('paste-message')}
      </button>
      {reports.map(({ summary }) => (
        <button key={summary.id} className={className} onClick={() => void applyReportTo(id, summary.id)}>
          {t('use-report', { name: summary.name })}
        </button>
      ))}
    </>
  );
}

export function RejectionInvite({ id }: { id: string }): ReactNode {
  return (
    <div className="card dashed">
      <h3>{t('rejection-invite')}</h3>
      <p>{t('rejection-invite-note')}</p>
      <div className="buttons">
        <RejectionButtons id={id} />
      </div>
    </div>
  );
}

/** A report has a tab of its own only where it found no batch. */
export function ReportAlone({ summary: { id, name, version } }: { summary: Summary }): ReactNode {
  const { result: reasons = [] } = useWorkerQuery((desk) => desk.reasonsOfReport(id), [id, version]);
  return (
    <div className="card">
      <h3>{t('report-alone')}</h3>
      <p>{t('report-alone-note', { use: t('use-report', { name }) })}</p>
      {reasons.map((reason) => (
        <p key={reason}>{reason}</p>
      ))}
    </div>
  );
}
