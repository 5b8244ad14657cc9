import { describeRules } from '../../../testing/describe-rules';
import { unicreditBeneficiariesDomestic, unicreditBeneficiariesForeign } from './beneficiaries';

describeRules(unicreditBeneficiariesDomestic, [
  { rule: 'duplicate-value', spoil: { entryName: 'Železářství Kříž' }, row: 2 },
  { rule: 'unusual-value', spoil: { availability: 'all' }, severity: 'warning' },
  { rule: 'wrong-constant', spoil: { isIban: 'true' } },
  { rule: 'czech-account-checksum', spoil: { creditPrefix: '18' } },
  { rule: 'unknown-bank', spoil: { creditBank: '101' }, given: { creditBank: '100' }, severity: 'warning' },
  { rule: 'wrong-length', spoil: { creditBank: '27000' } },
  { rule: 'expected', spoil: { creditBank: '' }, severity: 'warning' },
]);

describeRules(
  unicreditBeneficiariesForeign,
  [
    { rule: 'not-an-iban', spoil: { isIban: 'true' } },
    { rule: 'unicredit-iban-not-flagged', spoil: { isIban: 'false' }, row: 2, severity: 'warning' },
    { rule: 'bic-iban-mismatch', spoil: { bic: 'COBADEFF' }, row: 2, severity: 'warning' },
    { rule: 'unknown-bank', spoil: { bankCode: '0101' }, given: { bankCountry: 'CZ' }, severity: 'warning' },
    { rule: 'unicredit-document-type', spoil: { creditorIdType: 'PPASSPNR' } },
    {
      rule: 'ignored-by-bank',
      spoil: { creditorIdType: 'OTAXIDNR' },
      given: { creditorIdType: 'OPROPYID', creditorId2: 'Register' },
      severity: 'warning',
    },
    { rule: 'future-date', spoil: { creditorBorn: '2085-05-25' }, given: { creditorKind: 'P', creditorIdType: 'PBRTHDTP' } },
    {
      rule: 'date-spelling',
      spoil: { creditorBorn: '25.5.1985' },
      given: { creditorKind: 'P', creditorIdType: 'PBRTHDTP' },
      severity: 'warning',
    },
  ],
  { testedWith: [unicreditBeneficiariesDomestic] },
);
