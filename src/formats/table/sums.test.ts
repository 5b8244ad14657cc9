import { describe, expect, it } from 'vitest';
import { reportOf } from '../../engine/export/inspection';
import { openDocument } from '../../engine/open/open';
import { CONTEXT, openText, reopened, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { formatted, workbookOf } from '../../testing/workbooks';

const [DE, FR, NL] = ['DE89370400440532013000', 'FR1420041010050500013M02606', 'NL91ABNA0417164300'];
const HEADINGS = 'Name;IBAN;Amount;Currency;Message';
const [WEBER, MOREL, REIGER] = [`Weber;${DE};10,00;EUR;Rent`, `Morel;${FR};20,00;EUR;Paper`, `Reiger;${NL};45,00;EUR;Paint`];

const open = (lines) => openText(`${lines.join('\n')}\n`, undefined, { name: 'list.csv' });
const openRows = (rows, hiddenRows?) =>
  openDocument([workbookOf({ List: { rows: [['Name', 'IBAN', 'Amount'], ...rows], hiddenRows } })], CONTEXT);
const amountsOf = (document) => reportOf(document).rows.map(({ amount }) => Number(amount));

describe('a total', () => {
  it.each([
    'Summe;;75,00;;',
    'Razem do zapłaty;;75,00;EUR;',
    '合計;;75,00;;',
    'Iš viso;;75,00;;3 mokėjimai',
    'Total:;€;75,00;;',
    'Total:;3;75,00;€;',
    ';Samlet;75,00;;',
    'Alles zusammen;;75,00 €;;Januar',
    ';;75,00;EUR;Kopsumma',
  ])('is told in %s', async (line) => {
    const document = await open([HEADINGS, WEBER, MOREL, REIGER, line]);
    expect([amountsOf(document), rulesBroken(document)]).toEqual([[10, 20, 45], ['skipped-total']]);
  });

  it.each([
    ['below their groups', [WEBER, MOREL, 'Osasumma;;30,00;;', REIGER, 'Osasumma;;45,00;;', 'Kaikki;;75,00;;']],
    ['named after a single payee', [WEBER, 'Weber Delsum;;10,00;;', MOREL, 'Morel Delsum;;20,00;;', REIGER, 'Reiger Delsum;;45,00;;']],
    ['named after an account', [WEBER, `;${DE} Total;10,00;;`, MOREL, `;${FR} Total;20,00;;`, REIGER]],
    ['above their groups', ['North;;30,00;;', WEBER, MOREL, 'South:;;45,00;;', REIGER, 'Kaikki;;75,00;;']],
    ['under titles', ['North;;;;', WEBER, MOREL, 'Delsum;;30,00;;', 'South;;;;', REIGER, 'Delsum;;45,00;;']],
    ['by currency', [WEBER, MOREL.replace('EUR', 'USD'), REIGER, 'Yhteensä;;55,00;EUR;', 'Yhteensä;;20,00;USD;']],
  ])('is told among subtotals %s', async (_how, lines) => {
    const document = await open([HEADINGS, ...lines]);
    expect(amountsOf(document)).toEqual([10, 20, 45]);
    expect(rulesBroken(document).filter((rule) => rule !== 'skipped-total' && rule !== 'skipped-note')).toEqual([]);
  });

  it('is told in a list without accounts', async () => {
    expect(amountsOf(await open(['Name;Staff number;Amount', 'Weber;1;10,00', 'Morel;2;20,00', 'Kaikki;;30,00']))).toEqual([10, 20]);
  });

  it('that does not add up says by how much', async () => {
    expect(rulesBroken(await open([HEADINGS, WEBER, MOREL, 'Zwischensumme;;31,00;;']))).toEqual(['skipped-wrong-total']);
  });

  it('stays in its file through an edit', async () => {
    const document = await open([HEADINGS, WEBER, MOREL, 'Kaikki;;30,00;;']);
    typeInto(document, 1, { column5: 'Lease' });
    expect(await savedText(document)).toContain('Kaikki;;30,00;;');
    expect(amountsOf(await reopened(document))).toEqual([10, 20]);
  });

  it.each([50, 70])('of %d may leave out the hidden rows or take them in', async (sum) => {
    const document = await openRows(
      [
        ['Weber', DE, 10],
        ['Morel', FR, 20],
        ['Reiger', NL, 40],
        ['Kaikki', null, sum],
      ],
      [3],
    );
    expect(rulesBroken(document)).toEqual(['hidden-rows-held', 'skipped-total']);
  });

  it('is told by its formula where it is out of date', async () => {
    const document = await openRows([
      ['Weber', DE, 10],
      ['Morel', FR, 20],
      ['Kaikki', null, formatted(25, '0.00', 'SUM($C$2:C3)')],
    ]);
    expect(rulesBroken(document)).toEqual(['skipped-wrong-total']);
  });
});

describe('a payment', () => {
  it.each([
    [`Reiger;${NL};30,00;EUR;Paint`, []],
    [`Summe;${NL};30,00;;`, []],
    ['Reiger;;20,00;EUR;Paint', []],
    ['Reiger;;30,00;EUR;Paint', ['perhaps-sum']],
    ['Summa Bau GmbH;;31,00;;', []],
  ])('stays one as %s', async (line, rules) => {
    const document = await open([HEADINGS, WEBER, MOREL, line]);
    expect([document.rows.length, rulesBroken(document)]).toEqual([3, rules]);
  });

  it('stays one where its formula adds up its own row or another sheet', async () => {
    const document = await openRows([
      ['Weber', DE, 10],
      ['Morel', null, formatted(7, '0', 'SUM(D3:F3)')],
      ['Reiger', null, formatted(8, '0', 'SUM(Hours!C2:C9)')],
    ]);
    expect(amountsOf(document)).toEqual([10, 7, 8]);
  });

  it('stays one in a list without accounts', async () => {
    const document = await open(['Name;Staff number;Amount', 'Weber;1;10,00', 'Morel;2;20,00', 'Reiger;3;30,00', 'Zirbe;4;5,00']);
    expect([amountsOf(document), rulesBroken(document)]).toEqual([[10, 20, 30, 5], []]);
  });
});
