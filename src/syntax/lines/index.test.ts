import { describe, expect, it } from 'vitest';
import { fixAll, isFixable } from '../../engine/edit/fixes';
import { csobAbo } from '../../formats/cz/csob/abo';
import { exampleText, openText, rulesBroken, savedText, typeInto } from '../../testing/documents';

describe('a file of nested lines', () => {
  it.each<[string, (text: string) => string]>([
    ['missing-closing-line', (text) => text.replace('3 +\r\n', '')],
    ['missing-closing-line', (text) => text.replace('5 +\r\n', '')],
    ['unknown-line', (text) => text.replace('3 +', 'subtotal\r\n3 +')],
    ['text-above-header', (text) => `Payments for December\r\n${text}`],
  ])('keeps every row under %s, and mends it', async (rule, spoil) => {
    const clean = await exampleText(csobAbo);
    const document = await openText(spoil(clean), csobAbo);
    expect([document.rows.length, rulesBroken(document)]).toEqual([2, [rule]]);
    fixAll(document, isFixable);
    expect(await savedText(document)).toBe(clean);
  });

  it('keeps each line’s own ending through an edit', async () => {
    const text = (await exampleText(csobAbo)).replace('\r\n', '\n').trimEnd();
    const document = await openText(text, csobAbo);
    typeInto(document, 1, { variableSymbol: '7' });
    expect(await savedText(document)).toBe(text.replace('20260417', '7'));
  });
});
