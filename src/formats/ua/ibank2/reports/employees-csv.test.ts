import { expect, it } from 'vitest';
import { convert } from '../../../../engine/convert/convert';
import { describeRules } from '../../../../testing/describe-rules';
import { findingsOf, openExample, savedText } from '../../../../testing/documents';
import { assignCard } from '../staff/assign-card';
import { employeesCsv } from './employees-csv';

describeRules(employeesCsv, [{ rule: 'digits-lost', spoil: { cardAccount: '2,62076E+13' } }]);

it('becomes a card order, given the client', async () => {
  const answers = { 'client.name': 'ТОВ "Млин"', 'client.bank': '300335' };
  const { document } = await convert(await openExample(employeesCsv), assignCard, { answers });
  expect(findingsOf(document)).toEqual([]);
  expect(await savedText(document)).toContain('CARD_HOLDERS.1.CARD_HOLDER_ENG_NAME=Havryliuk Ostap');
});
