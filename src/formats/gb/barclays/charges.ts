import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import { offeredFix } from '../../../model/finding';
import { exceeds } from '../../../model/money';
import type { Row } from '../../../model/row';
import { fieldRule, type FieldRule } from '../../../model/rule';
import { SWIFT_CHARGES } from '../../../rules/codecs';
import { looksLikeIban } from '../../../rules/iban';
import { code } from '../../../rules/types';
import { isEeaPayment } from '../cross-border';
import { destinationOf, goesToEurope } from './payee-bank';

const EU_PRICING_LIMIT = '50000.00';
const SHARE_THEM = { fix: offeredFix('SHA') };

/** Written after `prefix`. The guide's examples have the slash where its tables have none, so both are read. */
export function charges(prefix: '/' | ''): FieldType {
  const plain = code(SWIFT_CHARGES);
  const bare = (text: string): string => text.replace(/^\/(?=.)/, '');
  return {
    ...plain,
    max: 4,
    read: (text, row) => plain.read(bare(text), row),
    write: (value) => prefix + bare(value),
    check: (text, row) => plain.check(bare(text), row),
  };
}

const toEuropeanIban = (row: Row): boolean => row.has('bic') && looksLikeIban(row.value('account')) && goesToEurope(row);

const underEuPricing = (row: Row): boolean =>
  row.value('currency') === 'EUR' && !exceeds(row.value('amount'), EU_PRICING_LIMIT) && toEuropeanIban(row);

const underDirective = (row: Row): boolean => isEeaPayment(destinationOf(row), row.value('currency'));

const BARCLAYS_SEPA_CHARGES = defineRule('barclays-sepa-charges', {
  title: 'Charges must be shared',
  sentence: 'The charges of a SEPA credit transfer are always shared. Choose SHA.',
  concern: 'form',
});

export const sepaCharges: FieldRule = fieldRule(BARCLAYS_SEPA_CHARGES, 'error', (option) => option !== 'SHA' && SHARE_THEM);

const BARCLAYS_EU_PRICING = defineRule('barclays-eu-pricing', {
  title: 'Charges must be shared',
  sentence: '{{bank}} allows only shared charges for up to EUR 50,000 to the EU, the EEA or Switzerland. Choose SHA.',
  concern: 'form',
});

const BARCLAYS_PAYEE_PAYS = defineRule('barclays-payee-pays', {
  title: 'Payee cannot pay all charges',
  sentence: 'The payee cannot bear all the charges of a payment to the EU or the EEA in one of their currencies. Choose SHA.',
  concern: 'form',
});

const BARCLAYS_PAYER_PAYS = defineRule('barclays-payer-pays', {
  title: 'Charges may have to be shared',
  sentence:
    'In a payment to the EU or the EEA in one of their currencies, you may bear all the charges only if the debit account is in another currency. If it is not, choose SHA.',
  concern: 'form',
});

const BARCLAYS_EU_PRICING_BY_RATE = defineRule('barclays-eu-pricing-by-rate', {
  title: 'Charges may have to be shared',
  sentence:
    '{{bank}} allows only shared charges for up to EUR 50,000 to the EU, the EEA or Switzerland. Choose SHA unless this payment is worth more.',
  concern: 'form',
});

export const INTERNATIONAL_CHARGES: readonly FieldRule[] = [
  fieldRule(BARCLAYS_EU_PRICING, 'error', (option, row) => option !== 'SHA' && underEuPricing(row) && SHARE_THEM),
  fieldRule(BARCLAYS_PAYEE_PAYS, 'error', (option, row) => option === 'BEN' && underDirective(row) && SHARE_THEM),
  // Allowed with a currency conversion, and the file does not give the currency of the debit account.
  fieldRule(BARCLAYS_PAYER_PAYS, 'warning', (option, row) => option === 'OUR' && underDirective(row) && SHARE_THEM),
  // The limit in another currency depends on the day's rate.
  fieldRule(BARCLAYS_EU_PRICING_BY_RATE, 'warning', (option, row) => {
    return option !== 'SHA' && row.value('currency') !== 'EUR' && toEuropeanIban(row) && SHARE_THEM;
  }),
];
