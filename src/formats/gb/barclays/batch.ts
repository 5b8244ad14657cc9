import { defineRule } from '../../../messages/define-rule';
import type { Day } from '../../../model/day';
import type { FieldType } from '../../../model/field';
import { error, offeredFix } from '../../../model/finding';
import type { Layout, NeutralRow, RoleCodec, Variant } from '../../../model/layout';
import { partsOf } from '../../../model/money';
import type { Row } from '../../../model/row';
import { fieldRule, rowRule, type FieldRule } from '../../../model/rule';
import { bankingDayFrom, ENGLAND } from '../../../rules/calendars';
import { ASCII } from '../../../rules/characters';
import { swiftCharges } from '../../../rules/codecs';
import { decimalsOf, isCurrency } from '../../../rules/currencies';
import { onBankingDay, pastIsUnusual } from '../../../rules/dates';
import { looksLikeIban } from '../../../rules/iban';
import { decimal, digits, unused } from '../../../rules/types';
import { TOO_MANY_DIGITS } from '../../../rules/types/amount';
import { amountInCurrency } from '../cross-border';
import { INTERNATIONAL_CHARGES } from './charges';
import { listedNameOf } from './countries';
import { BUSINESS_MASTER } from './guide';
import { bankIdentified, bicInEurope, ibanInEurope, payeeAccount } from './payee-bank';
import { asksForSepa, paymentDetails, sepaMarkInPlace, sepaTransfer } from './sepa';

/** Twelve digits in all, of which the currency's decimals are a part. */
export function batchAmount(separator: '.' | ','): FieldType {
  const plain = amountInCurrency({ separator, demands: separator === ',' ? 'separator' : undefined });
  return {
    ...plain,
    check(text, row) {
      const whole = partsOf(plain.read(text, row) ?? '')?.whole ?? '';
      const allowed = 12 - (decimalsOf(row.role('currency')) ?? 0);
      return whole.length > allowed ? error(TOO_MANY_DIGITS, { params: { digits: allowed } }) : plain.check(text, row);
    },
  };
}

export const dealRate = (separator: '.' | ','): FieldType => decimal({ separator, wholeDigits: 8, decimals: 6 });

const BARCLAYS_DEAL_INCOMPLETE = defineRule('barclays-deal-incomplete', {
  title: 'Deal incomplete',
  sentence: 'A currency deal is quoted by its number and its rate. Give both, or neither.',
});

export const wholeDeal = rowRule(BARCLAYS_DEAL_INCOMPLETE, 'warning', 'dealNumber', (row) => row.has('dealNumber') !== row.has('dealRate'));

export const VALUE_DATE_RULES: readonly FieldRule[] = [pastIsUnusual(ENGLAND), onBankingDay(ENGLAND)];

export const newReference = ({ today, time, position }: Row): string =>
  `${today.slice(2)}${time.slice(0, 5)}`.replace(/\D/g, '') + `-${position}`;

const UK_ACCOUNT_SHORT = defineRule('uk-account-short', {
  title: 'Short account number',
  sentence: 'A UK account number has eight digits, and this one has fewer. Check it; a spreadsheet may have dropped leading zeros.',
});

export const eightDigits: FieldRule = fieldRule(UK_ACCOUNT_SHORT, 'warning', (account) => {
  return /^\d{1,7}$/.test(account) && { fix: account.length >= 6 ? offeredFix(account.padStart(8, '0')) : undefined };
});

const BARCLAYS_OTHER_PAYER = defineRule('barclays-other-payer', {
  title: 'Debit account at another bank',
  sentence: 'The debit account does not look like one at Barclays. Check that it is the right one, and is registered in BusinessMaster.',
  concern: 'form',
});

/** Only a BIC, or an IBAN that is not German, shows the bank. Barclays has a branch in Frankfurt. */
const heldAtBarclays = fieldRule(BARCLAYS_OTHER_PAYER, 'warning', (account, row) => {
  const bic = row.role('debtor.bic');
  return bic ? !/^(BARC|BUKB)/.test(bic) : looksLikeIban(account) && !/^(DE|..\d\d(BARC|BUKB))/.test(account);
});

const isAccount = fieldRule('not-an-account', 'error', (account) => !/\d{4}/.test(account));

export const DEBIT_ACCOUNT_RULES: readonly FieldRule[] = [isAccount, eightDigits, heldAtBarclays];

