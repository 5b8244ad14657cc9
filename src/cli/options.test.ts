import { expect, it } from 'vitest';
import { parseOptions } from './options';

it('splits a pair at its first equals sign, and fills in what was not given', () => {
  expect(parseOptions({ set: ['message=a=b', 'date='], port: '0' })).toMatchObject({
    set: { message: 'a=b', date: '' },
    setting: {},
    column: [],
    force: false,
    port: 0,
    open: true,
  });
});

it.each([
  ['today', '2026-02-30', '2026-02-30'],
  ['today', '', ''],
  ['setting', ['a=b', '=b'], '=b'],
  ['set', ['amount'], 'amount'],
  ['column', ['A=B=amount', 'Note=', 'Name=who'], 'Name=who'],
  ['only', 'accepted', 'accepted'],
  ['port', '65536', '65536'],
  ['port', 'http', 'http'],
])('refuses --%s %j, and names the value at fault', (name, given, value) => {
  const refusal = expect.objectContaining({ id: 'bad-option', params: expect.objectContaining({ option: `--${name}`, value }) });
  expect(() => parseOptions({ [name]: given })).toThrow(refusal);
});
