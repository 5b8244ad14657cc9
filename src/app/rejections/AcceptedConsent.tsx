import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Repeats } from '../../protocol';

type Risks = Repeats & { isIdSeen?: boolean };

export const needsConsent = ({ taken, doubtful, isIdSeen }: Risks): boolean => taken + doubtful > 0 || isIdSeen === true;

interface AcceptedConsentProps {
  repeats: Risks;
  isGiven: boolean;
  give(isGiven: boolean): void;
}

/** Stands before every way in which the bank could get a payment or an id a second time. */
export function AcceptedConsent({ repeats, isGiven, give }: AcceptedConsentProps): ReactNode {
  const { taken, doubtful, isIdSeen } = repeats;
  const sentences = [
    taken > 0 && t('confirm-accepted', { count: taken }),
    doubtful > 0 && t('confirm-doubtful', { count: doubtful }),
    isIdSeen && t('confirm-seen-id'),
  ];
  return (
    needsConsent(repeats) && (
      <label className="check error">
        <input type="checkbox" checked={isGiven} onChange={(event) => give(event.target.checked)} />
        <strong>{sentences.filter(Boolean).join(' ')}</strong>
      </label>
    )
  );
}
