// What the Ministry of Finance demands of a payment to the budget, in any format.
import { defineRule } from '../../messages/define-rule';
import { offeredFix } from '../../model/finding';
import type { Row } from '../../model/row';
import { citing, rowRule, type RecordRule } from '../../model/rule';

const SINGLE_TAX_PAYMENT = '18201061201010000510';

const BUDGET_VALUE = defineRule('ru-budget-value', {
  title: 'Unusual in a payment to the budget',
  sentence: 'In this payment to the budget the {{field}} should be {{wanted}}. Correct it, or the tax office may not match the payment.',
});

const BUDGET_PARTY = defineRule('ru-budget-party', {
  title: 'Missing in a payment to the budget',
  sentence: 'A payment to the budget must state the {{field}}. Fill it in, or the Treasury may not match the payment.',
});

const isToBudget = (order: Row): boolean => order.has('payerStatus');
const isSingleTax = (order: Row): boolean => isToBudget(order) && order.value('budgetCode') === SINGLE_TAX_PAYMENT;
const isOfPerson = (order: Row): boolean => isToBudget(order) && order.value('payerInn').length === 12;

const shouldBe = (key: string, wanted: string, applies: (order: Row) => boolean): RecordRule =>
  rowRule(BUDGET_VALUE, 'warning', key, (order) => {
    // ELBRUS writes an S before the status.
    const differs = order.has(key) && order.value(key).replace(/^S/, '') !== wanted;
    return differs && applies(order) && { params: { wanted }, fix: offeredFix(wanted) };
  });

export const BUDGET_RULES: readonly RecordRule[] = citing('The Ministry of Finance’s rules for payments to the budget', [
  shouldBe('payerStatus', '01', isSingleTax),
  shouldBe('territory', '0', isSingleTax),
  shouldBe('payerKpp', '0', isOfPerson),
  rowRule(BUDGET_PARTY, 'warning', 'payeeKpp', (order) => isToBudget(order) && !order.has('payeeKpp')),
]);
