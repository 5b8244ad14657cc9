import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { arrange } from '../actions/commands';
import { SourceText } from '../source/SourceText';
import { isArranged, selectionOf, type Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { sums } from '../ui/format';

export function StatusBar({ tab }: { tab: Tab }): ReactNode {
  const { summary, cursor } = tab;
  const { id, version, view, viewCount, rowCount, held } = summary;
  const range = selectionOf(tab);
  const isRange = range.bottom > range.top || range.keys.length > 1;
  const excerpt = useWorkerQuery((desk) => desk.excerpt(id, cursor), [id, version, cursor]).result;
  const measured = useWorkerQuery(async (desk) => (isRange ? desk.measure(id, range) : undefined), [id, version, range], 40).result;
  return (
    <footer className="status-bar">
      <div className="excerpt">
        {excerpt?.number !== undefined && <span className="quiet">{t('line-number', { line: excerpt.number })}</span>}
        {excerpt && <SourceText line={excerpt} />}
      </div>
      {isArranged(view) && (
        <span>
          {t('in-view', { shown: viewCount, count: rowCount + held.count })}{' '}
          <button className="link" onClick={() => void arrange({ sort: undefined, only: undefined, filters: {}, values: {}, ranges: {} })}>
            {t('show-as-file')}
          </button>
        </span>
      )}
      <span role="status" aria-label={t('selection')}>
        {isRange &&
          measured &&
          [t('count-is', { total: measured.count }), measured.sums.length > 0 && t('sum-is', { sum: sums(measured.sums) })]
            .filter(Boolean)
            .join(' · ')}
      </span>
    </footer>
  );
}
