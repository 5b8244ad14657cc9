import { describeRules, inEach, WARNS } from '../../../testing/describe-rules';
import { csobXlsForeign } from './xls-foreign';

describeRules(csobXlsForeign, [
  { rule: 'csob-meaningless-name', spoil: { creditorName: 'A. B.' } },
  { rule: 'csob-meaningless-message', spoil: { message1: 'xxxx' } },
  {
    rule: 'bank-not-identified',
    field: 'bic',
    spoil: { bankAddress1: '' },
    given: { bic: '', bankName: 'First Dayton Bank', bankAddress1: 'Dayton' },
  },
  { rule: 'iban-country', spoil: { clientAccount: 'DE89370400440532013000' } },
  {
    rule: 'account-at-other-bank',
    spoil: { clientAccount: 'CZ6508000000192000145399' },
    given: { clientAccount: 'CZ4203000000000667710860' },
  },
  { rule: 'csob-own-account', spoil: { clientAccount: '625726953' }, severity: 'warning' },
  { rule: 'bic-iban-mismatch', spoil: { bic: 'COBADEFF' }, row: 2, severity: 'warning' },
  { rule: 'ignored-by-bank', spoil: { instruction3: 'Call first' }, severity: 'warning' },
  { rule: 'past-date-moved', spoil: { dueDate: '18.12.2026' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { dueDate: '24.12.2026' }, severity: 'warning' },
  { rule: 'unknown-code', spoil: { charges: 'BN3' }, given: { charges: 'BN2' } },
  { rule: 'characters-replaced', spoil: { creditorName: 'Müller & Sohn' }, severity: 'warning' },
  ...inEach('ignored-by-bank', 'accountName nationalCode instruction4 feeAccount', '19', WARNS),
]);
