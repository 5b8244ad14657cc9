import { describe, expect, it } from 'vitest';
import { fixAll, isSafe } from '../../engine/edit/fixes';
import { ppfCsvDomestic } from '../../formats/cz/ppf/csv-domestic';
import { unicreditBeneficiariesDomestic } from '../../formats/cz/unicredit/beneficiaries';
import { exampleText, openText, rowOf, rulesBroken, savedText, typeInto } from '../../testing/documents';

const eachLine = (text: string, change: (cells: string[]) => string): string => text.replace(/.+/g, (line) => change(line.split(',')));

describe('a delimited file', () => {
  it.each<[string, string, (text: string) => string]>([
    ['semicolons', 'saved-by-spreadsheet', (text) => text.replaceAll(',', ';')],
    ['quotes', 'saved-by-spreadsheet', (text) => eachLine(text, (cells) => cells.map((cell) => `"${cell}"`).join())],
    ['swapped columns', 'heading-out-of-place', (text) => eachLine(text, ([first, second, ...rest]) => [second, first, ...rest].join())],
    ['a blank line', 'blank-line', (text) => text.replace('\n', '\n\n')],
  ])('opens with %s, and is mended to the bank’s form', async (_what, rule, spoil) => {
    const clean = await exampleText(ppfCsvDomestic);
    const document = await openText(spoil(clean), ppfCsvDomestic);
    expect(rulesBroken(document)).toEqual([rule]);
    fixAll(document, isSafe);
    expect(await savedText(document)).toBe(clean);
  });

  it('gives one finding for a separator in a text, and keeps the row', async () => {
    const document = await openText((await exampleText(ppfCsvDomestic)).replace('Faktura 417', 'Faktura, 417'), ppfCsvDomestic);
    expect(rulesBroken(document)).toEqual(['surplus-cells']);
    expect(document.view(rowOf(document, 1)).role('amount')).toBe('11250.40');
  });

  it('changes only the edited cell', async () => {
    const text = (await exampleText(ppfCsvDomestic)).replace(',Faktura 417', ',  Faktura 417 ');
    const document = await openText(text, ppfCsvDomestic);
    typeInto(document, 1, { amount: '5' });
    expect(await savedText(document)).toBe(text.replace('11250.40', '5.00'));
  });

  it.each([
    ['0100\r', ['closing-separator-missing']],
    ['0100;.\r', []],
    ['0100;.;.\r', ['surplus-cells']],
  ])('judges a line that must end in a separator and ends in %j', async (ending, rules) => {
    const text = (await exampleText(unicreditBeneficiariesDomestic)).replace('0100;\r', ending);
    expect(rulesBroken(await openText(text, unicreditBeneficiariesDomestic))).toEqual(rules);
  });
});
