import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { identifier, text } from '../../../../rules/types';
import { ACCOUNT } from '../fields';
import { importFile } from '../system';
import { AS_CARD_ACCOUNT, CARD, CARD_ORDER_ASSUMPTIONS, exampleHolders, holder, order, remarks } from './card-order';

// prettier-ignore
const row = {
  cardNumber:  optional('Card number', 'CARD_NUM', CARD),
  ...holder,
  cardAccount: required('Card account', 'SKS_NUMBER', ACCOUNT, AS_CARD_ACCOUNT),
  nameOnCard:  optional('Name on the card', 'CARD_HOLDER_ENG_NAME', text(80)),
  staffId:     optional('Employee’s id at the bank', 'STAFF_ID', identifier(16)),
  ...remarks,
};

export const fireStaff: Layout = {
  id: 'ua.ibank2.fire-staff',
  kind: 'employees',
  title: 'Staff dismissal orders',
  assumptions: CARD_ORDER_ASSUMPTIONS,

  ...importFile({ contentTypes: { 'doc/fire_staff_order': 'Staff dismissal order' }, list: 'CARD_HOLDERS', group: order, row }),
  example: exampleHolders,
};
