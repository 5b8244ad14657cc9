import { defineRule } from '../../messages/define-rule';
import type { Day } from '../../model/day';
import type { NeutralRow } from '../../model/layout';
import { bankingDayFrom, CZECHIA } from '../../rules/calendars';
import { SEPA_COUNTRIES } from '../../rules/countries';
import { looksLikeIban } from '../../rules/iban';

/** What makes a payment with shared charges a SEPA payment. */
export const isEuroToSepaIban = (currency: string, account: string): boolean =>
  currency === 'EUR' && looksLikeIban(account) && SEPA_COUNTRIES.has(account.slice(0, 2).toUpperCase());

/** Two invented payments abroad from the given account. */
export function foreignExample(today: Day, account: string): NeutralRow[] {
  const shared = { date: bankingDayFrom(today, CZECHIA, 1), 'debtor.account': account, charges: 'shared' };
  return [
    {
      ...shared,
      amount: '6480.25',
      currency: 'USD',
      'creditor.name': 'Cedar Valley Tools Inc.',
      'creditor.address': '88 Foundry Road\nDayton OH 45402',
      'creditor.account': '4402917735',
      'creditor.bic': 'CHASUS33',
      'creditor.bankName': 'JPMorgan Chase Bank',
      message: 'Invoice 5127',
    },
    {
      ...shared,
      amount: '915.00',
      currency: 'GBP',
      'creditor.name': 'Harrow Looms Ltd',
      'creditor.address': '3 Weaver Street\nBradford BD1 2AB',
      'creditor.account': 'GB29NWBK60161331926819',
      'creditor.bic': 'NWBKGB2L',
      'creditor.bankName': 'NatWest',
      message: 'Order 2291',
    },
  ];
}

export const BANK_NOT_IDENTIFIED = defineRule('bank-not-identified', {
  title: 'Payee’s bank missing',
  sentence: '{{bank}} needs the BIC of the payee’s bank, or else its name, address and country. Fill in one or the other.',
  concern: 'form',
});

export const CHARGES_SHARED_IN_EEA = defineRule('charges-shared-in-eea', {
  title: 'Charges should be shared',
  sentence: '{{bank}} may take only shared charges for this payment to a bank in the EU or EEA. Choose shared charges.',
  concern: 'form',
});
