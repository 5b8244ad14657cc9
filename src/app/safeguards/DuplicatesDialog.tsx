import { useEffect, useState, type ReactNode } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import { DIGEST_FACTS, USUAL_KEY, type Digest } from '../../model/digest';
import type { Listed } from '../../protocol';
import { PaymentTable } from '../compare/PaymentTable';
import { notify, useStore } from '../state/store';
import { eraseHistory, pastExports, screenAgain, type StoredExport } from '../storage/history';
import { preferences, setPreferences, type Preferences } from '../storage/preferences';
import { dropOrphans } from '../storage/recent-files';
import { Modal } from '../ui/Modal';

const LISTED = 500;

function Past({ past: { day, name, count, total, payments } }: { past: StoredExport }): ReactNode {
  const [listed, setListed] = useState<Listed[]>();
  const list = async (): Promise<void> =>
    setListed((JSON.parse(await payments.text()) as Digest[]).slice(0, LISTED).map((payment, place) => ({ row: place + 1, ...payment })));
  return (
    <details onToggle={(event) => (event.currentTarget.open ? void list() : setListed(undefined))}>
      <summary>{[formatDay(day), name, t('rows', { count }), total].join(' · ')}</summary>
      {listed && <PaymentTable payments={listed} total={count} />}
    </details>
  );
}

export function DuplicatesDialog(): ReactNode {
  const [chosen, setChosen] = useState(preferences);
  const [history, setHistory] = useState<StoredExport[]>([]);
  const screening = useStore((state) => state.screening);
  useEffect(() => void pastExports().then(setHistory), [screening]);
  const key = chosen.duplicateKey ?? USUAL_KEY;
  const change = (changes: Partial<Preferences>): void => {
    setPreferences(changes);
    setChosen(preferences());
    void screenAgain();
  };
  return (
    <Modal title={t('duplicates')} size="wide">
      <fieldset className="bare">
        <legend>{t('duplicate-key')}</legend>
        {DIGEST_FACTS.filter((fact) => fact !== 'currency').map((fact) => (
          <label key={fact} className="check">
            <input
              type="checkbox"
              checked={key.includes(fact)}
              onChange={({ target }) => change({ duplicateKey: target.checked ? [...key, fact] : key.filter((other) => other !== fact) })}
            />
            {t(`fact-${fact}`)}
          </label>
        ))}
      </fieldset>
      <p className="quiet">{t('duplicate-key-note')}</p>
      <h3>{t('history')}</h3>
      <label className="check">
        <input
          type="checkbox"
          role="switch"
          checked={chosen.keepHistory}
          onChange={({ target }) => change({ keepHistory: target.checked })}
        />
        {t('keep-history')}
      </label>
      <p className="quiet">
        {t('keep-history-note')} {t('history-has-files')}
      </p>
      {history.toReversed().map((past) => (
        <Past key={past.savedAt} past={past} />
      ))}
      {history.length === 0 ? (
        <p>{t('history-empty')}</p>
      ) : (
        <p className="spaced">
          <button
            className="danger"
            onClick={() =>
              void eraseHistory()
                .then(dropOrphans)
                .catch(() => notify(t('erase-failed'), true))
            }
          >
            {t('erase-history')}
          </button>
        </p>
      )}
    </Modal>
  );
}
