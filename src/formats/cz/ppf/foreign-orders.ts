import { defineRule } from '../../../messages/define-rule';
import type { Day } from '../../../model/day';
import type { FieldType } from '../../../model/field';
import { error, offeredFix } from '../../../model/finding';
import type { NeutralRow, RoleCodec } from '../../../model/layout';
import { fieldRule, rowRule, type RecordRule } from '../../../model/rule';
import { codeOfBic } from '../../../rules/banks';
import { bankingDayFrom, CZECHIA } from '../../../rules/calendars';
import { SWIFT_CHARGES, swiftCharges } from '../../../rules/codecs';
import { EEA, isCountry } from '../../../rules/countries';
import { parseCzechAccount } from '../../../rules/czech-accounts';
import { bankCodeIn, bicMatchesIban, looksLikeIban } from '../../../rules/iban';
import { shareOf } from '../../../rules/recognition';
import { account, code, isBic, lostToExcel } from '../../../rules/types';
import { amongOthers } from '../../codes';
import { ACCOUNT_AT_OTHER_BANK, accountChecksum, NOT_A_CZECH_ACCOUNT } from '../domestic';
import { CHARGES_SHARED_IN_EEA, isEuroToSepaIban } from '../foreign';
import { PPF_BIC, PPF_CODE } from './bank';

const isOwnBic = (bic: string): boolean => bic.trim().toUpperCase().startsWith(PPF_BIC);

/** Foreign and intrabank orders have one structure, and differ in whether most of them go to the bank itself. */
export function fitByBics(bics: readonly string[], intrabank: boolean): number {
  const stated = bics.filter((bic) => bic.trim() !== '');
  const mostlyOwn = shareOf(stated, isOwnBic) > 0.5;
  return mostlyOwn === intrabank ? 1 : 0.6;
}

const isCharges = (found: string): boolean => Object.hasOwn(SWIFT_CHARGES, found);

export const foreignCharges = amongOthers(code({ SHA: SWIFT_CHARGES.SHA, OUR: SWIFT_CHARGES.OUR }), isCharges);

const PPF_INTRABANK_ORDER = defineRule('ppf-intrabank-order', {
  title: 'Payment within the bank',
  sentence:
    'This payment goes to {{bank}} itself, and the bank refuses a file of foreign payments that contains such a payment. Move it to a file of intrabank payments.',
  concern: 'form',
});

export const foreignBicRules = [fieldRule(PPF_INTRABANK_ORDER, 'error', isOwnBic), bicMatchesIban('account')];

const PPF_BANK_COUNTRY = defineRule('ppf-bank-country', {
  title: 'Country and BIC disagree',
  sentence: 'The {{field}} must be the country in the BIC, which is {{wanted}}. Correct one of them.',
});

export const countryOfBic = fieldRule(PPF_BANK_COUNTRY, 'error', (country, row) => {
  const [bic, wanted] = [row.value('bic'), row.value('bic').slice(4, 6)];
  return isBic(bic) && country !== wanted && { params: { wanted }, fix: offeredFix(wanted) };
});

const OLDER_EDITION = 'PPF banka, Formáty souborů pro import a export dat (the older edition)';

const goesToEea = (bic: string): boolean => EEA.has(bic.slice(4, 6)) && !isOwnBic(bic);

const PPF_SEPA_ORDER = defineRule('ppf-sepa-order', {
  title: 'Looks like a SEPA payment',
  sentence:
    'A payment in euros to a SEPA IBAN with shared charges looks like a SEPA payment, and {{bank}} refuses a file of foreign payments that contains one. Export it as SEPA XML.',
  concern: 'form',
});

const IBAN_EXPECTED_IN_EEA = defineRule('iban-expected-in-eea', {
  title: 'IBAN expected',
  sentence: 'A payment to a bank in the EU or EEA should go to an IBAN. Ask the payee for it.',
  concern: 'form',
});

const PPF_ROUBLE_DETAILS = defineRule('ppf-rouble-details', {
  title: 'Rouble details missing',
  sentence:
    'A payment in roubles needs the bank’s BIK of 9 digits, the VO code and the VAT in its instruction for the bank. Ask the payee for them.',
  concern: 'form',
});

