import { Check, Pause, Plus } from 'lucide-react';
import { memo, type CSSProperties, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Column, GridRow, Mark } from '../../protocol';
import { FINDING_NOTE } from '../problems/NoteBar';
import { EntrySigns } from '../statement/EntrySigns';
import { Sign } from '../ui/Sign';
import { CellText } from './CellText';
import { ROW_HEIGHT } from './moves';

export interface Placed {
  column: Column;
  style: CSSProperties;
}

interface GridLineProps {
  position: number;
  /** Absent until the worker has sent it. */
  row: GridRow | undefined;
  /** The blank line beneath the rows. */
  isNew: boolean;
  columns: readonly Placed[];
  /** The first and the last selected column, where the row is in the selection. */
  from: number;
  to: number;
  activeKey: string | undefined;
  editor: ReactNode;
}

export const ACTIVE_CELL = 'active-cell';

/** A finding that is no one field's stands in the row's first cell. */
export const markIn = (row: GridRow | undefined, key: string, isFirst: boolean): Mark | undefined =>
  (isFirst ? row?.marks.find(({ field, severity }) => field === undefined && severity === 'error') : undefined) ??
  row?.cells[key]?.mark ??
  (isFirst ? row?.marks.find(({ field }) => field === undefined) : undefined);

export function worstIn({ marks, cells }: GridRow): Mark['severity'] | undefined {
  const severities = [...marks, ...Object.values(cells).map((cell) => cell?.mark)].map((mark) => mark?.severity);
  return severities.includes('error') ? 'error' : severities.includes('warning') ? 'warning' : undefined;
}

/** What stands beside a row's number. */
export function RowSigns({ row, position }: { row: GridRow; position: number }): ReactNode {
  const worst = worstIn(row);
  return (
    <>
      {row.accepted && <Check className="good" size={13} role="img" aria-label={t('proof-accepted')} />}
      {row.held ? <Pause size={12} role="img" aria-label={t('held')} /> : worst && <Sign of={worst} named />}
      {(row.pending || row.sum || row.isDetail) && <EntrySigns row={row} position={position} />}
    </>
  );
}

export const GridLine = memo(function GridLine({ position, row, isNew, columns, from, to, activeKey, editor }: GridLineProps): ReactNode {
  return (
    <div
      role="row"
      aria-rowindex={position + 2}
      className={['line', row?.held && 'held', row?.pending && 'unbooked', row?.isDetail && 'in-sum'].filter(Boolean).join(' ')}
      style={{ top: position * ROW_HEIGHT }}
      data-row={position}
    >
      <div role="rowheader" className={`gutter ${from >= 0 ? 'selected' : ''}`}>
        {row && <RowSigns row={row} position={position} />}
        {isNew ? <Plus size={12} role="img" aria-label={t('add-row')} /> : row?.isDetail ? '' : (row?.number ?? '…')}
      </div>
      {columns.map(({ column, style }, index) => {
        const { key, kind } = column;
        const [cell, mark, isActive] = [row?.cells[key], markIn(row, key, index === 0), key === activeKey];
        const classes = [
          'cell',
          `kind-${kind}`,
          mark && `has-${mark.severity}`,
          cell?.changed && 'changed',
          isActive && 'active',
          style.left !== undefined && 'pinned',
        ];
        return (
          <div
            key={key}
            role="gridcell"
            id={isActive ? ACTIVE_CELL : undefined}
            className={classes.filter(Boolean).join(' ')}
            style={style}
            data-key={key}
            aria-selected={index >= from && index <= to}
            aria-invalid={mark?.severity === 'error' || undefined}
            aria-describedby={isActive && mark ? FINDING_NOTE : undefined}
            title={isActive ? undefined : mark?.message}
            data-hint={cell?.hint}
          >
            {!isNew && <span>{cell && <CellText cell={cell} column={column} />}</span>}
            {isActive && editor}
          </div>
        );
      })}
    </div>
  );
});
