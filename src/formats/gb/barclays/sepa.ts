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

/** Under two days is refused. Two that are not both banking days may only be late. */
const notice = (severity: Severity): FieldRule =>
  fieldRule('barclays-sepa-notice', severity, (day, row) => {
    const earliest = bankingDayFrom(row.today, ENGLAND, 2);
    const tooSoon = day < (severity === 'error' ? addDays(row.today, 2) : earliest);
    return tooSoon && !paidFromEuroBranch(row) && { params: { earliest }, fix: offeredFix(earliest) };
  });

const inSepaCountry = fieldRule('barclays-outside-sepa', 'warning', (account) => !couldGoBySepa('EUR', account));

const paidFromSepaBranch = fieldRule('barclays-sepa-payer', 'warning', (_account, row) => /^BARC(?!GB|IE|DE)/.test(row.role('debtor.bic')));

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

export const sepaMarkInPlace: RecordRule = rowRule('barclays-sepa-mark', 'warning', 'details1', (row) => {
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
