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

export const sepaCharges: FieldRule = fieldRule('barclays-sepa-charges', 'error', (option) => option !== 'SHA' && SHARE_THEM);

export const INTERNATIONAL_CHARGES: readonly FieldRule[] = [
  fieldRule('barclays-eu-pricing', 'error', (option, row) => option !== 'SHA' && underEuPricing(row) && SHARE_THEM),
  fieldRule('barclays-payee-pays', 'error', (option, row) => option === 'BEN' && underDirective(row) && SHARE_THEM),
  // Allowed with a currency conversion, and the file does not give the currency of the debit account.
  fieldRule('barclays-payer-pays', 'warning', (option, row) => option === 'OUR' && underDirective(row) && SHARE_THEM),
  // The limit in another currency depends on the day's rate.
  fieldRule('barclays-eu-pricing-by-rate', 'warning', (option, row) => {
    return option !== 'SHA' && row.value('currency') !== 'EUR' && toEuropeanIban(row) && SHARE_THEM;
  }),
];
