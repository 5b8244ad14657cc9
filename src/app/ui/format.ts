import { formatAmount, formatDay, typedAmount } from '../../messages/language';
import { t } from '../../messages/page-texts';
import { visible } from '../../model/invisible';
import type { Cell, Column, Summary, Total } from '../../protocol';

/** A text with its invisible characters spelt. Line breaks and tabs show as what they are. */
export const spelt = (text: string): string => visible(text, '\r\n\t');

export function shownValue({ value, unread }: Cell, { kind }: Pick<Column, 'kind'>): string {
  if (unread) return value;
  return kind === 'amount' ? formatAmount(value) : kind === 'date' ? formatDay(value) : value;
}

export const typedValue = (cell: Cell, column: Pick<Column, 'kind'>): string =>
  column.kind === 'amount' && !cell.unread ? typedAmount(cell.value) : shownValue(cell, column);

export const money = ({ amount, currency }: Pick<Total, 'amount' | 'currency'>): string => `${formatAmount(amount)} ${currency}`.trim();

export const sums = (totals: readonly (Pick<Total, 'amount' | 'currency'> & Partial<Total>)[]): string =>
  totals.map((total) => (total.type === 'debit' ? t('collected', { sum: money(total) }) : money(total))).join(' · ');

/** Whether a document tells the bank to move money. */
export const isOrder = ({ layout }: Summary): boolean => ['payments', 'payroll', 'debits'].includes(layout.kind);

export const rowsName = (summary: Summary): string =>
  t(isOrder(summary) ? 'payments' : summary.layout.kind === 'statement' ? 'entries' : 'row-count');

export const count = (number: number): string => formatAmount(String(number));

/** Whether all the words of a search are in a text, whatever their case and accents. */
export function matches(text: string, search: string): boolean {
  const bare = (words: string): string => words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return bare(search)
    .split(/\s+/)
    .every((word) => bare(text).includes(word));
}

export function download({ name, blob }: { name: string; blob: Blob }): void {
  // With a type of its own the browser might add an extension that the bank does not expect.
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(new Blob([blob], { type: 'application/octet-stream' })),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A table counts once a bank's file was saved from it. */
export const holdsPayments = (summary: Summary): boolean => isOrder(summary) || summary.sendings.length > 0;

/** A table with amounts, which may be a payment run's open items. */
export const isList = ({ layout, totals }: Summary): boolean => layout.id.startsWith('table.') && totals.length > 0;
