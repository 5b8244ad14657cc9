import type { ReactNode, Ref } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Column, ListRow } from '../../protocol';
import { FindingNote } from '../problems/FindingNote';
import { openDialog } from '../state/store';
import { money, shownValue } from '../ui/format';
import { CellText } from './CellText';
import { RowSigns, worstIn } from './GridLine';
import { select } from './moves';

const OTHER_VALUES = 4;

interface ListLineProps {
  ref: Ref<HTMLDivElement>;
  row: ListRow;
  position: number;
  top: number;
  columns: readonly Column[];
  isActive: boolean;
}

/** One payment of the list, with its findings in full. A tap opens all its fields. */
export function ListLine({ ref, row, position, top, columns, isActive }: ListLineProps): ReactNode {
  const { name, account, amount, currency, date, message } = row.facts;
  const cells = columns.flatMap((column) => {
    const cell = row.cells[column.key];
    return cell ? { cell, column } : [];
  });
  const faulty = cells.filter(({ cell }) => cell.mark);
  // A row that is no payment, such as a line of the bank's report, is known by its first values.
  const values = cells.map(({ cell, column }) => shownValue(cell, column)).filter(Boolean);
  const about =
    account || amount
      ? name
        ? message
        : ''
      : values
          .filter((value) => value !== name)
          .slice(0, OTHER_VALUES)
          .join(' · ');
  const open = (): void => {
    select({ row: position, key: (faulty[0] ?? cells[0])?.column.key ?? '' });
    openDialog({ is: 'row' });
  };
  const worst = worstIn(row);
  const classes = ['list-line', worst && `of-${worst}`, row.held && 'held', row.isDetail && 'in-sum', isActive && 'current'];
  return (
    <div
      ref={ref}
      role="row"
      aria-rowindex={position + 1}
      className={classes.filter(Boolean).join(' ')}
      style={{ top }}
      data-index={position}
      data-row={position}
    >
      <div role="rowheader">
        {!row.isDetail && row.number}
        <RowSigns row={row} position={position} />
      </div>
      <div role="gridcell" className="payee">
        <button className="plain" aria-haspopup="dialog" onClick={open}>
          {name || message || t('row-title', { row: row.number })}
        </button>
      </div>
      <div role="gridcell" className="sum">
        {amount && money({ amount, currency })}
      </div>
      <div role="gridcell" className="account">
        {account}
      </div>
      <div role="gridcell" className="day">
        {formatDay(date)}
      </div>
      {about && (
        <div role="gridcell" className="about">
          {about}
        </div>
      )}
      {faulty.map(({ cell, column }) => (
        <div key={column.key} role="gridcell" className="fault" aria-invalid={cell.mark?.severity === 'error' || undefined}>
          <span className="quiet">{column.label}:</span> {cell.value === '' ? t('empty-value') : <CellText cell={cell} column={column} />}
          {cell.mark && <FindingNote mark={cell.mark} />}
        </div>
      ))}
      {row.marks.map((mark, index) => (
        <div key={index} role="gridcell" className="fault" aria-invalid={mark.severity === 'error' || undefined}>
          <FindingNote mark={mark} />
        </div>
      ))}
    </div>
  );
}
