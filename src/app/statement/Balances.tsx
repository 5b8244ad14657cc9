import type { ReactNode } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { AccountPeriod } from '../../protocol';
import { count, money } from '../ui/format';

const CHART = { width: 180, height: 36, margin: 3 };

/** Floats do for drawing: no figure is taken from the chart. */
function Chart({ running, currency }: Pick<AccountPeriod, 'running' | 'currency'>): ReactNode {
  const { width, height, margin } = CHART;
  const values = running.map(Number);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const heightOf = (value: number): number =>
    high === low ? height / 2 : margin + ((high - value) / (high - low)) * (height - 2 * margin);
  const steps = values
    .map((value, index) => `${index === 0 ? `M0 ${heightOf(value)}` : `V${heightOf(value)}`} H${((index + 1) / values.length) * width}`)
    .join(' ');
  const [lowest, highest] = [low, high].map((value) => money({ amount: running[values.indexOf(value)] ?? '', currency }));
  return (
    <svg className="chart" width={width} height={height} role="img" aria-label={t('chart', { lowest, highest })}>
      <path d={`${steps} V${height} H0Z`} fill="var(--accent-tint)" />
      <path d={steps} fill="none" stroke="var(--accent)" strokeWidth={1.5} />
    </svg>
  );
}

export function Balances({ periods }: { periods: readonly AccountPeriod[] }): ReactNode {
  return (
    <section className="balances" aria-label={t('balances')} tabIndex={0}>
      <table className="list stacks">
        <thead>
          <tr>
            <th>{t('fact-account')}</th>
            <th>{t('period')}</th>
            {(['entries', 'opening-balance', 'closing-balance'] as const).map((heading) => (
              <th key={heading} className="figure">
                {t(heading)}
              </th>
            ))}
            <th>{t('running-balance')}</th>
          </tr>
        </thead>
        <tbody>
          {periods.map((period, index) => {
            const { account, currency, from, to, opening, closing } = period;
            return (
              <tr key={index}>
                <td data-heading={t('fact-account')}>{account || '–'}</td>
                <td className="whole" data-heading={t('period')}>
                  {[...new Set([from, to])].map(formatDay).join(' – ')}
                </td>
                <td className="figure" data-heading={t('entries')}>
                  {count(period.count)}
                </td>
                {[opening, closing].map((amount, side) => (
                  <td key={side} className="figure" data-heading={t(side === 0 ? 'opening-balance' : 'closing-balance')}>
                    {amount ? <strong>{money({ amount, currency })}</strong> : t('not-stated')}
                  </td>
                ))}
                <td>{period.count > 0 && <Chart {...period} />}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
