import { ChevronDown, ChevronRight, CornerDownRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { GridRow } from '../../protocol';
import { toggleDetails } from './details';

/** What stands before the number of a statement's row. */
export function EntrySigns({ row: { pending, sum, isDetail }, position }: { row: GridRow; position: number }): ReactNode {
  const Chevron = sum?.isOpen ? ChevronDown : ChevronRight;
  return (
    <>
      {pending && !isDetail && <span className="entry-tag">{t('paid-pending')}</span>}
      {sum && (
        <button
          className="plain entry-toggle"
          tabIndex={-1}
          aria-expanded={sum.isOpen}
          title={`${t('payments-in-entry', { count: sum.count })} (Alt+↓)`}
          onMouseDown={(event) => event.stopPropagation()}
          onClick={() => void toggleDetails(position)}
        >
          <Chevron size={14} aria-hidden />
          {t('payments-in-entry', { count: sum.count })}
        </button>
      )}
      {isDetail && <CornerDownRight size={13} role="img" aria-label={t('payment-of-entry')} />}
    </>
  );
}
