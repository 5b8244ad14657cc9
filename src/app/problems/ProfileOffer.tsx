import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Summary } from '../../protocol';
import { openDialog } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { isOrder } from '../ui/format';

/** A plain ISO file may pass the standard and still fail the narrower rules of its bank. */
export function ProfileOffer({ summary, isBrief }: { summary: Summary; isBrief?: boolean }): ReactNode {
  const { id, clientAccounts, layout } = summary;
  const { result: offer, isCurrent } = useWorkerQuery(
    async (desk) => (!layout.country && isOrder(summary) ? desk.profileFor(id) : undefined),
    [id, clientAccounts],
  );
  if (!offer || !isCurrent) return null;
  const reason = t('profile-offer', { bank: offer.bank });
  const button = (
    <button
      className={isBrief ? 'link' : 'wraps'}
      title={isBrief ? `${reason} ${offer.basis}` : undefined}
      onClick={() => openDialog({ is: 'export', format: offer.layout.id })}
    >
      {t('use-profile', { format: offer.layout.title })}
    </button>
  );
  return isBrief ? (
    button
  ) : (
    <div className="card dashed">
      <p>{reason}</p>
      <small className="quiet">{offer.basis}</small>
      <div className="buttons">{button}</div>
    </div>
  );
}
