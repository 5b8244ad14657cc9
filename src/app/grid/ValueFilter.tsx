import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Column, Summary } from '../../protocol';
import { arrange } from '../actions/commands';
import { useWorkerQuery } from '../state/use-worker-query';
import { count, shownValue } from '../ui/format';

interface FilterProps {
  summary: Summary;
  column: Column;
}

function RangeFilter({ summary: { view }, column: { key, kind } }: FilterProps): ReactNode {
  const range = view.ranges?.[key];
  return (['from', 'to'] as const).map((end) => (
    <input
      key={end}
      type={kind === 'date' ? 'date' : 'text'}
      aria-label={t(`range-${end}`)}
      title={t(`range-${end}`)}
      placeholder={t(`range-${end}`)}
      defaultValue={range?.[end]}
      onChange={({ target }) => void arrange({ ranges: { ...view.ranges, [key]: { ...range, [end]: target.value } } })}
    />
  ));
}

/** Filters a column by a range, where its values have an order, and by ticking values. With none ticked, all are shown. */
export function ValueFilter({ summary, column }: FilterProps): ReactNode {
  const { id, view } = summary;
  const { key, kind } = column;
  const found = useWorkerQuery((desk) => desk.valuesIn(id, key), [id, key, view.filters[key]]).result;
  const ticked = view.values?.[key] ?? [];
  const tick = (value: string, isTicked: boolean): void =>
    void arrange({ values: { ...view.values, [key]: isTicked ? [...ticked, value] : ticked.filter((other) => other !== value) } });
  return (
    <>
      {(kind === 'amount' || kind === 'date' || kind === 'number') && <RangeFilter summary={summary} column={column} />}
      <fieldset className="value-filter" aria-label={t('only-values')}>
        {found?.values.map(({ value, rows }) => (
          <label key={value} className="check">
            <input type="checkbox" defaultChecked={ticked.includes(value)} onChange={({ target }) => tick(value, target.checked)} />
            <span>{value === '' ? t('empty-value') : shownValue({ value }, column)}</span>
            <small className="quiet">{count(rows)}</small>
          </label>
        ))}
        {found && found.more > 0 && <p className="quiet">{t('and-more', { count: found.more })}</p>}
      </fieldset>
    </>
  );
}
