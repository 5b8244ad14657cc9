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

// prettier-ignore
it.each(cases([
  ['Zahlsperre', '', 'R|B|*|2|Rechnungsprüfung|aktiv'], ['Payment block', 'Free for payment', 'R'], ['Hold reason', '-', 'Price|not delivered|Payment query|Pending'], ['Blokada', 'nie', 'K|aktywna'],
  ['Status', 'offen', 'Sperre|in Klärung|Reklamation'], ['Status', '', 'blokada|sporna|blokace'],
]))('holds back a row that is blocked, where %s says not %s but %s', async (heading, usual, odd) => {
  expect(await runOf(list(heading, [usual, odd, usual]))).toMatchObject({ paid: 1200, rules: ['marked-not-to-pay'] });
});

it.each(
  cases([
    ['Status', '', 'Chef fragen|W3|nicht geprüft'],
    ['Stav', 'k úhradě', 'čeká na dodací list'],
  ]),
)('warns of a row where %s says not %s but %s', async (heading, usual, odd) => {
  expect(await runOf(list(heading, [usual, odd, usual]))).toMatchObject({ paid: 1230, rules: ['unknown-status'] });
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
  ['Forma płatności', 'przelew 14 dni', 'split payment'], ['Origin', 'DE', 'CN'],
  ['Zahlsperre', '', 'nein|0|-|keine|aufgehoben'], ['Block', '', 'B'], ['Mahnsperre', '', 'R'], ['Hold', 'n/a', '0,00|not blocked'], ['Status', 'Staff', 'Contractor'],
  ['Status', '', 'überfällig|Approved|niezapłacona|not paid'], ['State', '', 'NSW'], ['Mandatsreferenz;Zahlart', 'M1;Lastschrift', 'M2;Lastschrift'],
]))('does not warn where %s says %s and %s', async (heading, usual, odd) => {
  expect(rulesBroken(await list(heading, [usual, odd, usual]))).toEqual([]);
});

it('goes by the marks in a table that was made from the list', async () => {
  const table = await list('Belegart;Zahlart', ['Rechnung;Überweisung', 'GS;Überweisung', 'Rechnung;bar']);
  const { document } = await convert(table, layoutWithId('table.csv'), { afresh: true });
  expect(await runOf(document)).toMatchObject({ paid: 970, rules: ['item-is-credit', 'marked-not-to-pay'] });
});

describe('a method that is not known', () => {
  // prettier-ignore
  it.each(cases([
    ['Zahlart', 'Überweisung', 'Klarna|Einzieher'], ['Payment method', 'Bank transfer', 'Stripe|GoCardless'],
    ['Forma úhrady', 'Příkazem', 'Složenkou'],
  ]))('holds its row back where %s says not %s but %s, and warns once it is ticked', async (heading, usual, odd) => {
    const table = await list(heading, [usual, odd, usual]);
    expect(rulesBroken(table)).toEqual(['unknown-method']);
    expect(await runOf(table)).toMatchObject({ paid: 1200, said: expect.stringMatching(`^Held back, because .*${odd}`) });
    expect(await runOf(table, true)).toMatchObject({ paid: 1230, rules: ['unknown-method'] });
  });

  it('is paid with a warning where no transfer is named, or the heading is not clear', async () => {
    expect(await runOf(list('Zahlart', ['', 'XY', '']))).toMatchObject({ paid: 1230, rules: ['unknown-method'] });
    expect(await runOf(list('Wie', ['Überweisung', 'Klarna', 'Überweisung']))).toMatchObject({ paid: 1230, rules: ['unknown-method'] });
  });

  it('stops the run where the column is read as the type of payment', async () => {
    expect((await runOf(list('Payment method', ['BACS', 'Stripe', 'BACS']))).outcome).toBe('stopped');
  });

  it.each(['SWIFT', 'Auslandsüberweisung', 'Online banking', 'Faster Payments', '-'])('is not %s', async (method) => {
    expect(rulesBroken(await list('Zahlart', ['Überweisung', method, 'Überweisung']))).toEqual([]);
  });
});

