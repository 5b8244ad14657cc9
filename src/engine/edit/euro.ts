import type { FileRecord } from '../../model/record';
import { inEuros } from '../../rules/currencies';
import type { RecordView } from '../document/view';
import type { Edit } from './edit';
import { answeredValues } from './given-values';
import { setValues } from './values';

const WAGES = /(?<!\p{L})(?:заплат[аи]|възнагражден\p{L}*|пенси[яи]|zaplat[ai]|salar(?:y|ies)|wages?|payroll)(?!\p{L})/iu;

const isWage = (row: RecordView): boolean =>
  row.document.layout.kind === 'payroll' || /^(SALA|PENS)$/.test(row.role('purpose')) || WAGES.test(row.role('message'));

/** States rows in euros, each from the currency that it is given with. An amount that cannot be read is left, with its finding. */
export function changeToEuros(edit: Edit, currencies: ReadonlyMap<FileRecord, string>): void {
  const { document } = edit;
  const changes = Array.from(currencies, ([record, currency]) => {
    const row = document.view(record);
    const amount = inEuros(row.role('amount'), currency, isWage(row));
    return [record, answeredValues(document.schema, row, { currency: 'EUR', ...(amount && { amount }) })] as const;
  });
  setValues(edit, changes);
}
