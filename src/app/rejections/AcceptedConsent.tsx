import type { ReactNode } from 'react';
import { t } from '../texts';

interface AcceptedConsentProps {
  /** How many of the rows the bank has taken already. */
  count: number;
  isGiven: boolean;
  give(isGiven: boolean): void;
}

/** Stands before every way in which accepted rows could get into a new file. */
export function AcceptedConsent({ count, isGiven, give }: AcceptedConsentProps): ReactNode {
  return (
    count > 0 && (
      <label className="check error">
        <input type="checkbox" checked={isGiven} onChange={(event) => give(event.target.checked)} />
        <strong>{t('confirm-accepted', { count })}</strong>
      </label>
    )
  );
}
