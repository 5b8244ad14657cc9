import type { Layout } from '../../../model/layout';
import { leftEmpty } from '../../../rules/common';
import { shareOf } from '../../../rules/recognition';
import { delimited, sampleCells } from '../../../syntax/delimited';
import { BUDGET_PAYMENTS, LOCAL_PAYMENTS } from '../examples';
import { fileImport, LOCAL_FIELDS, LOCAL_ORDERS } from './file-import';
import { inFieldOfType, KEYS_OF, localTypeOf, orderCodecs, throughTarget } from './order-types';

const CELLS = { separator: '|', quotes: 'never' } as const;

/** A line with a mistyped type is still read by the likeliest columns. */
function columns(valueOf: (key: string, index: number) => string): readonly string[] {
  const type = valueOf('orderType', 0);
  if (type.endsWith('311')) return KEYS_OF.IBAN311;
  if (type.endsWith('312')) return KEYS_OF.IBAN312;
  const namesLiable = ['liableName', 'bulstat', 'egn', 'lnc'].some((key) => valueOf(key, KEYS_OF.IBAN313.indexOf(key)));
  return type.endsWith('313') || namesLiable ? KEYS_OF.IBAN313 : KEYS_OF.IBAN311;
}

export const ubbTxt: Layout = {
  ...fileImport('.txt', LOCAL_FIELDS, LOCAL_ORDERS, leftEmpty),
  id: 'bg.ubb.txt',
  title: 'File import (TXT)',
  assumptions: [
    'The bold type that marks required fields is mostly lost: name, account, BIC, currency, amount, reason and KIND are required.',
    'The columns follow the tables, not the examples. A separator after the last field is accepted.',
    'Types of order may be mixed in a file; SEBRA orders among others warn.',
  ],

  syntax: delimited({
    ...CELLS,
    encodings: ['windows-1251'],
    lineEnd: '\r\n',
    columns,
    classify: (cells) => (cells.length < 3 ? 'unknown' : 'row'),
  }),
  recognise({ lines }) {
    const typed = shareOf(sampleCells(lines, CELLS, 10), (cells) => cells.length > 5 && /^IBAN3\d\d$/i.test(cells[0] ?? ''));
    return typed && 0.7 + 0.3 * typed;
  },

  codecs: orderCodecs(
    localTypeOf,
    ['reason1', 'reason2'],
    [
      inFieldOfType('creditor.iban', 'payeeIban'),
      inFieldOfType('creditor.bic', 'payeeBic'),
      inFieldOfType('currency', 'currency'),
      throughTarget,
    ],
  ),

  example: () => [...LOCAL_PAYMENTS, ...BUDGET_PAYMENTS.slice(0, 1)],
};
