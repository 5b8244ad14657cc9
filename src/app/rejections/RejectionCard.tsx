import type { ReactNode } from 'react';
import { pickFiles } from '../open/FileDrop';
import type { Summary } from '../protocol';
import { propose } from '../state/commands';
import { openDialog, useStore } from '../state/store';
import { t } from '../texts';
import { applyReportTo } from './apply';
import { ProofTable } from './ProofTable';

export function AnswerCard({ answer: { proof, failed, resendable } }: { answer: NonNullable<Summary['answer']> }): ReactNode {
  return (
    <div className="card">
      <h3>{t('bank-answer')}</h3>
      <p>{failed > 0 ? t('failed-rows', { count: failed }) : t('none-failed')}</p>
      <ProofTable proof={proof} />
      {resendable && (
        <div className="buttons">
          <button className="primary" onClick={() => void propose(t('resend-failed'), { do: 'resend-failed' })}>
            {t('resend-failed')}
          </button>
        </div>
      )}
    </div>
  );
}

export function RejectionInvite({ id }: { id: string }): ReactNode {
  const reports = useStore((state) => state.tabs).filter(({ summary }) => summary.layout.kind === 'status');
  return (
    <div className="card dashed">
      <h3>{t('rejection-invite')}</h3>
      <p>{t('rejection-invite-note')}</p>
      <div className="buttons">
        <button onClick={pickFiles}>{t('open-report')}</button>
        <button onClick={() => openDialog({ is: 'message' })}>{t('paste-message')}</button>
        {reports.map(({ summary }) => (
          <button key={summary.id} onClick={() => void applyReportTo(id, summary.id)}>
            {t('use-report', { name: summary.name })}
          </button>
        ))}
      </div>
    </div>
  );
}
