import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { ReadingPreview } from '../../protocol';
import { CellText } from '../grid/CellText';
import { Sign } from '../ui/Sign';
import { sums } from '../ui/format';

/** What a reading gives: its totals, its first rows and the problems that they count. */
export function FirstRows({ preview: { summary, rows, problems } }: { preview: ReadingPreview }): ReactNode {
  const columns = summary.columns.filter(({ folded }) => !folded);
  const facts = [
    t('rows', { count: summary.rowCount }),
    sums(summary.totals),
    t('errors', { count: summary.errors }),
    t('warnings', { count: summary.warnings }),
  ];
  return (
    <section>
      <h3>
        {t('preview')} <span className="quiet">{facts.filter(Boolean).join(' · ')}</span>
      </h3>
      <div className="scrolls" tabIndex={0}>
        <table className="list first-rows">
          <thead>
            <tr>
              {columns.map(({ key, label }) => (
                <th key={key}>{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, cells }) => (
              <tr key={id}>
                {columns.map((column) => {
                  const cell = cells[column.key];
                  return (
                    <td key={column.key} className={cell?.mark && `has-${cell.mark.severity}`}>
                      {cell && <CellText cell={cell} column={column} />}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {problems.length > 0 && (
        <ul className="first-problems">
          {problems.map(({ first, count }, index) => (
            <li key={index}>
              <Sign of={first.severity} named /> {first.message}{' '}
              {count > 1 && <span className="quiet">{t('and-more', { count: count - 1 })}</span>}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
