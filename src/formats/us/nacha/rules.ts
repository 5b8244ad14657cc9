import { defineRule } from '../../../messages/define-rule';
import { offeredFix } from '../../../model/finding';
import type { Level } from '../../../model/record';
import type { Row, RowText } from '../../../model/row';
import { batchRule, fieldRule, groupRule, rowRule, type BatchRule, type FieldRule, type LayoutRule } from '../../../model/rule';
import { sideOf, sideOfOffset } from './controls';

export const EDITED_CLASSES = ['PPD', 'CCD', 'CTX', 'WEB'];

/** A prenotification, a notification of change, or an entry that only carries remittance data. */
export const movesNoMoney = (entry: Row): boolean => /^[3489]$/.test(entry.text('operation')) || entry.text('entryClass') === 'COR';
/** A return or a notification of change. */
export const isAnswer = (entry: Row): boolean => /^[16]$/.test(entry.text('operation')) || entry.text('keptAddenda').startsWith('79');

const debitMark: RowText = (entry) => (sideOf(entry) === 'debit' ? 'debit' : '');

export function serviceClassOf(batch: Row): string {
  const [debits, offset] = [batch.countBy(debitMark).rows, sideOfOffset(batch)];
  const [hasDebits, hasCredits] = [debits > 0 || offset === 'debit', debits < batch.rowCount || offset === 'credit'];
  return hasDebits && hasCredits ? '200' : hasDebits ? '225' : '220';
}

const NACHA_SERVICE_CLASS = defineRule('nacha-service-class', {
  title: 'Entries of the wrong direction',
  sentence:
    'The batch’s service class {{value}} does not allow all its entries. Check which are payments and which debits, then change it to {{wanted}}.',
});

const NACHA_AMOUNT_NOT_ZERO = defineRule('nacha-amount-not-zero', {
  title: 'Amount must be zero',
  sentence: 'A prenotification or a remittance moves no money, so its amount must be zero. Correct the amount, or the kind of entry.',
});

export const zeroWhereNoMoney: FieldRule = fieldRule(
  NACHA_AMOUNT_NOT_ZERO,
  'error',
  (amount, entry) => movesNoMoney(entry) && amount !== '0.00',
);

const NACHA_ANSWER = defineRule('nacha-answer', {
  title: 'A bank’s answer, not an order',
  sentence: 'This entry is a return or a notification of change, which only a bank sends. Do not upload it as a payment.',
});

const NACHA_CLASS_KEPT = defineRule('nacha-class-kept', {
  title: 'Entries checked only in part',
  sentence:
    'Entries of the class {{value}} are kept as they are, and only their accounts, amounts and totals are checked. Check the rest where they were made.',
});

export const keptClass: FieldRule = fieldRule(NACHA_CLASS_KEPT, 'warning', (entryClass) => !EDITED_CLASSES.includes(entryClass));

const NACHA_PAYROLL = defineRule('nacha-payroll', {
  title: 'Wages need the word PAYROLL',
  sentence: 'Since 20 March 2026 the description of a batch of wages must start with PAYROLL. Change it if these are wages.',
  concern: 'form',
});

export const payrollWord: FieldRule = fieldRule(NACHA_PAYROLL, 'warning', (description, batch) => {
  const isDue =
    batch.value('entryClass') === 'PPD' && batch.value('serviceClass') !== '225' && batch.value('effectiveDate') >= '2026-03-20';
  const looksLikeWages = /SALAR|WAGE|PAY ?RO?L|PAYCHECK|BONUS|\bPAY$|DIR(ECT)? ?DEP/i.test(description);
  return isDue && looksLikeWages && !description.startsWith('PAYROLL') && { fix: offeredFix('PAYROLL') };
});

const NACHA_TRACE_BANK = defineRule('nacha-trace-bank', {
  title: 'Trace number of another bank',
  sentence: 'A trace number starts with the first eight digits of your bank’s routing number, {{start}}. Correct it.',
  concern: 'form',
});

export const tracedToOwnBank: FieldRule = fieldRule(NACHA_TRACE_BANK, 'warning', (trace, entry) => {
  const start = entry.text('ownRouting');
  return /^\d{8}$/.test(start) && !trace.startsWith(start) && { params: { start }, fix: { safe: true, value: start + trace.slice(8) } };
});

const NACHA_NOT_ASCENDING = defineRule('nacha-not-ascending', {
  title: 'Numbers out of order',
  sentence: 'The {{field}} must be higher than the one before it. Check that nothing is in the file twice, then renumber it.',
  concern: 'form',
});

/** Each fix allows for those before it, so that all of them together mend the order. */
function ascending(key: string, level: Level, within: Level): BatchRule {
  return batchRule(NACHA_NOT_ASCENDING, 'error', [key], function* (file) {
    for (const holder of file.within(within)) {
      let last = -1;
      for (const at of holder.within(level)) {
        const text = at.text(key);
        if (!/^\d+$/.test(text)) continue;
        const number = Number(text);
        if (number > last) last = number;
        else yield { at, field: key, fix: offeredFix(String(++last).padStart(text.length, '0')) };
      }
    }
  });
}

export const NACHA_RULES: readonly LayoutRule[] = [
  groupRule(NACHA_SERVICE_CLASS, 'error', 'serviceClass', (batch) => {
    const [stated, wanted] = [batch.value('serviceClass'), serviceClassOf(batch)];
    return stated !== '200' && stated !== wanted && batch.rowCount > 0 && { params: { wanted }, fix: offeredFix(wanted) };
  }),
  rowRule(NACHA_ANSWER, 'warning', 'operation', isAnswer),
  ascending('trace', 'row', 'group'),
  ascending('batchNumber', 'group', 'file'),
];
