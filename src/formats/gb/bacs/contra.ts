import { defineRule } from '../../../messages/define-rule';
import { optional, type FieldType } from '../../../model/field';
import type { Row } from '../../../model/row';
import { groupRule } from '../../../model/rule';
import { code, hundredths, text } from '../../../rules/types';
import { accountNumber, sortCode } from '../domestic';
import { textInCapitals } from './codecs';
import { following, startingValues, sumOf, type Figure } from './figures';
import { julianDay } from './julian-day';
import { isMultiDay } from './labels';

const hasAmount = (group: Row): boolean => /[1-9]/.test(group.text('debitContra') + group.text('creditContra'));

/** A contra of nothing is left out of the file, and so has no values. */
const whileDue = (type: FieldType): FieldType => ({ ...type, read: (found, row) => (hasAmount(row) ? type.read(found, row) : '') });

const pence = hundredths(11, { zeros: 'written', sign: 'zero-or-more' });
const contraAmount: FieldType = { ...pence, read: (found, row) => (/^0+$/.test(found) ? '' : pence.read(found, row)) };

const asInRecords =
  (key: string): Figure =>
  (group) =>
    hasAmount(group) ? group.value(key) : undefined;

const dayOfRecords: Figure = (group) => (group.has('uhl1') && !isMultiDay(group) ? undefined : asInRecords('recordDay')(group));

const TOTAL = { rule: 'control-total', part: 'trailer', align: 'right' } as const;
const AFTER = { part: 'trailer' } as const;

/** A contra takes the sum of a group's payments from the own account, or puts that of its collections there. */
// prettier-ignore
export const CONTRA_FIELDS = {
  contra:         optional('Contra', 'Contra identification', whileDue(code({ CONTRA: 'Contra' })), { ...AFTER, initial: 'CONTRA', technical: true }),
  debitContra:    following('contra', ['Contra to the payments', 'Contra amount, code 17', contraAmount], (group) => sumOf(group, 'credit'), TOTAL),
  creditContra:   following('contra', ['Contra to the collections', 'Contra amount, code 99', contraAmount], (group) => sumOf(group, 'debit'), TOTAL),
  contraSortCode: following('contra', ['Sort code in the contra', 'Contra sort code', whileDue(sortCode())], asInRecords('ownSortCode'), AFTER),
  contraAccount:  following('contra', ['Account in the contra', 'Contra account number', whileDue(accountNumber())], asInRecords('ownAccount'), AFTER),
  narrative:      optional('Text on your statement', 'Narrative', whileDue(textInCapitals), { ...AFTER, offered: true }),
  contraName:     optional('Account name in the contra', 'Contra account name', whileDue(text(18)), { ...AFTER, initial: (group) => group.value('ownName') }),
  contraDay:      following('contra', ['Day in the contra', 'Contra processing date', whileDue(julianDay)], dayOfRecords, { ...AFTER, align: 'right' }),
};

const BACS_NO_CONTRA = defineRule('bacs-no-contra', {
  title: 'Contra missing',
  sentence:
    'Bacs needs a contra that balances these rows against your own account, and there is none. Add it, unless your bank or bureau does so for you.',
  concern: 'form',
});

/** Bare records are meant for a program that adds the labels and the contra. */
export const contraPresent = groupRule(BACS_NO_CONTRA, 'warning', 'contra', (group) => {
  if (group.text('contra') !== '' || !(group.has('hdr1') || group.text('narrative'))) return false;
  const values = startingValues(CONTRA_FIELDS, group);
  return /[1-9]/.test(`${values.debitContra}${values.creditContra}`) && { fix: { safe: false, values } };
});
