import { grouped } from '../../model/grouped';
import { fromUnits, toUnits, type Amount } from '../../model/money';
import type { FileRecord } from '../../model/record';
import { EURO_RATES, inEuros } from '../../rules/currencies';
import type { BankDocument } from '../document/document';
import type { Finding } from '../document/findings';
import type { RecordView } from '../document/view';
import type { Edit } from './edit';
import { answeredValues } from './given-values';
import { setValues } from './values';

/** What stating one currency's payments in euros comes to. Each is rounded by itself, so `after` need not be `before` by the rate. */
export interface EuroChange {
  currency: string;
  rate: string;
  count: number;
  before: Amount;
  after: Amount;
}

const WAGES = /(?<!\p{L})(?:заплат[аи]|възнагражден\p{L}*|пенси[яи]|zaplat[ai]|salar(?:y|ies)|wages?|payroll)(?!\p{L})/iu;

const isWage = (row: RecordView): boolean =>
  row.document.layout.kind === 'payroll' || /^(SALA|PENS)$/.test(row.role('purpose')) || WAGES.test(row.role('message'));

const eurosOf = (row: RecordView, currency: string): Amount | undefined => inEuros(row.role('amount'), currency, isWage(row));

/** The rows that the fixes of some findings would state in euros, each with its currency. */
export const rowsToEuros = (document: BankDocument, findings: readonly Finding[]): Map<FileRecord, string> =>
  new Map(
    findings.flatMap(({ fix, record }) =>
      fix && 'toEuroFrom' in fix ? document.outline.rowsIn(record).all.map((row) => [row, fix.toEuroFrom] as const) : [],
    ),
  );

/** Ask before the fixes are made. A row that is held back is in no total. */
export function euroChanges(document: BankDocument, findings: readonly Finding[]): EuroChange[] {
  const sumOf = (amounts: readonly (Amount | undefined)[]): Amount =>
    fromUnits(amounts.reduce((sum, amount) => sum + (toUnits(amount ?? '') ?? 0n), 0n));
  const paid = [...rowsToEuros(document, findings)].filter(([record]) => !record.held);
  return Array.from(
    grouped(paid, ([, currency]) => currency),
    ([currency, alike]) => {
      const rows = alike.map(([record]) => document.view(record)).filter((row) => eurosOf(row, currency) !== undefined);
      const [before, after] = [sumOf(rows.map((row) => row.role('amount'))), sumOf(rows.map((row) => eurosOf(row, currency)))];
      return { currency, rate: EURO_RATES[currency]?.rate ?? '', count: rows.length, before, after };
    },
  );
}

/** States rows in euros, each from the currency that it is given with. An amount that cannot be read is left, with its finding. */
export function changeToEuros(edit: Edit, currencies: ReadonlyMap<FileRecord, string>): void {
  const { document } = edit;
  const changes = Array.from(currencies, ([record, currency]) => {
    const row = document.view(record);
    const amount = eurosOf(row, currency);
    return [record, answeredValues(document.schema, row, { currency: 'EUR', ...(amount && { amount }) })] as const;
  });
  setValues(edit, changes);
}
