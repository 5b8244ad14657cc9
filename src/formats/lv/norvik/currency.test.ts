import { NORVIK_PAYMENT, norvikTexts } from '../../../testing/cases/norvik';
import { describeRules } from '../../../testing/describe-rules';
import { norvikCurrency } from './currency';

const letters = (count: number): string => 'A'.repeat(count);

describeRules(norvikCurrency, [
  ...NORVIK_PAYMENT,
  { rule: 'no-route', spoil: { bankBic: '', bankName: '', payeeAccount: '562347896324' } },
  { rule: 'unknown-code', given: { urgency: 'U' }, spoil: { charges: 'S' } },
  { rule: 'old-rouble-code', spoil: { currency: 'RUR' }, severity: 'warning' },
  {
    rule: 'too-long-together',
    field: 'payeeName',
    given: { payeeName: letters(55), payeeAddress1: letters(55), payeeAddress2: letters(30) },
    spoil: { payeeAddress3: 'A' },
  },
  {
    rule: 'too-long-together',
    field: 'bankName',
    given: { bankName: letters(100), bankAddress1: letters(32) },
    spoil: { bankBic: 'UBSWCHZH80A' },
  },
  {
    rule: 'too-long-together',
    field: 'intermediaryName',
    given: { intermediaryName: letters(70), intermediaryAddress: letters(70) },
    spoil: { intermediaryBic: 'CITIUS33' },
  },
  ...norvikTexts('payeeAddress1 payeeAddress2 payeeAddress3 bankAddress1 bankAddress2 intermediaryName intermediaryAddress'),
  { rule: 'bic-iban-mismatch', spoil: { bankBic: 'PARXLV22' }, severity: 'warning' },
]);
