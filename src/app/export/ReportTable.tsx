import { Fragment, useState, type ReactNode } from 'react';
import { phrase } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { ReportEntry } from '../../protocol';
import { BeforeAndAfter } from '../changes/ChangeTable';
import { Sign } from '../ui/Sign';

const ORDER: readonly ReportEntry['outcome'][] = ['kept', 'given', 'derived', 'rewritten', 'shortened', 'left-out'];

function Rows({ entries }: { entries: readonly ReportEntry[] }): ReactNode {
  const rows = entries.flatMap(({ label, rows: listed }) => listed.map((row) => ({ ...row, label })));
  const unlisted = entries.reduce((sum, { count }) => sum + count, 0) - rows.length;
  return (
    <div className="report-rows" tabIndex={0}>
      <table className="list">
        <tbody>
          {rows.map(({ row, label, before, after }, index) => (
            <tr key={index}>
              <td>{t('where-row', { row })}</td>
              <td>{phrase(label)}</td>
              <BeforeAndAfter before={before} after={after} />
            </tr>
          ))}
        </tbody>
      </table>
      {unlisted > 0 && <p className="quiet">{t('and-more', { count: unlisted })}</p>}
    </div>
  );
}

/** What a conversion kept and what it cost, down to the row. */
export function ReportTable({ report }: { report: readonly ReportEntry[] }): ReactNode {
  const [opened, setOpened] = useState<string>();
  return (
    <table className="list report">
      <tbody>
        {ORDER.map((outcome, index) => {
          const entries = report.filter((entry) => entry.outcome === outcome);
          const sign = index < 3 ? 'good' : 'warning';
          const labelsIn = (count: number): string =>
            [...new Set(entries.filter((entry) => entry.count === count).map(({ label }) => phrase(label)))].join(', ');
          const counts = [...new Set(entries.map(({ count }) => count))].sort((one, other) => other - one);
          const names = counts.map((count) => (sign === 'good' ? labelsIn(count) : t('in-rows', { what: labelsIn(count), count })));
          return (
            entries.length > 0 && (
              <Fragment key={outcome}>
                <tr>
                  <th scope="row" className={sign}>
                    <Sign of={sign} />
                    {t(`outcome-${outcome}`)}
                  </th>
                  <td>
                    {names.join(sign === 'good' ? ', ' : '; ')}
                    {[...new Set(entries.flatMap(({ note }) => note ?? []))].map((note) => (
                      <p key={note} className="warning">
                        {note}
                      </p>
                    ))}
                  </td>
                  <td className="row-actions">
                    {outcome !== 'kept' && (
                      <button aria-expanded={opened === outcome} onClick={() => setOpened(opened === outcome ? undefined : outcome)}>
                        {t(opened === outcome ? 'hide' : 'show')}
                      </button>
                    )}
                  </td>
                </tr>
                {opened === outcome && (
                  <tr>
                    <td colSpan={3}>
                      <Rows entries={entries} />
                    </td>
                  </tr>
                )}
              </Fragment>
            )
          );
        })}
      </tbody>
    </table>
  );
}
