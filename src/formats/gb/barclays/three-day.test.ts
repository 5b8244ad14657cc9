import { describe, expect, it } from 'vitest';
import { exampleText, openText, rowOf, rulesBroken, savedText, typeInto } from '../../../testing/documents';
import { barclaysBacs18 } from './bacs18';
import { barclaysThreeDayCsv } from './three-day-csv';
import { barclaysThreeDaySif } from './three-day-sif';

describe('Three Day files', () => {
  it.each([
    ['1050', '7700'],
    ['10.50', '77.00'],
  ])('read %s as 10.50, and write an edit as %s', async (value, edited) => {
    const document = await openText(`089999,R ADEYEMI,66374958,${value},,\r\n`, barclaysThreeDaySif);
    expect(document.view(rowOf(document, 1)).role('amount')).toBe('10.50');
    typeInto(document, 1, { amount: '77' });
    expect(await savedText(document)).toBe(`089999,R ADEYEMI,66374958,${edited},,\r\n`);
  });

  it('debit the named account in a collection, whose line may end in a slash', async () => {
    const document = await openText('"089999","R ADEYEMI","66374958","1050","CLUB 12","17"/\r\n');
    expect(document.layout).toBe(barclaysThreeDayCsv);
    expect(document.view(rowOf(document, 1)).role('debtor.account')).toBe('66374958');
    expect(rulesBroken(document)).toEqual([]);
  });

  it.each([
    ['required', '"089999","R ADEYEMI","66374958","1050","","17"'],
    ['barclays-unquoted', '"089999","R ADEYEMI","66374958",1050,"",""'],
    ['barclays-collection-length', '"089999","R ADEYEMI         ","66374958","      1050","CLUB 12           ","17"'],
  ])('find %s in %s', async (rule, line) => {
    expect(rulesBroken(await openText(`${line}\r\n`, barclaysThreeDayCsv))).toEqual([rule]);
  });

  it('keep the labels and the contra of a Bacs file without counting them', async () => {
    const contra = '2029596374847201720295963748472    00000215217WAGES RUN         CONTRA            HARROWGATE LOOMS  ';
    const text = `${'VOL1000001'.padEnd(80)}\r\n${await exampleText(barclaysBacs18)}${contra}\r\n`;
    const document = await openText(text);
    expect(document.rows).toHaveLength(2);
    expect(rulesBroken(document)).toEqual([]);
    expect(await savedText(document)).toBe(text);
  });

  it('refuse a Bacs label of more than 80 characters', async () => {
    const document = await openText(`${'VOL1000001'.padEnd(100)}\r\n${await exampleText(barclaysBacs18)}`);
    expect(rulesBroken(document)).toEqual(['bacs-label-length']);
  });
});
