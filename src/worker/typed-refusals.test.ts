import { describe, expect, it } from 'vitest';
import { ACME } from '../testing/acme';
import { checkedDesign } from './design-refusals';
import { sentenceFor } from './failure';
import { checkedAsTyped } from './typed-company';

function refusalOf(work) {
  try {
    work();
  } catch (cause) {
    return sentenceFor(cause);
  }
}
const withField = (index, changes) => ({ row: ACME.row.with(index, { ...ACME.row[index], ...changes }) });
const DELIMITED = { syntax: 'delimited', separator: ';' };

describe('the designer names what the user sees', () => {
  it.each([
    [withField(1, { label: '' }), 'Field 2 (“…”) needs a name.'],
    [withField(2, { width: undefined }), 'Field 3 (“Amount”) needs a width: a whole number from 1 to 2000.'],
    [withField(2, { width: 1.5 }), 'needs a width'],
    [
      withField(0, { constant: 'Ж' }),
      'Field 1 (“Type”) has a text that this file cannot hold. Use up to 200 characters that exist in windows-1250',
    ],
    [withField(0, { constant: '', role: 'message' }), 'needs a value under “Always the same”'],
    [withField(2, { limit: 'lots' }), 'needs an amount above zero under “At most”'],
    [withField(1, { bankingDay: 'CZ' }), 'has a value under “Check for a banking day” that does not fit'],
    [{ ...DELIMITED, ...withField(2, { width: undefined }) }, 'is filled with zeros, so it needs a width'],
    [{ ...DELIMITED, headings: true, header: [{ label: 'Mark' }] }, '“The labels are the first line” needs at least two fields'],
    [{ implies: { currency: 'LEI' } }, '“LEI” is not a currency code.'],
    [{ extension: 'txt' }, '“txt” is not a file extension.'],
    [{ sheet: 'a/b' }, '“a/b” cannot be the name of a sheet.'],
    [withField(3, { width: 6 }), 'Field 4 (“Date”) needs a width of at least 8.'],
  ])('%#', (changes, sentence) => expect(refusalOf(() => checkedDesign({ ...ACME, ...changes }))).toContain(sentence));

  it('passes a sound format', () => expect(checkedDesign(ACME)).toEqual(ACME));
});

describe('a company that is typed', () => {
  const account = { account: '625726952/0300', currency: 'CZK', formats: ['cz.csob.abo'] };
  const company = { version: 1, name: 'Horák', accounts: [account], payees: [] };

  it.each([
    [{ accounts: [{ ...account, account: 'CZ00 0300 0000 0006 2572 6952' }] }, '“CZ00 0300 0000 0006 2572 6952” is not a valid account'],
    [{ accounts: [{ ...account, currency: 'KCS' }] }, '“KCS” is not a currency code.'],
    [{ payees: [{ name: 'Pila', account: 'none' }] }, '“none” is not a valid account'],
    [{ payees: [{ name: ' ' }] }, 'A payee has no name.'],
  ])('is refused without its JSON (%#)', (changes, sentence) =>
    expect(refusalOf(() => checkedAsTyped({ ...company, ...changes }))).toContain(sentence),
  );

  it('passes when it is sound', () => expect(checkedAsTyped(company)).toMatchObject(company));
});
