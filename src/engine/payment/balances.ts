import type { Day } from '../../model/day';
import { grouped } from '../../model/grouped';
import { fromUnits, toUnits, type Amount } from '../../model/money';
import type { BankDocument } from '../document/document';

/** One account of a statement file, over all its pages. */
export interface AccountPeriod {
  account: string;
  currency: string;
  from: Day | '';
  to: Day | '';
  opening: Amount | '';
  closing: Amount | '';
  /** Of the booked entries. */
  count: number;
  /** The balance before the first entry and after each, by date. Without an opening balance it starts from nought. */
  running: Amount[];
}

export function accountPeriods(statement: BankDocument): AccountPeriod[] {
  const { schema, root } = statement;
  const [balanceKey = ''] = schema.keysOf('balance.closing');
  const level = schema.levelOf(balanceKey) ?? 'row';
  const accounts = grouped(statement.within(root, level), (page) => {
    const view = statement.view(page);
    return `${view.role('client.account')}\n${view.role('currency')}`;
  });
  return Array.from(accounts, ([name, pages]) => {
    const [account = '', currency = ''] = name.split('\n');
    const views = pages.map((page) => statement.view(page));
    const entries = pages
      .flatMap((page) => statement.rowsIn(page))
      .filter((row) => !statement.isPending(row))
      .map((row) => ({ row, date: statement.view(row).role('date') }));
    entries.sort((one, other) => one.date.localeCompare(other.date));
    const days = [
      ...views.flatMap((view) => [view.role('balance.openingDate'), view.role('balance.closingDate')]),
      entries[0]?.date,
      entries.at(-1)?.date,
    ];
    const known = days.filter(Boolean).sort();
    const [opening = '', closing = ''] = [views[0]?.role('balance.opening'), views.at(-1)?.role('balance.closing')];
    let balance = toUnits(opening) ?? 0n;
    const running = [fromUnits(balance), ...entries.map(({ row }) => fromUnits((balance += statement.tallyOf(row).units ?? 0n)))];
    return { account, currency, from: known[0] ?? '', to: known.at(-1) ?? '', opening, closing, count: entries.length, running };
  });
}
