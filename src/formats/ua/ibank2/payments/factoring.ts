import { required, type Control } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { fromUnits, toUnits } from '../../../../model/money';
import type { RowText } from '../../../../model/row';
import { count, identifier, text } from '../../../../rules/types';
import { CLIENT, inRole, SUPPLIER } from '../examples';
import { asTaxCode, DAY, documentNumber, money, onlyDate } from '../fields';
import { importFile } from '../system';

const worthOf: RowText = (goods) => {
  const [price, quantity] = [toUnits(goods.value('price')), goods.value('quantity')];
  return price === undefined || quantity === '' ? '' : fromUnits(price * BigInt(quantity));
};

const worthOfGoods: Control = { rule: 'control-total', severity: 'warning', expected: (delivery) => delivery.sumBy(worthOf) };

// prettier-ignore
const group = {
  documentDate:    onlyDate,
  number:          documentNumber,
  supplierName:    required('Supplier’s name', 'CLN_NAME', text(40), { role: 'client.name' }),
  supplierTaxCode: required('Supplier’s tax code', 'CLN_OKPO', identifier(10), asTaxCode('client.taxId')),
  buyerName:       required('Buyer’s name', 'RCPT_NAME', text(40), { role: 'counterparty.name' }),
  buyerTaxCode:    required('Buyer’s tax code', 'RCPT_OKPO', identifier(10), asTaxCode('counterparty.taxId')),
  contract:        required('Contract of sale', 'CONTACT_ESSENTIAL_ELEMENTS', text(40), { role: 'reference' }),
  total:           required('Value of the delivery', 'TOTAL_COST_DELIVERY', money(15, 2), { part: 'trailer', control: worthOfGoods }),
  deliveryDate:    required('Delivery date', 'DATE_DELIVERY', DAY, { part: 'trailer' }),
  debt:            required('Buyer’s debt', 'BUYERS_NOTES_PAYABLE', money(12, 2, { sign: 'zero-or-more' }), { part: 'trailer' }),
};

// prettier-ignore
const row = {
  goods:    required('Name of the goods', 'GOODS_NAME', text(40), { role: 'message' }),
  quantity: required('Quantity', 'GOODS_QUANTITY', count(7)),
  price:    required('Unit price', 'GOODS_COST', money(12, 2, { sign: 'zero-or-more' })),
};

export const factoring: Layout = {
  id: 'ua.ibank2.factoring',
  kind: 'other',
  title: 'Factoring documents',
  assumptions: [
    'GOODS_COST is the price of one unit, as in the document’s example. No rule ties the total to it, so a difference only warns.',
  ],

  ...importFile({ contentTypes: { 'doc/factoring': 'Factoring document' }, list: 'GOODS_LIST', group, row }),
  implies: { currency: 'UAH' },

  example(today) {
    const parties = { ...inRole('client', CLIENT), ...inRole('counterparty', SUPPLIER) };
    const shared = { date: today, ...parties, reference: 'Договір №77', deliveryDate: today, debt: '20000.00' };
    return [
      { ...shared, message: 'борошно, мішок 50 кг', quantity: '40', price: '812.50' },
      { ...shared, message: 'висівки, мішок 25 кг', quantity: '15', price: '140.00' },
    ];
  },
};
