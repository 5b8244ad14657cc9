import { describeRules } from '../../../testing/describe-rules';
import { ppfCsvDomestic } from './csv-domestic';
import { ppfCsvForeign } from './csv-foreign';

describeRules(
  ppfCsvForeign,
  [
    { rule: 'ppf-bank-country', spoil: { bankCountry: 'CA' } },
    {
      rule: 'ppf-intrabank-order',
      spoil: { bic: 'PMBPCZPP' },
      given: { account: 'CZ6508000000192000145399', bic: 'GIBACZPX', bankCountry: 'CZ' },
    },
    { rule: 'bic-iban-mismatch', spoil: { bic: 'BARCGB22' }, row: 2, severity: 'warning' },
    { rule: 'ppf-line-start', spoil: { message: '-Credit note' } },
    { rule: 'ppf-line-start', spoil: { nameAndAddress: `${'x'.repeat(35)} Road` } },
    { rule: 'ppf-line-start', spoil: { instruction: `${'x'.repeat(63)}:1` } },
    { rule: 'ignored-by-bank', spoil: { bankName: 'Chase' }, severity: 'warning' },
    {
      rule: 'ppf-sepa-order',
      spoil: { currency: 'EUR' },
      given: { account: 'DE89370400440532013000', bic: 'COBADEFF', bankCountry: 'DE' },
      severity: 'warning',
    },
    {
      rule: 'iban-expected-in-eea',
      spoil: { account: '532013000' },
      given: { account: 'DE89370400440532013000', bic: 'COBADEFF', bankCountry: 'DE' },
      severity: 'warning',
    },
    {
      rule: 'charges-shared-in-eea',
      spoil: { currency: 'EUR' },
      given: { account: 'DE89370400440532013000', bic: 'COBADEFF', bankCountry: 'DE', charges: 'OUR' },
      severity: 'warning',
    },
    {
      rule: 'ppf-rouble-details',
      spoil: { instruction: '' },
      given: { currency: 'RUB', instruction: 'BIK 044525225 VO11100 no VAT' },
      severity: 'warning',
    },
    { rule: 'unknown-code', spoil: { charges: 'BEN' } },
    { rule: 'characters', spoil: { account: '4402_917735' } },
    { rule: 'characters', spoil: { message: 'Účet 5' } },
  ],
  { testedWith: [ppfCsvDomestic] },
);