const isAtBarclays = (row: Row): boolean => /^(BARC|BUKB)/.test(row.value('bic'));

/** No field states the type: BusinessMaster tells it from the details, the currency, the routing code and the account. */
function paymentTypeOf(row: Row): string {
  if (asksForSepa(row)) return 'sepa';
  const [routing, currency] = [row.value('routingCode'), row.value('currency')];
  const abroad = isAtBarclays(row) ? 'barclaysAbroad' : 'international';
  if (row.value('account').length > 8) return abroad;
  if (routing.startsWith('SC20')) return 'barclays';
  const inSterling = currency === 'GBP' || !isCurrency(currency);
  return inSterling && /^(SC|[\d-]{6,8}$)/.test(routing) ? 'sameDay' : abroad;
}

const TO_SORT_CODE: Variant['fields'] = { account: { type: digits(8), rules: [eightDigits] }, bic: { type: unused('').type, rules: [] } };

const INTERNATIONAL: Variant = {
  title: 'an International Payment',
  fields: { account: { rules: [ibanInEurope] }, charges: { rules: INTERNATIONAL_CHARGES } },
  rules: [bicInEurope, bankIdentified],
};

export const paymentTypes = (demandedInSepa?: Variant['fields']): Layout['variants'] => ({
  sameDay: { title: 'a Same Day Payment', fields: TO_SORT_CODE },
  // It may be an Inter Account Transfer, which needs no name.
  barclays: { title: 'a payment to a Barclays account', fields: { ...TO_SORT_CODE, name: { need: 'expected' } } },
  international: INTERNATIONAL,
  barclaysAbroad: { ...INTERNATIONAL, fields: { ...INTERNATIONAL.fields, name: { need: 'optional' } } },
  sepa: sepaTransfer(demandedInSepa),
});

/** BusinessMaster knows a UK account by its eight digits. */
export const debitAccount: RoleCodec = {
  roles: ['debtor.account'],
  keys: ['debitAccount'],
  read: (row) => ({ 'debtor.account': row.value('debitAccount') }),
  write: ({ 'debtor.account': account, 'debtor.number': number }) => ({ debitAccount: (account?.startsWith('GB') && number) || account }),
};

export const BATCH_CODECS: readonly RoleCodec[] = [payeeAccount(listedNameOf), paymentDetails, swiftCharges('charges')];

function example(today: Day): NeutralRow[] {
  const payer = { 'debtor.name': 'HARROWGATE LOOMS LTD', 'debtor.account': '63748472', date: bankingDayFrom(today, ENGLAND, 2) };
  // prettier-ignore
  return [
    { ...payer, reference: 'YARN 0412', amount: '8420.50', currency: 'GBP', 'creditor.name': 'PENNINE YARNS LTD', 'creditor.bank': '089999', 'creditor.account': '66374958', message: 'INVOICE 0412' },
    { ...payer, reference: 'DYES 88', amount: '2150.00', currency: 'USD', 'creditor.name': 'BLUE HERON DYES INC', 'creditor.bic': 'BOFAUS3N', 'creditor.account': '3810442276', charges: 'payer', message: 'ORDER 88' },
    { ...payer, reference: 'SPINDLES 17', amount: '960.35', currency: 'EUR', 'creditor.name': 'SPINDELWERK AUE GMBH', 'creditor.bic': 'COBADEFF', 'creditor.account': 'DE89370400440532013000', charges: 'shared', message: 'INVOICE 17' },
  ];
}

/** What the three layouts of the batch import share. */
export const BATCH = {
  ...BUSINESS_MASTER,
  kind: 'payments',
  extension: '.txt',
  assumptions: [
    'The type of payment is inferred: SEPA where the details start with /REC/SCT, Same Day for sterling to a sort code and up to eight digits, otherwise International.',
    'A payment to a Barclays sort code may be an Inter Account Transfer, so a missing name only warns there. One to a Barclays BIC needs no name.',
    'The countries of the EU, the EEA and SEPA are those of today. The names allowed in a bank’s address are the guide’s.',
    'The EU Pricing Policy only warns in a currency other than the euro, since its limit then depends on the day’s rate.',
    'A converted payment in euros to a SEPA country is requested as SEPA, unless it is urgent or its charges are not shared.',
  ],
  characters: ASCII,
  maxRows: 350,
  rules: [sepaMarkInPlace],
  variantOf: paymentTypeOf,
  implies: { type: 'transfer' },
  example,
} as const satisfies Partial<Layout>;
