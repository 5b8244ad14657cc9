import type { Control } from '../../../model/field';
import type { Row, RowText } from '../../../model/row';
import { balancing, type Side } from '../../../rules/balancing';
import { addendaCountOf, isDebitCode } from './entry';
import { BLOCK } from './syntax';

const sideIn = (operation: string | undefined): Side => (isDebitCode(operation) ? 'debit' : 'credit');

export const sideOf = (entry: Row): Side => sideIn(entry.text('operation'));
export const sideOfOffset = (batch: Row): Side | undefined => (batch.has('balancing') ? sideIn(batch.text('balancing')[1]) : undefined);

export const balance = balancing(sideOf, sideOfOffset);

/** Adds up a whole number that each entry gives, and each offset entry. */
function sumOf(record: Row, ofEntry: RowText, ofOffset: RowText): bigint | undefined {
  const offsets = record.within('group').filter(sideOfOffset).map(ofOffset);
  const parts = [record.sumBy(ofEntry)?.slice(0, -'.00'.length), ...offsets];
  return parts.every(Boolean) ? parts.reduce((sum, part) => sum + BigInt(part ?? 0), 0n) : undefined;
}

const recordsOfEntry: RowText = (entry) => String(1 + addendaCountOf(entry.text('addenda'), entry.text('keptAddenda')));
const recordsIn = (record: Row): bigint => sumOf(record, recordsOfEntry, () => '1') ?? 0n;

const stemIn =
  (key: string): RowText =>
  (record) =>
    /^\d{9}$/.test(record.text(key)) ? String(Number(record.text(key).slice(0, 8))) : '';
const [stemOfEntry, stemOfOffset] = [stemIn('routing'), stemIn('balancingRouting')];

const counted = (expected: Control['expected'], severity: Control['severity'] = 'error'): Control => ({
  rule: 'control-count',
  severity,
  expected,
});

export const entryCount = counted((record) => String(recordsIn(record)));
export const batchCount = counted((file) => String(file.within('group').length));
export const blockCount = counted(
  (file) => String(Math.ceil((2 + 2 * file.within('group').length + Number(recordsIn(file))) / BLOCK)),
  'warning',
);

/** The last ten digits of the sum of the routing numbers, without their check digits. */
export const entryHash = counted((record) => {
  const sum = sumOf(record, stemOfEntry, stemOfOffset);
  return sum === undefined ? undefined : String(sum % 10n ** 10n);
});

export function traceOf(record: Row, number: number): string | undefined {
  const routing = record.text('ownRouting');
  return /^\d{8}$/.test(routing) ? routing + String(number).padStart(7, '0') : undefined;
}

const BY_PLACE = { rule: 'sequence-number', severity: 'error', customary: true } as const;

export const traceNumber: Control = { ...BY_PLACE, expected: (entry) => traceOf(entry, entry.position) };
export const batchNumber: Control = { ...BY_PLACE, expected: (batch) => String(batch.position) };

/** An offset entry that needs a new number gets one far above those of the rows, so that no other batch has it. */
const FIRST_OFFSET = 9_000_000;

export const offsetTrace: Control = {
  rule: 'sequence-number',
  severity: 'error',
  expected(batch) {
    if (!sideOfOffset(batch)) return undefined;
    const [stated, last = ''] = [batch.text('balancingTrace'), batch.within('row').at(-1)?.text('trace')];
    return stated > last ? stated : traceOf(batch, Math.max(FIRST_OFFSET + batch.position, Number(last.slice(-7)) + 1));
  },
};
