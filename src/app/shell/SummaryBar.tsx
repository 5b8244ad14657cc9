import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Summary } from '../../protocol';
import { arrange } from '../actions/commands';
import { readAgain } from '../actions/tabs';
import { openDialog, type Tab } from '../state/store';
import { FileVerdict, verdictOf } from '../ui/FileVerdict';
import { count, rowsName, sums } from '../ui/format';

function Fact({
  label,
  value,
  onClick,
  kind,
}: {
  label: string;
  value: string;
  onClick?: () => void;
  kind?: 'gives-way' | 'encoding';
}): ReactNode {
  const Element = onClick ? 'button' : 'div';
  return (
    value && (
      <Element className={`fact plain ${kind ?? ''}`} title={value} onClick={onClick}>
        <small>{label}</small>{' '}
        <strong>
          <span>{value}</span>
          {onClick && <ChevronDown size={14} aria-hidden />}
        </strong>
      </Element>
    )
  );
}

function Verdict({ summary }: { summary: Summary }): ReactNode {
  if (summary.checked === 1) return <FileVerdict {...verdictOf(summary)} />;
  return (
    <>
      {t('checking')} <progress value={summary.checked} aria-label={t('checking')} />
    </>
  );
}

export function SummaryBar({ tab }: { tab: Tab }): ReactNode {
  const { summary, origin } = tab;
  const { layout, totals, held, clientAccounts, view } = summary;
  const reread = summary.fromFile ? () => readAgain(tab) : undefined;
  const [debits, others] = [
    totals.filter(({ type }) => type === 'debit').map(({ type: _type, ...total }) => total),
    totals.filter(({ type }) => type !== 'debit'),
  ];
  return (
    <section className="summary-bar" aria-label={t('summary')}>
      <Fact
        kind="gives-way"
        label={[t('format'), layout.inferred && t('inferred'), layout.legacy && t('legacy')].filter(Boolean).join(', ')}
        value={layout.title}
        onClick={reread}
      />
      {origin.table?.sheet === undefined ? (
        <Fact kind="encoding" label={t('encoding')} value={summary.encoding} onClick={reread} />
      ) : (
        <Fact kind="gives-way" label={t('sheet')} value={origin.table.sheet} onClick={reread} />
      )}
      <Fact kind="gives-way" label={t('your-account')} value={clientAccounts.length > 1 ? t('several') : (clientAccounts[0] ?? '')} />
      <Fact label={rowsName(summary)} value={count(summary.rowCount)} />
      <Fact label={t(debits.length > 0 ? 'transfers' : summary.pending.length > 0 ? 'booked-total' : 'total')} value={sums(others)} />
      <Fact label={t('pending-total')} value={sums(summary.pending)} />
      <Fact label={t('direct-debits')} value={sums(debits)} />
      {held.count > 0 && (
        <Fact
          label={t('held')}
          value={[count(held.count), sums(held.totals)].filter(Boolean).join(' · ')}
          onClick={() => void arrange({ only: view.only === 'held' ? undefined : 'held' })}
        />
      )}
      <div className="verdict" role="status">
        <Verdict summary={summary} />
      </div>
      <button className="primary large" onClick={() => openDialog({ is: 'export' })}>
        {t('export')}
      </button>
    </section>
  );
}
