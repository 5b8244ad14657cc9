import {
  FILE_IMPORT,
  LIABLE_PERSON,
  NOT_IN_A_TRANSFER,
  NOT_IN_SEBRA,
  PAYMENT_CODE,
  SEBRA_ORDER,
  sebraOrder,
  TAKEN_OVER,
} from '../../../testing/cases/bulgarian';
import { describeRules, oneByOne, under } from '../../../testing/describe-rules';
import { ubbTxt } from './txt';

describeRules(ubbTxt, [
  ...FILE_IMPORT,
  { rule: 'characters', spoil: { reason1: 'Фактури 15, 16' } },
  { rule: 'expected', spoil: { reason2: '' }, severity: 'warning' },
  { rule: 'origin-of-funds', field: 'declaration', row: 3, given: { amount: '14999.99' }, spoil: { amount: '15000.00' } },
  { rule: 'too-long', row: 3, spoil: { payeeName: 'Община Бели брод и Горно Белево' } },
  { rule: 'unknown-code', row: 3, spoil: { orderType: 'IBAN314' } },
  ...under({ row: 3 }, [...PAYMENT_CODE, ...LIABLE_PERSON]),
  ...under(sebraOrder(ubbTxt), SEBRA_ORDER),
  ...oneByOne('must-be-empty', NOT_IN_A_TRANSFER),
  ...oneByOne('must-be-empty', NOT_IN_SEBRA, sebraOrder(ubbTxt)),
  { rule: 'file-name-signs', spoil: {}, inFile: ({ bytes }) => ({ name: 'преводи #1.txt', bytes }), field: null, severity: 'warning' },
  TAKEN_OVER,
]);
