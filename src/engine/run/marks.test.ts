import { describe, expect, it } from 'vitest';
import { HORAK } from '../../testing/companies';
import { layoutWithId } from '../../testing/catalogue';
import { CONTEXT, findingsOf, openText, rulesBroken } from '../../testing/documents';
import { convert } from '../convert/convert';
import { runReport } from './report';
import { makeRun } from './run';

const AMOUNTS = ['1000,00', '30,00', '200,00'];

/** The second row is the one in question. */
function list(heading, cells, amounts = AMOUNTS) {
  const rows = cells.map((cell, index) => `Weber;DE89370400440532013000;N${index};${amounts[index]};EUR;${cell}`);
  return openText([`Name;IBAN;Reference;Amount;Currency;${heading}`, ...rows].join('\n'), undefined, {
    name: 'items.csv',
    storedAs: 'utf-8',
  });
}

async function runOf(table, ticksSecond = false) {
  const report = async (choices) => runReport(await makeRun([await table], { ...CONTEXT, company: HORAK, choices }));
  const plain = await report({});
  const { proof, items } = ticksSecond ? await report({ [plain.items[1].id]: true }) : plain;
  const findings = items.flatMap((item) => item.findings);
  return {
    paid: Number(proof.EUR.paid),
    outcome: items[1].outcome,
    rules: findings.map(({ rule }) => rule),
    said: findings.map(({ message }) => message).join(' '),
  };
}

const cases = (rows) => rows.flatMap(([heading, usual, odd]) => odd.split('|').map((word) => [heading, usual, word]));

describe('a row without a minus', () => {
  // prettier-ignore
  it.each(cases([
    ['Belegart', 'Rechnung', 'Rechnungskorrektur|GS|Lieferantengutschrift'], ['Typ dokumentu', 'Faktura', 'Nota kredytowa|Korekta in minus'],
    ['Type', 'Bill', 'Vendor Credit|CN'], ['Druh dokladu', 'Faktura přijatá', 'Dobropis'], ['Tip document', 'Factură', 'Notă de credit'],
    ['Вид документ', 'Фактура', 'Кредитно известие'], ['Тип документа', 'Рахунок', 'Кредит-нота'], ['Вид документа', 'Счёт', 'Кредитовая нота'],
    ['Status', 'offen', 'Rechnungskorrektur'], ['S/H', 'H', 'S'], ['Wn/Ma', 'Ma', 'Wn'], ['MD/D', 'D', 'MD'], ['Dr/Cr', 'Cr', 'Dr'],
    ['Belegart;S/H', 'Rechnung;H', 'Zahlung;S|Storno;S|XY;S'], ['Belegart;S/H', 'Rechnung;S', 'Storno;H'],
  ]))('is deducted where %s says not %s but %s', async (heading, usual, odd) => {
    const table = await list(heading, [usual, odd, usual]);
    expect(rulesBroken(table)).toEqual(['marked-not-to-pay']);
    expect(await runOf(table)).toMatchObject({ paid: 1170, rules: ['item-is-credit'] });
  });

  // prettier-ignore
  it.each(cases([
    ['Belegart', 'Eingangsrechnung', 'Zahlung|Storno|Stornorechnung|Storno Gutschrift|Rechnung, Gutschrift folgt|XY'], ['Typ dokumentu', 'FV', 'Korekta|Faktura korygująca|KOR|Zapłata'],
    ['Type', 'Invoice', 'Bill Payment|Refund'], ['Typ dokladu', 'Faktura', 'Opravný daňový doklad|Úhrada'], ['Tip', 'Factura', 'Factură storno|Plată'],
    ['Вид', 'Фактура', 'Плащане'], ['Тип', 'Рахунок', 'Коригування'], ['Вид документа', 'Счет на оплату', 'Корректировка|Платёжное поручение'],
    ['Notes', '', 'Credit note expected'], ['Belegart;S/H', 'Rechnung;H', 'Rechnung;S'],
  ]))('is held back where %s says not %s but %s, and a tick says what it adds', async (heading, usual, odd) => {
    const table = await list(heading, [usual, odd, usual]);
    expect(rulesBroken(table)).toEqual(['perhaps-credit']);
    expect(await runOf(table)).toMatchObject({ paid: 1200, said: expect.stringMatching(/^Held back, because .* may be a credit note/) });
    expect(await runOf(table, true)).toMatchObject({ paid: 1230, said: expect.stringMatching(/^Counted as owed, .* may be a credit note/) });
  });

  it('is deducted where its figure stands under Soll', async () => {
    const table = list('Soll;Haben', [';1000,00', '30,00;', ';200,00']);
    expect(await runOf(table)).toMatchObject({ paid: 1170, said: expect.stringContaining('“Soll”') });
  });

  it('is not deducted for a side whose meaning is unclear, or that its kind contradicts', async () => {
    expect(await runOf(list('S/H', ['H', 'S']))).toMatchObject({ paid: 1000, outcome: 'held' });
    expect(await runOf(list('S/H', ['S', 'H', 'S']))).toMatchObject({ paid: 1200, rules: Array(3).fill('perhaps-credit') });
    expect(await runOf(list('Belegart;S/H', ['Rechnung;H', 'Gutschrift;H', 'Zahlung;S']))).toMatchObject({ paid: 800, outcome: 'held' });
  });

  it('is paid with a warning where no word of the column is known', async () => {
    expect(await runOf(list('Belegart', ['XY', 'XY']))).toMatchObject({ paid: 1030, rules: ['perhaps-credit', 'perhaps-credit'] });
  });

  it('is deducted by a tick where it is a credit note that is blocked', async () => {
    const table = list('Zahlsperre;Belegart', [';Rechnung', 'X;Gutschrift']);
    expect([(await runOf(table)).paid, (await runOf(table, true)).paid]).toEqual([1000, 970]);
  });
});

