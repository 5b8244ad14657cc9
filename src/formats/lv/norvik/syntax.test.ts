import { describe, expect, it } from 'vitest';
import { openText, rowOf, rulesBroken, savedText, typeInto } from '../../../testing/documents';
import { norvikConversion } from './conversion';

const [FROM, TO] = ['LV24LATB0006020184395', 'LV34LATB0006020184409'];
const lineWith = (terms: string): string => `7,22.12.2026,"${FROM}",'${TO}',100.00,,"EUR","USD",${terms},"","","SIA Osta"\r\n`;

describe('a VISION file', () => {
  it.each([
    ['"Kurss, ligums"', 'Kurss, ligums', []],
    ["'Kurss, ligums'", 'Kurss, ligums', []],
    ['"SIA "Koks""', 'SIA "Koks"', []],
    [' "O\'Neill"', "O'Neill", []],
    ['Kurss', 'Kurss', ['text-not-quoted']],
    ['"SIA "Koks", Riga"', 'SIA "Koks', ['surplus-cells']],
  ])('reads the cell %s', async (cell, text, rules) => {
    const document = await openText(lineWith(cell), norvikConversion);
    expect([document.view(rowOf(document, 1)).text('terms'), rulesBroken(document)]).toEqual([text, rules]);
  });

  it('keeps each cell’s quotes through an edit, and parts a quote from a comma', async () => {
    const document = await openText(lineWith('""'), norvikConversion);
    typeInto(document, 1, { soldAmount: '77', terms: 'SIA "Koks", Riga' });
    expect(await savedText(document)).toBe(lineWith('"SIA "Koks" , Riga"').replace('100.00', '77.00'));
  });

  it.each([',', ';'])('reads what a spreadsheet saved with “%s”', async (separator) => {
    const cells = ['7', '22.12.2026', FROM, TO, '100', '', 'EUR', 'USD', '"SIA ""Koks"""', '', '', 'SIA Osta'];
    const document = await openText(cells.join(separator), norvikConversion);
    expect([document.view(rowOf(document, 1)).text('terms'), rulesBroken(document)]).toEqual(['SIA "Koks"', ['saved-by-spreadsheet']]);
  });
});
