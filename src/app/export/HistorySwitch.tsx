import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { screenAgain } from '../storage/history';
import { preferences, setPreferences } from '../storage/preferences';

/** Keeping the history is the user's choice, and one who has not made it must see what goes unchecked. */
export function HistorySwitch(): ReactNode {
  const [wasKept] = useState(() => preferences().keepHistory);
  const [isKept, setKept] = useState(wasKept);
  const change = (keepHistory: boolean): void => {
    setKept(keepHistory);
    setPreferences({ keepHistory });
    void screenAgain();
  };
  return (
    !wasKept && (
      <label className="check quiet">
        <input type="checkbox" checked={isKept} onChange={({ target }) => change(target.checked)} />
        <span>
          {t('keep-history')}. {t('keep-history-note')}
        </span>
      </label>
    )
  );
}
