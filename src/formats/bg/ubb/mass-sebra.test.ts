import { MASS_PAYMENT, PAYMENT_CODE, TAKEN_OVER, UBB_PAYEE } from '../../../testing/cases/bulgarian';
import { describeRules, under } from '../../../testing/describe-rules';
import { ubbMassSebra } from './mass-sebra';

describeRules(ubbMassSebra, [
  ...UBB_PAYEE,
  ...MASS_PAYMENT,
  { rule: 'branch-code-form', given: { payerBranch: 'UBBSBGSF' }, spoil: { payerBranch: '81550000' } },
  { rule: 'wrong-length', spoil: { sebraCode: '230419006' } },
  { rule: 'sebra-type-form', given: { sebraType: '402222' }, spoil: { sebraType: '4022' } },
  { rule: 'sebra-id-missing', row: 2, given: { reason: 'LNC1002003004Такса' }, spoil: { reason: 'Такса смет' } },
  { rule: 'sebra-id-missing', row: 2, given: { reason: '8406273151' }, spoil: { reason: '175302647 Такса смет' } },
  { rule: 'liable-id-checksum', row: 2, spoil: { reason: '175302648    Такса смет' } },
  ...under({ row: 2 }, PAYMENT_CODE),
  TAKEN_OVER,
]);
