import { describe, expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import { editDocument } from '../../../engine/edit/edit';
import { fixAll, isFixable } from '../../../engine/edit/fixes';
import { setAnswers } from '../../../engine/edit/given-values';
import {
  exampleText,
  findingsOf,
  openExample,
  openText,
  reopened,
  rowOf,
  rulesBroken,
  savedText,
  writeInto,
} from '../../../testing/documents';
import { ppfAbo } from './abo';
import { ppfCsvDomestic } from './csv-domestic';
import { ppfCsvForeign } from './csv-foreign';
import { ppfCsvIntrabank } from './csv-intrabank';
import { ppfGeminiForeign } from './gemini-foreign';

describe('PPF banka’s import files', () => {
  it.each([
    ['výplaty_12-2026.p01', []],
    ['prikaz 12.csv', ['wrong-file-name']],
    ['21.12.csv', ['wrong-file-name']],
    ['prikaz.dat', ['wrong-file-name']],
  ])('judges the name %s', async (name, rules) => {
    expect(rulesBroken(await openText(await exampleText(ppfCsvDomestic), ppfCsvDomestic, { name }))).toEqual(rules);
  });

  it('takes no ABO file under the extension of a CSV one', async () => {
    expect(rulesBroken(await openText(await exampleText(ppfAbo), ppfAbo, { name: 'orders.csv' }))).toEqual(['wrong-file-name']);
  });

  it('recognises a CSV file that has lost its headings', async () => {
    const document = await openText((await exampleText(ppfCsvForeign)).replace(/^.*\n/, ''));
    expect([document.layout.id, rulesBroken(document)]).toEqual([ppfCsvForeign.id, ['missing-opening-line']]);
  });

  it('marks a comma that a spreadsheet has put in quotes, and replaces it', async () => {
    const text = await exampleText(ppfCsvDomestic);
    const document = await openText(text.replace('Faktura 417', '"Faktura, 417"'), ppfCsvDomestic);
    expect(findingsOf(document)).toMatchObject([{ rule: 'saved-by-spreadsheet' }, { rule: 'holds-separator', row: 1, field: 'message' }]);
    fixAll(document, isFixable);
    expect(await savedText(document)).toBe(text);
  });

  it.each([ppfCsvForeign, ppfGeminiForeign])('finds a space before the message in $id', async (layout) => {
    const text = await exampleText(layout);
    const document = await openText(text.replace(/Invoice 5127 ?/, ' Invoice 5127'), layout);
    expect(findingsOf(document)).toMatchObject([{ rule: 'ppf-line-start', row: 1 }]);
    fixAll(document, isFixable);
    expect(rulesBroken(await reopened(document))).toEqual([]);
  });

  it('mends a space at position 36 by breaking the text between words', async () => {
    const document = await openExample(ppfCsvForeign);
    writeInto(document, 1, { message: 'Spare parts for the milling machine and tools' });
    fixAll(document, isFixable);
    expect(document.view(rowOf(document, 1)).role('message')).toBe('Spare parts for the milling\nmachine and tools');
  });

  it('joins a word that the bank’s lines cut in two', async () => {
    const document = await openExample(ppfCsvForeign);
    writeInto(document, 1, { message: 'Spare parts as in our invoice 2026001234' });
    expect(document.view(rowOf(document, 1)).role('message')).toBe('Spare parts as in our invoice 2026001234');
  });

  it('fits a long name and its address into the four lines', async () => {
    const document = await openExample(ppfCsvForeign);
    const answers = {
      'creditor.name': 'Great Northern Agricultural Machinery Company',
      'creditor.address': '1 Main Street\nFargo\nND 58102',
    };
    editDocument(document, (edit) => setAnswers(edit, document.rows, answers));
    expect(rulesBroken(document)).toEqual([]);
  });

  it('does not turn a payment to another bank into an intrabank one', async () => {
    const { document } = await convert(await openExample(ppfCsvDomestic), ppfCsvIntrabank);
    expect(rulesBroken(document)).toContain('ppf-not-intrabank');
  });
});
