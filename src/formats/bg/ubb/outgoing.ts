import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import { error, type Fault } from '../../../model/finding';
import type { RoleCodec, Variant } from '../../../model/layout';
import { ADDRESS_FACTS, partyRole, type Payment } from '../../../model/payment';
import type { Row } from '../../../model/row';
import { fieldRule, onlyWhen, rowRule, type RecordRule } from '../../../model/rule';
import { characterSet, replacedByBank } from '../../../rules/characters';
import { ignoredByBank } from '../../../rules/common';
import { EEA, EU } from '../../../rules/countries';
import { bicMatchesIban, looksLikeIban } from '../../../rules/iban';
import { ABA_CHECK_DIGIT, passesAbaCheck } from '../../../rules/routing-numbers';
import { bic, isBic, text } from '../../../rules/types';
import { streetAndTown } from '../../addresses';
import { clearingCodeOf } from '../../codes';
import { REQUIRED } from './file-import';
import { declaredFrom, neededAt, reaches } from './thresholds';

const SWIFT_TEXT = characterSet('Latin letters, digits, the point and the hyphen', 'A-Za-z0-9 .\\-');
const EU_CURRENCIES = ['EUR', 'CZK', 'DKK', 'HUF', 'PLN', 'RON', 'SEK'];
const ADDRESS = ['street', 'country', 'town'];
const STATUS_THRESHOLD = { euros: 1000 };

const isAba = (code: string): boolean => /^\d{9}$/.test(code);

const ABA_LENGTH = defineRule('aba-length', {
  title: 'Not an ABA number',
  sentence: 'An ABA number has 9 digits. Compare it with the original, or give the bank’s BIC.',
});

export function bicOrAba(): FieldType {
  const asBic = bic();
  const asAba = (code: string): Fault | undefined => (isAba(code) ? undefined : error(ABA_LENGTH));
  return { ...asBic, pattern: 'BIC or ABA', check: (code, row) => (/^\d+$/.test(code) ? asAba(code) : asBic.check(code, row)) };
}

/** Empty where the row does not tell. */
function bankCountryOf(row: Row): string {
  const [code, account] = [row.value('bankCode'), row.value('payeeAccount')];
  if (isBic(code)) return code.slice(4, 6);
  if (looksLikeIban(account)) return account.slice(0, 2);
  return isAba(code) ? 'US' : row.value('bankCountry');
}

const isOutside = (countries: ReadonlySet<string>, row: Row): boolean => bankCountryOf(row) !== '' && !countries.has(bankCountryOf(row));
const isLocalEuro = (row: Row): boolean => row.value('transferCurrency') === 'EUR' && bankCountryOf(row) === 'BG';
const needsStatus = (row: Row): boolean => !EU_CURRENCIES.includes(row.value('transferCurrency') || 'EUR') || isOutside(EU, row);
const hasAddress = (row: Row): boolean => [...ADDRESS, 'postcode'].some((key) => row.has(key));

function missingAddressPart(row: Row): { field: string } | undefined {
  const field = ADDRESS.find((key) => !row.has(key));
  return field === undefined ? undefined : { field };
}

const ID_NEEDS_COMPANY = defineRule('id-needs-company', {
  title: 'Identifier for companies only',
  sentence: 'The payee’s identifier may be given only with the legal status BUS. Change the status, or clear the identifier and its type.',
  concern: 'form',
});

/** A status that is itself missing or mistyped is the one mistake. */
const companiesOnly = fieldRule(ID_NEEDS_COMPANY, 'error', (_id, row) => {
  if (isLocalEuro(row)) return false;
  return row.has('legalStatus') ? row.value('legalStatus') === 'IND' : !(needsStatus(row) && reaches(row, STATUS_THRESHOLD) === 'surely');
});

const unusedAtHome = onlyWhen((_value, row) => isLocalEuro(row), [ignoredByBank]);