it.each(['Korekta', 'Zapłata', 'XY'])('deducts %s with a minus, and says nothing', async (kind) => {
  expect(await runOf(list('Typ dokumentu', ['Faktura', kind], ['1000,00', '-30,00']))).toMatchObject({ paid: 970, rules: [] });
});

// prettier-ignore
it.each(cases([
  ['Zahlart', 'Überweisung', 'Lastschrift|SEPA-Lastschrift|Bankeinzug|bar|Kreditkarte'], ['Forma płatności', 'przelew', 'gotówka|karta|kompensata|polecenie zapłaty'],
  ['Payment method', 'Bank transfer', 'Direct Debit'], ['Method', '', 'Credit card|Standing order'], ['Forma úhrady', 'Příkazem', 'Hotově|Inkasem|Zápočtem'],
  ['Modalitate de plată', 'OP', 'Numerar'], ['Начин на плащане', 'По банков път', 'В брой'], ['Форма оплати', 'Безготівкова', 'Готівка'],
  ['Способ оплаты', 'Безналичный', 'Наличные'], ['Wie', 'Überweisung', 'bar'], ['Bemerkung', '', 'wird abgebucht'], ['Status', '', 'wstrzymana'],
]))('holds back a row where %s says not %s but %s', async (heading, usual, odd) => {
  const table = await list(heading, [usual, odd, usual]);
  expect(rulesBroken(table)).toEqual(['marked-not-to-pay']);
  expect(await runOf(table)).toMatchObject({ paid: 1200, said: `Held back, because “${heading}” says “${odd}”.` });
});

it('says why it holds back a row that is not ticked in its list', async () => {
  expect((await runOf(list('Pay?', ['x', '']))).said).toBe('Held back, because “Pay?” marks other rows and not this one.');
});

it('does not transfer a direct debit for a tick', async () => {
  expect((await runOf(list('Payment method', ['Bank transfer', 'Direct Debit']), true)).outcome).toBe('stopped');
});

it('warns of a method and of a doubtful kind in the bank’s file too', async () => {
  const table = await list('Belegart;Zahlart', ['Rechnung;Überweisung', 'Zahlung;Überweisung', 'Rechnung;bar']);
  const answers = { 'debtor.name': 'Kern AG', 'debtor.iban': 'AT212011184027351900' };
  const { document } = await convert(table, layoutWithId('iso.pain001.09'), { answers });
  expect(findingsOf(document).flatMap(({ message }) => /says “(.*?)”/.exec(message)?.[1] ?? [])).toEqual(['Zahlung', 'bar']);
});

// prettier-ignore
it.each(cases([
  ['Belegart', 'Rechnung', 'ER|Abschlagsrechnung|Anzahlungsrechnung|Miete|'], ['Typ dokumentu', 'Faktura VAT', 'Faktura zaliczkowa|Proforma|Korekta in plus|Rachunek'],
  ['Type', 'Invoice', 'Expenses|Payment request'], ['Type', 'Salary', 'Bonus|Payment'], ['Status', 'Invoice received', 'Payment pending'],
  ['Тип счета', 'Текущий счет', 'Карта'], ['Account type', 'Checking', 'Credit card'], ['Способ выплаты', 'На счёт', 'Карта'], ['Department', 'Kitchen', 'Bar'],
  ['Payment method', 'BACS', 'CHAPS'], ['Payment method', 'Direct Debit', 'Direct Debit'], ['Zahlart', 'Überweisung', 'SEPA|Vorkasse'],
  ['Forma płatności', 'przelew 14 dni', 'split payment'], ['Origin', 'DE', 'CN'], ['Mandatsreferenz;Zahlart', 'M1;Lastschrift', 'M2;Lastschrift'],
]))('does not warn where %s says %s and %s', async (heading, usual, odd) => {
  expect(rulesBroken(await list(heading, [usual, odd, usual]))).toEqual([]);
});

it('goes by the marks in a table that was made from the list', async () => {
  const table = await list('Belegart;Zahlart', ['Rechnung;Überweisung', 'GS;Überweisung', 'Rechnung;bar']);
  const { document } = await convert(table, layoutWithId('table.csv'), { afresh: true });
  expect(await runOf(document)).toMatchObject({ paid: 970, rules: ['item-is-credit', 'marked-not-to-pay'] });
});
