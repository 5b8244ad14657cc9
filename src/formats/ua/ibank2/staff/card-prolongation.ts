import { addMonths } from '../../../../model/day';
import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { currency, identifier, text } from '../../../../rules/types';
import { ACCOUNT, DAY, notBeforeDocument } from '../fields';
import { importFile } from '../system';
import { AS_CARD_ACCOUNT, AS_NAME_ON_CARD, CARD, CARD_ORDER_ASSUMPTIONS, exampleHolders, holder, order, remarks } from './card-order';

const group = { ...order, renewalDate: optional('Renewal date', 'PROLONGATION_DATE', DAY, { rules: [notBeforeDocument] }) };

// prettier-ignore
const row = {
  cardNumber:  required('Card number', 'CARD_NUM', CARD),
  ...holder,
  cardAccount: required('Card account', 'SKS_NUMBER', ACCOUNT, AS_CARD_ACCOUNT),
  currency:    required('Card’s currency', 'CARD_CURRENCY', currency(), { role: 'currency' }),
  nameOnCard:  required('Name on the card', 'CARD_HOLDER_ENG_NAME', text(80), AS_NAME_ON_CARD),
  expiryDate:  required('Card’s expiry date', 'CARD_EXPIRY_DATE', DAY),
  staffId:     optional('Employee’s id at the bank', 'STAFF_ID', identifier(16)),
  ...remarks,
};

export const cardProlongation: Layout = {
  id: 'ua.ibank2.card-prolongation',
  kind: 'employees',
  title: 'Card renewal orders',
  assumptions: CARD_ORDER_ASSUMPTIONS,

  ...importFile({ contentTypes: { 'doc/card_prolongation': 'Card renewal order' }, list: 'CARD_HOLDERS', group, row }),

  example: (today) =>
    exampleHolders(today).map((employee, index) => ({
      ...employee,
      cardNumber: `400000731904560${index}`,
      currency: 'UAH',
      expiryDate: addMonths(today, 1),
    })),
};
