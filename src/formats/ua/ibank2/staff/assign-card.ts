import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { text } from '../../../../rules/types';
import { ACCOUNT } from '../fields';
import { importFile } from '../system';
import { AS_CARD_ACCOUNT, AS_NAME_ON_CARD, CARD, CARD_ORDER_ASSUMPTIONS, exampleHolders, holder, order, remarks } from './card-order';

// prettier-ignore
const row = {
  ...holder,
  cardNumber:  optional('Card number', 'CARD_NUM', CARD),
  cardAccount: optional('Card account', 'SKS_NUMBER', ACCOUNT, AS_CARD_ACCOUNT),
  nameOnCard:  required('Name on the card', 'CARD_HOLDER_ENG_NAME', text(80), AS_NAME_ON_CARD),
  ...remarks,
};

export const assignCard: Layout = {
  id: 'ua.ibank2.assign-card',
  kind: 'employees',
  title: 'Card assignment orders',
  assumptions: CARD_ORDER_ASSUMPTIONS,

  ...importFile({ contentTypes: { 'doc/assign_card_order': 'Card assignment order' }, list: 'CARD_HOLDERS', group: order, row }),
  example: exampleHolders,
};
