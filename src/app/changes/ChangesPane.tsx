import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { ChangeLine, Summary } from '../../protocol';
import { goTo, run } from '../actions/commands';
import { useWorkerQuery } from '../state/use-worker-query';
import { ChangeTable } from './ChangeTable';

export function ChangesPane({ summary: { id, version } }: { summary: Summary }): ReactNode {
  const { result, isCurrent } = useWorkerQuery((desk) => desk.changes(id), [id, version]);
  const actions = ({ place, follows, index }: ChangeLine): ReactNode => (
    <>
      {place && <button onClick={() => goTo(id, place)}>{t('show')}</button>}
      {/* A change is named by its place in the list, so an outdated list must not revert anything. */}
      {!follows && (
        <button disabled={!isCurrent} onClick={() => void run({ do: 'revert', change: index })}>
          {t('revert')}
        </button>
      )}
    </>
  );
  return (
    <section className="pane padded" aria-label={t('pane-changes')} tabIndex={0}>
      {result && (result.count === 0 ? <p className="quiet">{t('no-changes')}</p> : <ChangeTable changes={result} actions={actions} />)}
    </section>
  );
}
