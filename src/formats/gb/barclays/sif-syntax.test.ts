import { describe, expect, it } from 'vitest';
import type { BankDocument } from '../../../engine/document/document';
import { fixAll, isFixable } from '../../../engine/edit/fixes';
import { exampleText, openText, rulesBroken, savedText } from '../../../testing/documents';
import { barclaysSif } from './sif';

const amountsIn = (document: BankDocument) => document.rows.map((row) => row.values.amount);
const AMOUNTS = ['8420.50', '2150.00', '960.35'];

describe('the records of a SIF batch', () => {
  it.each([
    ['a line too few', (text: string) => text.replace('\r\n\r\nDYES', '\r\nDYES')],
    ['a line too many', (text: string) => text.replace('DYES 88', '\r\nDYES 88')],
    ['its last blank lines trimmed', (text: string) => text.trimEnd()],
  ])('marks only the record with %s, and mends it', async (_, spoil) => {
    const text = await exampleText(barclaysSif);
    const document = await openText(spoil(text), barclaysSif);
    expect(amountsIn(document)).toEqual(AMOUNTS);
    expect(rulesBroken(document)).toEqual(['barclays-record-lines']);
    fixAll(document, isFixable);
    expect(await savedText(document)).toBe(text);
  });

  it('keeps count through a record with no reference and no date', async () => {
    const document = await openText((await exampleText(barclaysSif)).replace(/DYES 88\r\n\d+/, '\r\n'), barclaysSif);
    expect(amountsIn(document)).toEqual(AMOUNTS);
    expect(rulesBroken(document)).toEqual(['required', 'required']);
  });

  it('steps over a title above the first record and blank lines after the last', async () => {
    const document = await openText(`December\r\n${await exampleText(barclaysSif)}\r\n\r\n`, barclaysSif);
    expect(amountsIn(document)).toEqual(AMOUNTS);
    expect(rulesBroken(document)).toEqual(['unknown-line']);
  });
});
