import { expect, it } from 'vitest';
import { exampleText, findingsOf, openText } from '../../testing/documents';
import { mt103 } from './mt103';

it.each([
  [':57A:/123', 'swift-option-lacks', 'payeeBankBic'],
  [':57D://SC200000', 'swift-option-lacks', 'payeeBank1'],
  [':57C:Lyon', 'swift-option-lacks', 'payeeBankCode'],
  [':57C://SC200000\r\nLondon', 'swift-option-surplus', 'payeeBank1'],
  [':57B:Lyon\r\nPart-Dieu', 'swift-option-surplus', 'payeeBank2'],
])('holds %j to its option', async (field, rule, key) => {
  const document = await openText((await exampleText(mt103)).replace(/:57A:.*/, field), mt103);
  expect(findingsOf(document)).toMatchObject([{ rule, field: key, severity: 'error' }]);
});

it.each([':57C://SC200000', ':57B:/123\r\nLyon', ':57D:Banque\r\nLyon'])('takes %j', async (field) => {
  expect(findingsOf(await openText((await exampleText(mt103)).replace(/:57A:.*/, field), mt103))).toEqual([]);
});
