import { describe, expect, it } from 'vitest';
import { findingsOf, openExample, rulesBroken, typeInto, writeInto } from '../../testing/documents';
import { layoutWithId } from '../detect';
import { convert } from './convert';

const PAYER = { 'debtor.name': 'Modrin s.r.o.' };
const to = async (source, id, answers) => (await convert(source, layoutWithId(id), { answers })).document;
const doubtsIn = (document) => findingsOf(document).filter(({ rule }) => rule === 'source-account');

async function exampleWith(id, texts) {
  const source = await openExample(layoutWithId(id));
  writeInto(source, 1, texts);
  return source;
}

const mistyped = () => exampleWith('cz.ppf.csv-domestic', { creditAccount: '3208107741' });

describe('a payee’s account that the source marks', () => {
  it('stays an error in a format that takes any number, until it is changed', async () => {
    const document = await to(await mistyped(), 'iso.pain001.03', PAYER);
    expect(findingsOf(document)).toMatchObject([
      { row: 1, severity: 'error', field: 'creditorNumber', message: expect.stringContaining('modulo 11') },
    ]);
    expect(doubtsIn(document)[0].source).toMatch(/^PPF banka/);
    typeInto(document, 1, { creditorNumber: '3208107740' });
    expect(rulesBroken(document)).toEqual([]);
  });

  it('is still marked after a second conversion, in the same words', async () => {
    const first = await to(await mistyped(), 'iso.pain001.03', PAYER);
    expect(doubtsIn(await to(first, 'iso.pain001.09'))).toMatchObject([{ severity: 'error', message: doubtsIn(first)[0].message }]);
  });

  it('only warns where it may have been in the wrong field', async () => {
    const source = await exampleWith('iso.pain001.03', { creditorIban: '12345678' });
    for (const id of ['iso.pain001.09', 'swift.mt103'])
      expect(doubtsIn(await to(source, id))).toMatchObject([{ row: 1, severity: 'warning' }]);
  });

  it('is marked at the bank code where that lacks a digit', async () => {
    const source = await exampleWith('gb.hsbc.csv', { sortCode: '40127' });
    expect(doubtsIn(await to(source, 'iso.pain001.03'))).toMatchObject([{ row: 1, field: 'creditorBank', value: '40127' }]);
  });

  it('is left to a target that finds the same fault', async () => {
    expect(rulesBroken(await to(await mistyped(), 'cz.ppf.gemini-domestic'))).toEqual(['czech-account-checksum']);
  });

  it('is not marked once it is answered, nor in a table', async () => {
    const answered = await to(await mistyped(), 'iso.pain001.03', { ...PAYER, 'creditor.account': 'CZ6508000000192000145399' });
    expect([doubtsIn(answered), doubtsIn(await to(await mistyped(), 'table.csv'))]).toEqual([[], []]);
  });

  it('says nothing of the payee where the payer’s own account is the one at fault', async () => {
    const source = await exampleWith('cz.ppf.gemini-domestic', { clientAccount: '5873414775' });
    expect(rulesBroken(source)).toContain('czech-account-checksum');
    expect(doubtsIn(await to(source, 'iso.pain001.03', PAYER))).toEqual([]);
  });
});
