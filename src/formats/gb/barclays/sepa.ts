import { defineRule } from '../../../messages/define-rule';
import { addDays } from '../../../model/day';
import { numberedKeys } from '../../../model/field';
import { offeredFix, type Severity } from '../../../model/finding';
import type { RoleCodec, Variant } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { fieldRule, rowRule, type FieldRule, type RecordRule } from '../../../model/rule';
import { bankingDayFrom, ENGLAND } from '../../../rules/calendars';
import { wrapLines } from '../../../rules/codecs';
import { onlyCurrency } from '../../../rules/common';
import { SEPA_COUNTRIES } from '../../../rules/countries';
import { iban } from '../../../rules/types';
import { countryOfIban } from '../cross-border';
import { sepaCharges } from './charges';

const MARK = '/REC/SCT';
const DETAILS = numberedKeys('details', 4);

export const asksForSepa = (row: Row): boolean => row.value('details1').startsWith(MARK);

const couldGoBySepa = (currency: string | undefined, account = ''): boolean =>
  currency === 'EUR' && SEPA_COUNTRIES.has(countryOfIban(account) ?? '');

/** For accounts in Dublin and Frankfurt the value date is the first day of the cycle, not the last. */
const paidFromEuroBranch = (row: Row): boolean =>
  /^(IE|DE)\d\d/.test(row.value('debitAccount')) || /^BARC(IE|DE)/.test(row.role('debtor.bic'));

const BARCLAYS_SEPA_NOTICE = defineRule('barclays-sepa-notice', {
  title: 'Too soon for SEPA',
  sentence:
    '{{bank}} needs a SEPA credit transfer two working days before its value date. Choose {{earliest, day}} or later, or remove /REC/SCT to send it as an International Payment.',
  concern: 'form',
});

/** Under two days is refused. Two that are not both banking days may only be late. */
const notice = (severity: Severity): FieldRule =>
  fieldRule(BARCLAYS_SEPA_NOTICE, severity, (day, row) => {
    const earliest = bankingDayFrom(row.today, ENGLAND, 2);
    const tooSoon = day < (severity === 'error' ? addDays(row.today, 2) : earliest);
    return tooSoon && !paidFromEuroBranch(row) && { params: { earliest }, fix: offeredFix(earliest) };
  });

const BARCLAYS_OUTSIDE_SEPA = defineRule('barclays-outside-sepa', {
  title: 'Account outside SEPA',
  sentence:
    'This account is not in a SEPA country, so {{bank}} may send the payment as a more expensive International Payment. Check the account.',
  concern: 'form',
});

const inSepaCountry = fieldRule(BARCLAYS_OUTSIDE_SEPA, 'warning', (account) => !couldGoBySepa('EUR', account));

const BARCLAYS_SEPA_PAYER = defineRule('barclays-sepa-payer', {
  title: 'Debit account not for SEPA',
  sentence:
    'A SEPA credit transfer must come from a Barclays account in the UK, Ireland or Frankfurt; from another it may go as a more expensive International Payment. Check the account.',
  concern: 'form',
});

const paidFromSepaBranch = fieldRule(BARCLAYS_SEPA_PAYER, 'warning', (_account, row) => /^BARC(?!GB|IE|DE)/.test(row.role('debtor.bic')));

/** `demanded` are the fields that the layout's table requires in this type alone. */
export const sepaTransfer = (demanded: Variant['fields'] = {}): Variant => ({
  title: 'a SEPA credit transfer',
  fields: {
    date: { rules: [notice('error'), notice('warning')] },
    currency: { rules: [onlyCurrency('EUR')] },
    debitAccount: { rules: [paidFromSepaBranch] },
    bic: { need: 'required' },
    account: { type: iban(), rules: [inSepaCountry] },
    ...demanded,
    charges: { ...demanded.charges, rules: [sepaCharges] },
  },
});

const BARCLAYS_SEPA_MARK = defineRule('barclays-sepa-mark', {
  title: 'SEPA request out of place',
  sentence:
    '/REC/SCT asks for SEPA only in capitals at the very start of the details, so this would go as a more expensive International Payment. Put it first.',
  concern: 'form',
});

export const sepaMarkInPlace: RecordRule = rowRule(BARCLAYS_SEPA_MARK, 'warning', 'details1', (row) => {
  return !asksForSepa(row) && DETAILS.some((key) => row.value(key).toUpperCase().includes(MARK));
});

/** The details carry the message, and before it the request for SEPA. A payment that passes SEPA up is an urgent one. */
export const paymentDetails: RoleCodec = {
  roles: ['message', 'priority'],
  keys: DETAILS,
  read(row) {
    const details = DETAILS.map((key) => row.value(key))
      .filter(Boolean)
      .join('\n');
    if (asksForSepa(row)) return { message: details.slice(MARK.length).trim(), priority: 'normal' };
    const sameDay = row.value('currency') === 'GBP' && row.value('routingCode').startsWith('SC') && row.value('account').length <= 8;
    return { message: details, priority: sameDay || couldGoBySepa(row.value('currency'), row.value('account')) ? 'urgent' : undefined };
  },
  write({ message = '', priority = 'normal', charges = 'shared', currency, 'creditor.account': account }) {
    const bySepa = priority === 'normal' && charges === 'shared' && couldGoBySepa(currency, account);
    const lines = wrapLines(bySepa ? `${MARK} ${message}` : message, 35, DETAILS.length);
    return Object.fromEntries(DETAILS.map((key, index) => [key, lines[index]]));
  },
};
