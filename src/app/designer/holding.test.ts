import { expect, it } from 'vitest';
import { withHolding } from './holding';

it.each([
  ['polish-account', 'creditor.number', 'polish-account'],
  ['polish-account', 'debtor.iban', 'polish-account'],
  ['polish-account', 'message', undefined],
  ['czech-account', 'debtor.account', 'czech-account'],
  ['czech-account', 'creditor.iban', undefined],
])('a field with the check %s that comes to hold %s has the check %s', (check, holding, kept) => {
  expect(withHolding({ label: 'To', role: 'creditor.account', check }, holding, undefined).check).toBe(kept);
});
