import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { setState, useStore } from '../state/store';
import { screenAgain } from '../storage/history';
import { preferences, setPreferences } from '../storage/preferences';

/** Keeping the history is the user's choice, and one who has not made it must see what goes unchecked. */
export function HistorySwitch({
  label = `${t('keep-history')}. ${t('keep-history-note')} ${t('history-has-files')}`,
}: {
  label?: string;
}): ReactNode {
  const [wasKept] = useState(() => preferences().keepHistory);
  // Erasing turns it off too.
  const isKept = useStore(() => preferences().keepHistory);
  const change = (keepHistory: boolean): void => {
    setPreferences({ keepHistory });
    setState(({ screening }) => ({ screening: screening + 1 }));
    void screenAgain();
  };
  return (
    !(wasKept && isKept) && (
      <label className="check quiet">
        <input type="checkbox" checked={isKept} onChange={({ target }) => change(target.checked)} />
        <span>{label}</span>
      </label>
    )
  );
}