export const FOREIGN_RULES: readonly RecordRule[] = [
  rowRule(PPF_SEPA_ORDER, 'warning', 'currency', (row) => {
    return row.value('charges') === 'SHA' && !isOwnBic(row.value('bic')) && isEuroToSepaIban(row.value('currency'), row.value('account'));
  }),
  ...[
    rowRule(IBAN_EXPECTED_IN_EEA, 'warning', 'account', (row) => goesToEea(row.value('bic')) && !looksLikeIban(row.value('account'))),
    rowRule(CHARGES_SHARED_IN_EEA, 'warning', 'charges', (row) => {
      return goesToEea(row.value('bic')) && row.value('currency') === 'EUR' && row.value('charges') === 'OUR';
    }),
    rowRule(PPF_ROUBLE_DETAILS, 'warning', 'currency', (row) => {
      const details = row.role('instruction');
      return row.value('currency') === 'RUB' && !(/\d{9}/.test(details) && /VO\W*\d{5}/i.test(details));
    }),
  ].map((rule) => ({ ...rule, source: OLDER_EDITION })),
];

const anyAccount = account();
const withDash = (text: string): string => text.replace(/^(\d{1,6}) (?=\d+$)/, '$1-');

/** An IBAN or a national number, whose prefix may be set off by a space too. */
export const intrabankAccount: FieldType = {
  ...anyAccount,
  read: (text, row) => anyAccount.read(withDash(text), row),
  check(text, row) {
    if (looksLikeIban(text)) return anyAccount.check(text, row);
    return parseCzechAccount(withDash(text)) ? undefined : (lostToExcel(text) ?? error(NOT_A_CZECH_ACCOUNT));
  },
};

export const intrabankAccountRules = [
  accountChecksum,
  fieldRule(ACCOUNT_AT_OTHER_BANK, 'error', (iban) => looksLikeIban(iban) && !(iban.startsWith('CZ') && bankCodeIn(iban) === PPF_CODE)),
];

const PPF_NOT_INTRABANK = defineRule('ppf-not-intrabank', {
  title: 'Payment to another bank',
  sentence: 'This format is only for payments within {{bank}}, whose BIC is PMBPCZPP. Move this one to a file of foreign payments.',
  concern: 'form',
});

/** No fix is offered: the same number at this bank would be someone else's account. */
export const ownBic = fieldRule(PPF_NOT_INTRABANK, 'error', (bic) => !isOwnBic(bic));

export const INTRABANK_COUNTRY = { type: amongOthers(code({ CZ: 'Czechia' }), isCountry), initial: 'CZ' };
export const INTRABANK_CHARGES = { type: amongOthers(code({ OUR: SWIFT_CHARGES.OUR }), isCharges), initial: 'OUR' };
/** An order that names another bank or other charges is at fault, yet it is shown as what it says it is. */
export const INTRABANK_CODECS: readonly RoleCodec[] = [
  { ...swiftCharges('charges'), write: () => ({ charges: INTRABANK_CHARGES.initial }) },
  {
    roles: ['creditor.bank'],
    keys: [],
    read(order) {
      const [number, bic] = [order.value('account'), order.value('bic') || PPF_BIC];
      return { 'creditor.bank': looksLikeIban(number) ? bankCodeIn(number) : isOwnBic(bic) ? PPF_CODE : codeOfBic(bic) };
    },
    write: () => ({}),
  },
];

export const NOT_FOR_INTRABANK = [...FOREIGN_RULES, ...foreignBicRules, countryOfBic].map((rule) => rule.id);

export function intrabankExample(today: Day): NeutralRow[] {
  const shared = { date: bankingDayFrom(today, CZECHIA, 1), 'debtor.account': '5873414774' };
  return [
    {
      ...shared,
      amount: '3120.50',
      currency: 'EUR',
      'creditor.name': 'Papirny Bela s.r.o.',
      'creditor.account': '3208107740/6000',
      message: 'Faktura 88',
    },
    {
      ...shared,
      amount: '240.00',
      currency: 'USD',
      'creditor.name': 'Karel Vondra',
      'creditor.account': '19-9807964469/6000',
      message: 'Cestovne',
    },
  ];
}
