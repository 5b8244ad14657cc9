import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Summary } from '../../protocol';
import { openDialog } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';

/** A plain ISO file may pass the standard and still fail the narrower rules of its bank. */
export function ProfileOffer({ summary: { id, clientAccounts } }: { summary: Summary }): ReactNode {
  const { result: offer, isCurrent } = useWorkerQuery((desk) => desk.profileFor(id), [id, clientAccounts]);
  return (
    offer &&
    isCurrent && (
      <div className="card dashed">
        <p>{t('profile-offer', { bank: offer.bank })}</p>
        <small className="quiet">{offer.basis}</small>
        <div className="buttons">
          <button className="wraps" onClick={() => openDialog({ is: 'export', format: offer.layout.id })}>
            {t('use-profile', { format: offer.layout.title })}
          </button>
        </div>
      </div>
    )
  );
}
