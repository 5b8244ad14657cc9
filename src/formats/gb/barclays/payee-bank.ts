import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import { offeredFix } from '../../../model/finding';
import type { RoleCodec } from '../../../model/layout';
import type { Payment } from '../../../model/payment';
import type { Row } from '../../../model/row';
import { fieldRule, rowRule, type FieldRule, type RecordRule } from '../../../model/rule';
import { wrapLines } from '../../../rules/codecs';
import { matching } from '../../../rules/common';
import { EEA } from '../../../rules/countries';
import { looksLikeIban } from '../../../rules/iban';
import { compact, identifier } from '../../../rules/types';
import { countryOfBic, countryOfIban } from '../cross-border';
import { modulusWith, sterlingPayeeOf } from '../domestic';
import { countryIn } from './countries';

/** The clearing systems whose code is not that of their country. */
const CLEARING_COUNTRIES: Readonly<Record<string, string>> = { BL: 'DE', CC: 'CA', CH: 'US', CP: 'US', FW: 'US', SC: 'GB', SW: 'CH' };

/** A clearing system's two letters and the bank's number in it. The guide itself prints one with a space. */
export const routingCode = (max: number): FieldType => ({ ...identifier(max), pattern: 'SC200000', read: compact, tidy: compact });

export const sortCodeIn = (routing: string): string => /^SC(\d{6})$/.exec(routing)?.[1] ?? '';

function countryOfRouting(routing: string): string | undefined {
  const system = /^([A-Z]{2})\d/.exec(routing)?.[1];
  return system && (CLEARING_COUNTRIES[system] ?? system);
}

/** The country of the payee's bank. */
export const destinationOf = (row: Row): string | undefined =>
  countryOfIban(row.value('account')) ??
  (row.has('bankCountry') ? countryIn(row.value('bankCountry')) : undefined) ??
  countryOfBic(row.value('bic')) ??
  countryOfRouting(row.value('routingCode'));

/** Where nothing shows the bank's country, the payee's stands in. The guide's list has the European Community as a country. */
export function goesToEurope(row: Row): boolean {
  const country = destinationOf(row) ?? row.role('creditor.country');
  return EEA.has(country) || country === 'CH' || country === 'EU';
}

const BARCLAYS_SORT_CODE = defineRule('barclays-sort-code', {
  title: 'Sort code misspelt',
  sentence: 'A UK sort code is written as SC and six digits, such as SC200000. Correct it.',
});

export const sortCodeForm: FieldRule = fieldRule(BARCLAYS_SORT_CODE, 'error', (routing, row) => {
  const meantAsSortCode = routing.startsWith('SC') || row.variant === 'sameDay';
  if (!meantAsSortCode || sortCodeIn(routing)) return false;
  const number = routing.replace(/^SC|-/g, '');
  return { fix: /^\d{6}$/.test(number) ? offeredFix(`SC${number}`) : undefined };
});

const BARCLAYS_CLEARING_SYSTEM = defineRule('barclays-clearing-system', {
  title: 'Clearing system missing',
  sentence: 'A routing code starts with the two letters of its clearing system, such as SC in the UK or FW in the USA. Add them.',
  concern: 'form',
});

export const clearingSystem: FieldRule = matching(BARCLAYS_CLEARING_SYSTEM, /^[A-Z]{2}./);

export const payeeModulus: FieldRule = modulusWith((row) => sortCodeIn(row.value('routingCode')));

const BARCLAYS_IBAN_NEEDED = defineRule('barclays-iban-needed', {
  title: 'IBAN needed',
  sentence: '{{bank}} needs an IBAN for an account in the EU, Iceland, Liechtenstein, Norway or Switzerland. Ask the payee for it.',
  concern: 'form',
});

export const ibanInEurope: FieldRule = fieldRule(
  BARCLAYS_IBAN_NEEDED,
  'error',
  (account, row) => !looksLikeIban(account) && goesToEurope(row),
);

const BARCLAYS_BIC_NEEDED = defineRule('barclays-bic-needed', {
  title: 'BIC needed',
  sentence: '{{bank}} needs the BIC of a bank in the EU, Iceland, Liechtenstein, Norway or Switzerland. Ask the payee for it.',
  concern: 'form',
});

export const bicInEurope: RecordRule = rowRule(BARCLAYS_BIC_NEEDED, 'error', 'bic', (row) => !row.has('bic') && goesToEurope(row));

const BARCLAYS_BANK_UNCLEAR = defineRule('barclays-bank-unclear', {
  title: 'Payee’s bank unclear',
  sentence:
    'Give the BIC of the payee’s bank, or its name and first address line with its routing code or country. A Same Day Payment needs only its sort code, as the routing code.',
  concern: 'form',
});

export const bankIdentified: RecordRule = rowRule(BARCLAYS_BANK_UNCLEAR, 'error', 'bic', (row) => {
  const byAddress = row.has('bankName') && row.has('bankAddress1') && (row.has('routingCode') || row.has('bankCountry'));
  return !row.has('bic') && !byAddress;
});

function routingFor({ 'creditor.bank': bank = '', 'creditor.bankCountry': country, 'creditor.iban': iban }: Payment): string | undefined {
  if (/^[A-Z]{2}\d/.test(bank) || !bank) return bank;
  if (iban) return undefined;
  return country === 'GB' && /^\d{6}$/.test(bank) ? `SC${bank}` : bank;
}

/** The payee's account and bank. `spellCountry` gives the bank's country as the layout states it. */
export const payeeAccount = (spellCountry: (code: string | undefined) => string | undefined): RoleCodec => ({
  roles: ['creditor.account', 'creditor.bank', 'creditor.bic', 'creditor.bankName', 'creditor.bankAddress', 'creditor.bankCountry'],
  keys: ['account', 'routingCode', 'bic', 'bankName', 'bankAddress1', 'bankAddress2', 'bankCountry'],
  read: (row) => ({
    'creditor.account': row.value('account'),
    'creditor.bank': sortCodeIn(row.value('routingCode')) || row.value('routingCode'),
    'creditor.bic': row.value('bic'),
    'creditor.bankName': row.value('bankName'),
    'creditor.bankAddress': [row.value('bankAddress1'), row.value('bankAddress2')].filter(Boolean).join('\n'),
    'creditor.bankCountry': destinationOf(row),
  }),
  write(payment) {
    const { 'creditor.bic': bic, 'creditor.bankName': name, 'creditor.bankAddress': address } = payment;
    const domestic = sterlingPayeeOf(payment);
    const [bankAddress1, bankAddress2] = wrapLines(address ?? '', 35, 2);
    // A name that was only looked up adds nothing to the BIC.
    const bankName = bic && !address ? undefined : name;
    return {
      account: domestic?.number ?? payment['creditor.account'],
      routingCode: domestic ? `SC${domestic.sortCode}` : routingFor(payment),
      bic,
      bankName,
      bankAddress1,
      bankAddress2,
      bankCountry: bankName && address && spellCountry(payment['creditor.bankCountry']),
    };
  },
});
