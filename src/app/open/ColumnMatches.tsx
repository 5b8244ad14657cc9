import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { TableChoices, TableReading } from '../../model/layout';
import { isRole } from '../../model/payment';
import { useWorkerQuery } from '../state/use-worker-query';

interface Props {
  columns: TableReading['columns'];
  chosen?: TableChoices;
  choose(choices: TableChoices): void;
}

/** What each column of the user's table holds. */
export function ColumnMatches({ columns, chosen, choose }: Props): ReactNode {
  const library = useWorkerQuery((desk) => desk.library(), []).result;
  const setRole = (heading: string, role: string): void => {
    // A role belongs to one column.
    const others = columns.map((column) => [column.heading, column.role === role ? '' : (column.role ?? '')] as const);
    choose({ roles: { ...Object.fromEntries(others), [heading]: isRole(role) ? role : '' } });
  };
  return (
    <>
      <h3>{t('columns')}</h3>
      {columns.map(({ heading, role, samples }, index) => (
        <div key={index} className="column-match">
          <label className="question">
            <span>{heading}</span>
            <select value={chosen?.roles?.[heading] ?? role ?? ''} onChange={(event) => setRole(heading, event.target.value)}>
              <option value="">{t('column-unused')}</option>
              {library?.roles.map((choice) => (
                <option key={choice.role} value={choice.role}>
                  {choice.label}
                </option>
              ))}
            </select>
          </label>
          <span className="quiet">{samples.join(' · ')}</span>
        </div>
      ))}
      {columns.some(({ heading, role }) => !(chosen?.roles?.[heading] ?? role)) && <p className="quiet">{t('unused-is-read')}</p>}
    </>
  );
}
