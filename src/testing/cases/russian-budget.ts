import { under, WARNS, type RuleCase } from '../describe-rules';

/** For an example whose second row is a single tax payment. `otherStatus` is in the layout's own spelling. */
export const budgetCases = (otherStatus: string): RuleCase[] =>
  under({ ...WARNS, row: 2 }, [
    { rule: 'ru-budget-value', spoil: { payerStatus: otherStatus } },
    { rule: 'ru-budget-value', spoil: { territory: '45382000' } },
    { rule: 'ru-budget-value', field: 'payerKpp', spoil: { payerInn: '500317284651' } },
    { rule: 'ru-budget-party', spoil: { payeeKpp: '' } },
  ]);
