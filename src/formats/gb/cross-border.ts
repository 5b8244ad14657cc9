import type { FieldType } from '../../model/field';
import { error, offeredFix, safeFix } from '../../model/finding';
import { EEA } from '../../rules/countries';
import { decimalsOf } from '../../rules/currencies';
import { looksLikeIban } from '../../rules/iban';
import { amount, isBic, type AmountOptions } from '../../rules/types';
import { AMOUNT_SPELLING } from '../../rules/types/amount';

const EEA_CURRENCIES = ['EUR', 'CHF', 'CZK', 'DKK', 'HUF', 'ISK', 'NOK', 'PLN', 'RON', 'SEK'];

/** The payments whose charges European law shares between payer and payee. */
export const isEeaPayment = (country: string | undefined, currency: string): boolean =>
  EEA.has(country ?? '') && EEA_CURRENCIES.includes(currency);

export const countryOfIban = (account: string): string | undefined => (looksLikeIban(account) ? account.slice(0, 2) : undefined);
export const countryOfBic = (bic: string): string | undefined => (isBic(bic) ? bic.slice(4, 6) : undefined);

/** An amount that is written with no more decimals than its currency has, not even zeros, unless the bank takes `zeroDecimals` in any. */
export function amountInCurrency(options: Omit<AmountOptions, 'decimals'>, { zeroDecimals = 0 } = {}): FieldType {
  const plain = amount({ ...options, decimals: 3 });
  return {
    ...plain,
    check(text, row) {
      const [fault, written] = [plain.check(text, row), text.split(options.separator)[1]?.length ?? 0];
      if (fault || written <= Math.max(zeroDecimals, decimalsOf(row.role('currency')) ?? 3)) return fault;
      const value = plain.read(text, row) ?? '';
      // Whoever wrote 3.000 may have meant three thousand.
      const fix = (written === 3 ? offeredFix : safeFix)(value);
      return error(AMOUNT_SPELLING, { params: { wanted: plain.write(value, row) ?? '' }, fix });
    },
  };
}
