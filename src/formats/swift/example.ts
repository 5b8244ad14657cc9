import type { Day } from '../../model/day';
import type { NeutralRow } from '../../model/layout';
import { bankingDayFrom, TARGET } from '../../rules/calendars';
import { ibanOf } from '../../rules/iban';

/** One payment by IBAN and one by account number. */
export function foreignPayments(today: Day, debtor: NeutralRow): NeutralRow[] {
  const shared = { date: bankingDayFrom(today, TARGET, 1), ...debtor };
  return [
    {
      ...shared,
      reference: 'PO-5521',
      amount: '18420.75',
      currency: 'EUR',
      'creditor.name': 'Ateliers Brunet SARL',
      'creditor.account': ibanOf('FR', '30004008280001057731603'),
      'creditor.bic': 'BNPAFRPP',
      'creditor.address': '14 rue des Forges\n69007 Lyon FR',
      message: 'Invoice 2291',
    },
    {
      ...shared,
      reference: 'PO-5522',
      amount: '6300.00',
      currency: 'USD',
      'creditor.name': 'Maple Ridge Optics Inc',
      'creditor.account': '7730418265',
      'creditor.bic': 'CHASUS33',
      'creditor.address': '88 Orchard Avenue\nRochester US',
      message: 'Lenses, order 118',
      charges: 'payer',
    },
  ];
}

export const GERMAN_PAYER: NeutralRow = {
  'debtor.name': 'Nordlicht Messtechnik GmbH',
  'debtor.account': ibanOf('DE', '370400440815227400'),
  'debtor.address': 'Hafenweg 3\n50678 Koeln DE',
};
