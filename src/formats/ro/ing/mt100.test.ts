import { expect, it } from 'vitest';
import { ibanOf } from '../../../rules/iban';
import { ING_ORDER } from '../../../testing/cases/ing';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, findingsOf, openText } from '../../../testing/documents';
import { ingMt100 } from './mt100';

describeRules(ingMt100, [
  ...ING_ORDER,
  { rule: 'wrong-currency', spoil: { currency: 'EUR' } },
  { rule: 'iban-country', spoil: { payeeAccount: ibanOf('DE', '370400440662810900') } },
  { rule: 'characters', spoil: { payeeName: 'Filatura Dunărea SA' } },
  { rule: 'too-long', spoil: { reference: 'R'.repeat(36) }, severity: 'warning' },
  { rule: 'must-be-empty', given: { payeeTown: '', payeeAddress: '' }, spoil: { budgetId: '31840270' } },
  { rule: 'required', row: 2, spoil: { budgetId: '' } },
  { rule: 'cui-cnp-length', row: 2, given: { budgetId: '1630615123457' }, spoil: { budgetId: '163061512345' } },
  { rule: 'cui-cnp-checksum', row: 2, spoil: { budgetId: '31840271' }, severity: 'warning' },
  { rule: 'must-be-empty', given: { payeeTown: '', payeeAddress: '' }, spoil: { payeeName2: 'SA' } },
  { rule: 'must-be-empty', row: 2, spoil: { payeeAddress: 'Str Portului 17' } },
]);

it.each([
  ['/D/', '/', 'ing-debit-mark', 'payerAccount'],
  [':59:/', ':59:', 'ing-account-slash', 'payeeAccount'],
  ['\r\nstat\r\n', '\r\n', 'required', 'payeeName2'],
  ['RON7412', 'RON 7412', 'space-in-tag', 'amount'],
])('marks one field where %j is %j', async (sound, spoilt, rule, field) => {
  const document = await openText((await exampleText(ingMt100)).replace(sound, spoilt));
  expect(findingsOf(document)).toMatchObject([{ rule, field }]);
});

it('starts a payment at its amount where it has no reference', async () => {
  const document = await openText((await exampleText(ingMt100)).replace(/:20:.*\r\n/g, ''));
  expect([document.rows.length, findingsOf(document)]).toEqual([2, []]);
});