const HALF_OF_A_PAIR = defineRule('half-of-a-pair', {
  title: 'Related field empty',
  sentence: 'The {{field}} is empty, but the field that goes with it is filled in. Fill both or neither.',
  concern: 'form',
});

const together = (one: string, other: string, applies: (row: Row) => boolean = () => true): RecordRule =>
  rowRule(HALF_OF_A_PAIR, 'warning', undefined, (row) => {
    return row.has(one) !== row.has(other) && applies(row) && { field: row.has(one) ? other : one };
  });

const STATISTICS_EXPECTED = defineRule('statistics-expected', {
  title: 'Declaration expected',
  sentence:
    'For a payment to a non-resident, {{bank}} asks whether it concerns a loan, securities, an investment or your own account abroad. Answer Y or N.',
  concern: 'form',
});

export const declaredToStatistics = (key: string): RecordRule =>
  rowRule(STATISTICS_EXPECTED, 'warning', 'statistics', (row) => !row.has('statistics') && /NON-|ЧУЖД/.test(row.value(key)));

const ABA_NEEDS_DOLLARS = defineRule('aba-needs-dollars', {
  title: 'ABA number outside a dollar payment',
  sentence: '{{bank}} takes an ABA number only in a payment in USD. Give the bank’s BIC.',
  concern: 'form',
});

const PAYEE_ADDRESS_NEEDED = defineRule('payee-address-needed', {
  title: 'Address missing',
  sentence:
    'For a payment to a bank outside the EU and the EEA, {{bank}} requires the payee’s address, town and country. Fill in the {{field}}.',
  concern: 'form',
});

const ADDRESS_IN_PART = defineRule('address-in-part', {
  title: 'Address incomplete',
  sentence: 'An address must have its street, town and country. Fill in the {{field}}, or clear the whole address.',
  concern: 'form',
});

const LEGAL_STATUS_NEEDED = defineRule('legal-status-needed', {
  title: 'Legal status missing',
  sentence:
    'For a payment of over 1,000 euros to a bank outside the EU or in a non-EU currency, {{bank}} must know whether the payee is a person or a company. Choose IND or BUS.',
  concern: 'form',
});

export const OUTGOING: Variant = {
  title: 'an outgoing transfer',
  characters: SWIFT_TEXT,
  fields: {
    bankCode: {
      ...REQUIRED,
      rules: [
        fieldRule(ABA_NEEDS_DOLLARS, 'error', (code, row) => isAba(code) && !['', 'USD'].includes(row.value('transferCurrency'))),
        fieldRule(ABA_CHECK_DIGIT, 'warning', (code) => isAba(code) && !passesAbaCheck(code)),
        ...onlyWhen(isBic, [bicMatchesIban('payeeAccount')]),
      ],
    },
    payeeAccount: { ...REQUIRED, characters: SWIFT_TEXT },
    transferCurrency: REQUIRED,
    legalStatus: { rules: unusedAtHome },
    idType: { rules: [...onlyWhen((_type, row) => !row.has('idNumber'), [companiesOnly]), ...unusedAtHome] },
    idNumber: { characters: SWIFT_TEXT, rules: [companiesOnly, ...unusedAtHome] },
    reason1: { type: text(35, { min: 2 }) },
    charges: { need: 'expected' },
    declaration: { characters: replacedByBank(SWIFT_TEXT) },
  },
  rules: [
    rowRule(PAYEE_ADDRESS_NEEDED, 'error', undefined, (row) => isOutside(EEA, row) && missingAddressPart(row)),
    rowRule(ADDRESS_IN_PART, 'error', undefined, (row) => !isOutside(EEA, row) && hasAddress(row) && missingAddressPart(row)),
    // The table excuses only euro payments within the EEA; its footnote excuses all.
    rowRule('expected', 'warning', 'street', (row) => !hasAddress(row) && !['', 'EUR'].includes(row.value('transferCurrency'))),
    ...neededAt(LEGAL_STATUS_NEEDED, 'legalStatus', STATUS_THRESHOLD, needsStatus),
    ...declaredFrom,
    together('idType', 'idNumber', (row) => row.value('legalStatus') === 'BUS'),
    together('express', 'expressCharge'),
    declaredToStatistics('residence'),
  ],
};

