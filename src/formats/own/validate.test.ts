import { expect, it } from 'vitest';
import { refusalSentence } from '../../messages/translate';
import { ACME } from '../../testing/acme';
import { checkedDefinition, definitionIn, ownLayouts } from '.';

function refusalOf(work) {
  try {
    work();
  } catch ({ id, params }) {
    return refusalSentence(id, params);
  }
}
const withField = (index, changes) => ({ row: ACME.row.with(index, { ...ACME.row[index], ...changes }) });
const withMore = (...fields) => ({ row: [...ACME.row, ...fields] });

it('takes the manual’s definition, with a byte-order mark too', () => {
  expect(definitionIn(Buffer.from(`\ufeff${JSON.stringify(ACME)}`))).toEqual(ACME);
});

it.each([
  [withField(2, { at: 30 }), "Field 3 (“Amount”) overlaps “Payee's IBAN”."],
  [{ row: ACME.row.toSpliced(2, 1) }, 'No field of the payment lines holds the amount'],
  [withField(1, { role: 'payee' }), 'Field 2 (“Payee\'s IBAN”): “role” cannot be "payee"'],
  [withField(1, { pattern: '(a+)+' }), '“pattern” cannot be'],
  [withField(1, { width: undefined }), '“width” is missing'],
  [withField(1, { width: -3 }), '“width” cannot be -3'],
  [withField(2, { align: 'left' }), 'Field 3 (“Amount”): “pad” cannot be'],
  [withField(3, { date: '(Y+)+' }), 'Field 4 (“Date”): “date” cannot be'],
  [withField(3, { width: 6 }), 'Field 4 (“Date”) needs a width of at least 8'],
  [withField(0, { constant: 'DD' }), 'Field 1 (“Type”) needs a width of at least 2'],
  [withField(0, { constant: '\n' }), '“constant” cannot be'],
  [withMore({ label: 'Again', role: 'amount', width: 9 }), 'Field 5 (“Again”) holds the same thing as “Amount”'],
  [withMore({ label: 'Speed', role: 'priority', width: 1, codes: { X: 'Swift as a bird' } }), 'normal, urgent, instant'],
  [withMore(null), '“row” cannot be'],
  [withMore(...Array(500).fill({ label: 'Spare', width: 1 })), 'at most 1 MB and 500 fields'],
  [{ trailer: [{ label: 'Sum', role: 'amount', width: 9 }] }, 'Field 1 of the trailer line (“Sum”): “role” cannot be'],
  [{ id: 'cz.abo' }, 'The id “cz.abo” must start with “own.”'],
  [{ implies: { currency: 'lei' } }, '“implies” cannot be'],
  [{ syntax: 'delimited' }, '“separator” is missing'],
  [{ version: 2 }, 'from a later version'],
])('refuses a wrong definition (%#)', (changes, sentence) => {
  expect(refusalOf(() => checkedDefinition({ ...ACME, ...changes }))).toContain(sentence);
});

it('refuses a file that is no JSON or too large, and two formats with one id', () => {
  expect(refusalOf(() => definitionIn(Buffer.from('{')))).toContain('not a Batchdesk format file');
  expect(refusalOf(() => definitionIn(Buffer.from(JSON.stringify(ACME).padEnd(2 ** 20 + 1))))).toContain('at most 1 MB');
  expect(refusalOf(() => ownLayouts([ACME, ACME]))).toContain('every other format’s id');
});
