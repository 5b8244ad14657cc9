import { optional, required, type FieldOptions } from '../../../../model/field';
import type { Day } from '../../../../model/day';
import type { NeutralRow } from '../../../../model/layout';
import { ASCII } from '../../../../rules/characters';
import { transliterate } from '../../../../rules/transliteration';
import { identifier, text } from '../../../../rules/types';
import { personalTaxNumberChecksum, ukrainianAccount } from '../../../../rules/ukraine';
import { CLIENT, inRole, STAFF } from '../examples';
import { documentNumber, heldAt, MFO, onlyDate } from '../fields';
import { IBANS_ASSUMED } from '../system';

export const CARD_ORDER_ASSUMPTIONS = [
  IBANS_ASSUMED,
  'The document leaves open whether DESCRIPTION belongs to the order or to a card holder, so both are read.',
];

/** What the three orders about employees' cards share. */
// prettier-ignore
export const order = {
  documentDate: onlyDate,
  number:       documentNumber,
  clientName:   required('Client’s name', 'CLN_NAME', text(40), { role: 'client.name' }),
  bankMfo:      required('Bank’s MFO', 'PAYER_BANK_MFO', MFO, { role: 'client.bank' }),
  bankName:     required('Bank’s name', 'PAYER_BANK_NAME', text(45), { role: 'client.bankName' }),
  orderComment: optional('Comment on the order', 'DESCRIPTION', text(255), { part: 'trailer' }),
};

// prettier-ignore
export const holder = {
  holder:    required('Card holder’s name', 'CARD_HOLDER', text(80), { role: 'counterparty.name' }),
  taxNumber: required('Card holder’s tax number', 'CARD_HOLDER_INN', identifier(14), { role: 'counterparty.taxId', rules: [personalTaxNumberChecksum] }),
};

// prettier-ignore
export const remarks = {
  status:  optional('Status', 'STATUS', identifier(5)),
  comment: optional('Comment', 'DESCRIPTION', text(255), { role: 'note' }),
};

export const CARD = ukrainianAccount(16);
export const AS_CARD_ACCOUNT: FieldOptions = heldAt('bankMfo', 'counterparty.account');

/** A new order spells the surname and the first name as a passport would. */
export const AS_NAME_ON_CARD: FieldOptions = {
  initial(row) {
    const name = row.value('holder').split(' ').slice(0, 2).join(' ');
    return transliterate(name, (letters) => !ASCII.refused.test(letters), 'UA') ?? '';
  },
};

export const exampleHolders = (today: Day): NeutralRow[] =>
  STAFF.map((employee) => ({ date: today, 'client.name': CLIENT.name, 'client.bank': CLIENT.bank, ...inRole('counterparty', employee) }));
