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
import { accountChecksum } from '../domestic';
import { isEuroToSepaIban } from '../foreign';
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

export const foreignBicRules = [fieldRule('ppf-intrabank-order', 'error', isOwnBic), bicMatchesIban('account')];

export const countryOfBic = fieldRule('ppf-bank-country', 'error', (country, row) => {
  const [bic, wanted] = [row.value('bic'), row.value('bic').slice(4, 6)];
  return isBic(bic) && country !== wanted && { params: { wanted }, fix: offeredFix(wanted) };
});

const OLDER_EDITION = 'PPF banka, Formáty souborů pro import a export dat (the older edition)';

const goesToEea = (bic: string): boolean => EEA.has(bic.slice(4, 6)) && !isOwnBic(bic);

export const FOREIGN_RULES: readonly RecordRule[] = [
  rowRule('ppf-sepa-order', 'warning', 'currency', (row) => {
    return row.value('charges') === 'SHA' && !isOwnBic(row.value('bic')) && isEuroToSepaIban(row.value('currency'), row.value('account'));
  }),
  ...[
    rowRule('iban-expected-in-eea', 'warning', 'account', (row) => goesToEea(row.value('bic')) && !looksLikeIban(row.value('account'))),
    rowRule('charges-shared-in-eea', 'warning', 'charges', (row) => {
      return goesToEea(row.value('bic')) && row.value('currency') === 'EUR' && row.value('charges') === 'OUR';
    }),
    rowRule('ppf-rouble-details', 'warning', 'currency', (row) => {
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
    return parseCzechAccount(withDash(text)) ? undefined : (lostToExcel(text) ?? error('not-a-czech-account'));
  },
};

export const intrabankAccountRules = [
  accountChecksum,
  fieldRule('account-at-other-bank', 'error', (iban) => looksLikeIban(iban) && !(iban.startsWith('CZ') && bankCodeIn(iban) === PPF_CODE)),
];

/** No fix is offered: the same number at this bank would be someone else's account. */
export const ownBic = fieldRule('ppf-not-intrabank', 'error', (bic) => !isOwnBic(bic));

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