describe('a document’s number', () => {
  function numbered(heading, numbers, { name = 'Weber', amounts = AMOUNTS } = {}) {
    const rows = numbers.map((number, index) => `${name};DE89370400440532013000;${amounts[index]};EUR;${number}`);
    return openText([`Name;IBAN;Amount;Currency;${heading}`, ...rows].join('\n'), undefined, { name: 'items.csv', storedAs: 'utf-8' });
  }

  // prettier-ignore
  it.each(cases([
    ['Rechnungsnummer', 'RE-', 'GS-2026-014|GS0815|Gutschrift 12|2026-GS-3|Storno 17'], ['Belegnr.', 'RE-', 'GS-14'], ['Invoice no', 'INV-', 'CN-0042|Credit note 7'],
    ['Reference', 'INV-', 'CN0042|CRN 5'], ['Nr faktury', 'FV/', 'KOR/3/2026|FK 12/2026|FK12|3/KOR/2026|FV/KOR/3|Faktura korygująca 3/26'],
    ['Číslo dokladu', 'FP', 'dobropis|Dobropis 7|DOB2026001'], ['Verwendungszweck', 'Rechnung ', 'Gutschrift 12|GS-12'],
  ]))('holds a row back where %s is not %s… but %s', async (heading, usual, odd) => {
    const table = await numbered(heading, [`${usual}1`, odd, `${usual}3`]);
    const { paid, said } = await runOf(table);
    expect(paid).toBeLessThanOrEqual(1200);
    expect(said).toContain(`“${odd}”`);
  });

  // prettier-ignore
  it.each(['GSM-2026-1', 'CNC-4411', 'KORN-12', 'FKT/12/2026', 'INV-CN-12', 'GS7X92KQ', 'RE-12-GS', 'RE 12 abzgl. Gutschrift 3', 'Korekta in plus 3', 'KFZ-12'])(
    'says nothing of %s', async (number) => {
      expect(await runOf(numbered('Reference', ['RE-1', number, 'RE-3']))).toMatchObject({ paid: 1230, rules: [] });
    });

  it('says nothing of a list’s or a payee’s own series, of what is called an invoice, or of a minus', async () => {
    const tables = [
      numbered('Nr faktury', ['FK/1/26', 'FK/2/26', 'FK/3/26']),
      numbered('Reference', ['GS-1', 'GS-2'], { name: 'Gruber Stahl GmbH' }),
      numbered('Reference;Belegart', ['RE-1;Rechnung', 'GS-2;Rechnung']),
      numbered('Reference', ['RE-1', 'GS-2'], { amounts: ['1000,00', '-30,00'] }),
    ];
    const runs = await Promise.all(tables.map((table) => runOf(table)));
    expect(runs).toMatchObject([1230, 1030, 1030, 970].map((paid) => ({ paid, rules: [] })));
    expect(await runOf(numbered('Reference', ['RE-1', 'GS-2'], { name: 'Gruber Stahl GmbH' }))).toMatchObject({ paid: 1000 });
  });
});

describe('a method or a kind that has no column of its own', () => {
  // prettier-ignore
  it.each(cases([
    ['Lastschrift', 'nein', 'ja|x'], ['Direct debit', '', 'Yes'], ['Kreditkarte', '', 'x'], ['Gutschrift', '', 'x'],
    ['Zahlungsbedingung', '30 Tage netto', 'Kreditkarte'], ['Message', 'Material', 'Telefon, wird abgebucht|Rent, paid by direct debit|Gutschrift zu Rechnung 1'],
  ]))('holds a row back where %s says not %s but %s', async (heading, usual, odd) => {
    expect(await runOf(list(heading, [usual, odd, usual]))).toMatchObject({ paid: 1200, outcome: 'held' });
  });

  it.each(
    cases([
      ['Zahlungsbedingung', '30 Tage', 'netto Kasse'],
      ['Message', 'Material', 'Kreditkarte|Lastschrift geplatzt'],
    ]),
  )('pays a row where %s says not %s but %s', async (heading, usual, odd) => {
    expect(await runOf(list(heading, [usual, odd, usual]))).toMatchObject({ paid: 1230, rules: [] });
  });
});