export const bankCodeOrBic: RoleCodec = {
  roles: ['creditor.bic', 'creditor.bank', 'creditor.bankCountry'],
  keys: ['payeeBic', 'bankCode'],
  read(row) {
    const code = row.value(row.value('orderType') === 'SWIFT' ? 'bankCode' : 'payeeBic');
    return isAba(code) ? { 'creditor.bank': code, 'creditor.bankCountry': row.value('bankCountry') || 'US' } : { 'creditor.bic': code };
  },
  write({ 'creditor.bic': bankBic, 'creditor.bank': bank = '' }) {
    return { payeeBic: bankBic, bankCode: bankBic ?? (isAba(bank) ? bank : undefined) };
  },
};

const BANK_CODE = /^BankCode (\w+) ?/;
const LONGEST_BANK_TOWN = 17;

/** The field for the bank's address is also the place for its national code, where the BIC has taken the other. */
export const bankAddress: RoleCodec = {
  roles: ['creditor.bankAddress', 'creditor.bank'],
  keys: ['bankAddress', 'bankTown'],
  read: (row) => ({
    'creditor.bankAddress': `${row.value('bankAddress').replace(BANK_CODE, '')}\n${row.value('bankTown')}`.trim(),
    'creditor.bank': BANK_CODE.exec(row.value('bankAddress'))?.[1],
  }),
  write(payment) {
    const [street, town] = streetAndTown(payment['creditor.bankAddress'] ?? '');
    const [code, fits] = [payment['creditor.bic'] && clearingCodeOf(payment), town.length <= LONGEST_BANK_TOWN];
    return {
      bankAddress: [code && `BankCode ${code}`, street, !fits && town].filter(Boolean).join(' '),
      bankTown: fits ? town : undefined,
    };
  },
};

const wordsIn = (text = ''): string[] => text.match(/[\p{L}\d]+/gu) ?? [];

/** What free lines of an address say that its parts do not. Beside a stated town they are the street. */
function linesBesideParts(payment: Payment): string[] {
  const said = new Set(ADDRESS_FACTS.slice(1).flatMap((fact) => wordsIn(payment[partyRole('creditor', fact)])));
  const lines = (payment['creditor.address'] ?? '').split(/[\n,]/).map((line) => line.trim());
  return lines.filter((line) => !wordsIn(line).every((word) => said.has(word)));
}

export const payeeAddress: RoleCodec = {
  roles: ['creditor.street', 'creditor.country', 'creditor.town', 'creditor.postcode'],
  keys: [...ADDRESS, 'postcode'],
  read: (row) => Object.fromEntries([...ADDRESS, 'postcode'].map((key) => [`creditor.${key}`, row.value(key)])),
  write(payment) {
    const street = [payment['creditor.street'], payment['creditor.building'], ...linesBesideParts(payment)].filter(Boolean).join(' ');
    const parts = { street, country: payment['creditor.country'], town: payment['creditor.town'] };
    // Within the EEA no address is better than a part of one, which the bank refuses.
    const excused = EEA.has(payment['creditor.bankCountry'] ?? '') && !Object.values(parts).every(Boolean);
    return excused ? {} : { ...parts, postcode: payment['creditor.postcode'] };
  },
};

export const speed: RoleCodec = {
  roles: ['priority'],
  keys: ['target', 'express', 'expressCharge'],
  read: (row) => (row.has('target') || row.has('express') ? { priority: 'urgent' } : {}),
  write: ({ priority }) =>
    priority === 'urgent' || priority === 'instant' ? { target: 'on', express: '/ACC/EXPRESS', expressCharge: 'OUTFCEXP' } : {},
};
