import * as XLSX from 'xlsx';
import { describe, expect, it } from 'vitest';
import { openDocument } from '../../engine/open/open';
import { columnOf } from '../../testing/batches';
import { layoutWithId } from '../../testing/catalogue';
import { CONTEXT, findingsOf, openText, rulesBroken } from '../../testing/documents';

const [DE, FR, OWN] = ['DE89370400440532013000', 'FR1420041010050500013M02606', 'AT212011184027351900'];
const open = (...lines) => openText(`${lines.join('\r\n')}\r\n`, layoutWithId('table.csv'), { storedAs: 'utf-8' });
const matched = ({ layout }) =>
  Object.fromEntries(layout.table.reading.columns.flatMap(({ role, heading }) => (role ? [[role, heading]] : [])));

describe('the amount to pay', () => {
  it.each([
    ['Invoice total;Paid;Outstanding', '120,00;20,00;100,00', 'Outstanding'],
    ['InvoiceAmountDue;Total', '100,00;120,00', 'InvoiceAmountDue'],
    ['Amount;Open balance', '120,00;100,00', 'Open balance'],
    ['Amount;Balance', '120,00;5120,00', 'Amount'],
    ['Celkem;Zbývá uhradit', '120,00;100,00', 'Zbývá uhradit'],
    ['Suma celkom;Uhradené;Zostáva', '120,00;20,00;100,00', 'Zostáva'],
    ['Rechnungsbetrag;Skonto;OP-Betrag offen', '120,00;2,00;100,00', 'OP-Betrag offen'],
    ['Wartość brutto;Zapłacono;Pozostało', '120,00;20,00;100,00', 'Pozostało'],
    ['Valoare;Achitat;Rest', '120,00;20,00;100,00', 'Rest'],
    ['Сума;Платено;Остатък', '120,00;20,00;100,00', 'Остатък'],
    ['Net;VAT;Gross', '100,00;20,00;120,00', 'Gross'],
    ['Netto;Brutto', '100,00;119,00', 'Brutto'],
    ['Amount;Tax;Total', '100,00;20,00;120,00', 'Total'],
    ['Částka bez DPH;DPH;Částka s DPH', '100,00;21,00;121,00', 'Částka s DPH'],
    ['Nettobetrag;Betrag', '100,00;119,00', 'Betrag'],
    ['Kwota netto;Kwota VAT;Kwota brutto', '100,00;23,00;123,00', 'Kwota brutto'],
    ['Salary;Tax;NI;Net', '2500,00;400,00;149,75;1950,25', 'Net'],
    ['Gross;Deductions;Net', '2500,00;549,75;1950,25', 'Net'],
    ['Gross pay;Net pay', '2400,00;2000,00', 'Net pay'],
    ['Hrubá mzda;Daň;Čistá mzda', '40000;6000;29000', 'Čistá mzda'],
    ['Personalnummer;Brutto;Lohnsteuer;Netto', '17;3000,00;400,00;2000,00', 'Netto'],
    ['Wynagrodzenie brutto;Wynagrodzenie netto', '6000,00;4400,00', 'Wynagrodzenie netto'],
    ['Начислено;Удержано;К выплате', '100,00;13,00;87,00', 'К выплате'],
  ])('among %s (%s) is %s', async (headings, figures, wanted) => {
    expect(matched(await open(`Name;IBAN;${headings}`, `Weber;${DE};${figures}`)).amount).toBe(wanted);
  });

  it('names its rival, with both totals', async () => {
    const document = await open('Employee;IBAN;Salary;Net', `Ann;${DE};2500,00;1950,25`, `Bob;${FR};1200,00;999,90`);
    expect(findingsOf(document)).toMatchObject([{ message: expect.stringMatching(/“Net” \(2,950\.15\).*“Salary” \(3,700\.00\)/) }]);
  });

  it('has no rival that says the same', async () => {
    expect(rulesBroken(await open('Name;IBAN;Total;To pay', `Weber;${DE};5,00;5,00`))).toEqual([]);
  });

  it('is in doubt where only a gross pay is given', async () => {
    expect(rulesBroken(await open('Employee;IBAN;Gross pay', `Ann;${DE};5,00`))).toEqual(['column-guessed']);
  });
});

it('a hidden column gives way to one in sight, and is read only with a warning', async () => {
  const sheet = XLSX.utils.aoa_to_sheet([
    ['Name', 'IBAN', 'To pay', 'Amount'],
    ['Weber', DE, 5, 7],
  ]);
  sheet['!cols'] = [{}, { hidden: true }, { hidden: true }];
  const bytes = new Uint8Array(XLSX.write({ SheetNames: ['List'], Sheets: { List: sheet } }, { type: 'array', bookType: 'xlsx' }));
  const document = await openDocument([{ name: 'list.xlsx', bytes }], CONTEXT);
  expect([matched(document).amount, rulesBroken(document)]).toEqual(['Amount', ['column-hidden', 'column-contested']]);
});

describe('the date', () => {
  it.each([
    ['Invoice date;Due date', 'Due date'],
    ['Datum;Splatno', 'Splatno'],
    ['Belegdatum;Nettofälligkeit', 'Nettofälligkeit'],
    ['Data wystawienia;Termin zapłaty', 'Termin zapłaty'],
    ['Dátum vystavenia;Dátum splatnosti', 'Dátum splatnosti'],
    ['Date;Planned payment', 'Planned payment'],
    ['Rechnungsdatum;Geburtsdatum', undefined],
  ])('among %s is %s', async (headings, wanted) => {
    expect(matched(await open(`Name;IBAN;Amount;${headings}`, `Weber;${DE};5,00;01.12.2026;15.01.2027`)).date).toBe(wanted);
  });

  it('is offered with the day first where the column does not tell', async () => {
    const document = await open('Name;IBAN;Amount;Date', `Weber;${DE};5,00;05/01/2027`);
    expect(document.findings.all).toMatchObject([{ severity: 'error', fix: { safe: false, value: '2027-01-05' } }]);
  });
});

describe('accounts', () => {
  it.each(['Auftraggeberkonto;IBAN', 'Rachunek zleceniodawcy;Rachunek odbiorcy', 'Pay from account;Bank details', 'Bank account;IBAN'])(
    'tell the payer from the payee under %s',
    async (headings) => {
      const document = await open(`Name;Amount;${headings}`, `Weber;5,00;${OWN};${DE}`, `Morel;6,00;${OWN};${FR}`);
      expect([columnOf(document, 'debtor.account'), columnOf(document, 'creditor.account')]).toEqual([
        [OWN, OWN],
        [DE, FR],
      ]);
    },
  );

  it('are not a ledger’s, nor is a supplier’s number its name', async () => {
    const document = await open('Kreditor;Konto;Bezeichnung;Zahlungsweg;Betrag', `70001;4930;Weber Druck;${DE};5,00`);
    expect(matched(document)).toMatchObject({ 'creditor.name': 'Bezeichnung', 'creditor.account': 'Zahlungsweg' });
  });

  it('are contested where two columns differ, and not where one repeats the other', async () => {
    const lines = (one, other) => [
      'Name;Amount;IBAN;Account number',
      `Weber;5,00;${DE};${one}`,
      `Morel;6,00;DE02120300000000202051;${other}`,
    ];
    expect(rulesBroken(await open(...lines('532013000', '0000202051')))).toEqual([]);
    expect(rulesBroken(await open(...lines('532013000', '77701234')))).toEqual(['column-contested']);
  });

  it('are British where a sort code stands beside eight digits, under headings that say nothing', async () => {
    const document = await open('A,B,C,D,E', '089999,66374958,S ONEILL,2597.34,SALARY', '107999,88837491,C FEATHER,3245.34,SALARY');
    expect(document.layout.table.reading.columns.map(({ role }) => role)).toEqual([
      'creditor.bank',
      'creditor.account',
      'creditor.name',
      'amount',
      'message',
    ]);
    expect(document.layout.country).toBe('GB');
  });

  it('are checked in their Polish form', async () => {
    const document = await open(
      'Odbiorca;Nr rachunku;Kwota',
      'Żak;61 1090 1014 0000 0712 1981 2874;5,00',
      'Kowal;61 1090 1014 0000 0712 1981 2875;6,00',
    );
    expect(findingsOf(document)).toMatchObject([{ row: 2, rule: 'polish-account' }]);
  });

  it('lose the letters of a clearing system', async () => {
    const document = await open('Name;Account;Clearing code;Amount', 'Acme;123456789;//FW021000021;5,00', 'Tools;12345678;062-000;6,00');
    expect(columnOf(document, 'creditor.bank')).toEqual(['021000021', '062000']);
  });
});

describe('a column of terms', () => {
  const withColumn = (heading, ...cells) =>
    open(`Name;IBAN;Amount;${heading}`, ...cells.map((cell, row) => `Weber;${DE};${row + 1},00;${cell}`));

  it('is told by its words', async () => {
    expect(columnOf(await withColumn('Method', 'CHAPS', 'Bacs'), 'priority')).toEqual(['urgent', 'normal']);
    expect(columnOf(await withColumn('Type', 'Direct Debit'), 'type')).toEqual(['debit']);
  });

  it('is not one of yes and no, of documents or of fees', async () => {
    for (const column of [
      ['Approved', 'yes', 'no'],
      ['Type', 'Invoice', 'Credit'],
      ['Charges', '1,50'],
    ])
      expect(Object.keys(matched(await withColumn(...column)))).toEqual(['creditor.name', 'creditor.account', 'amount']);
  });

  it('is not needed where mandates or the headings say that the list collects', async () => {
    expect(columnOf(await withColumn('Mandate ref', 'M-1'), 'type')).toEqual(['debit']);
    expect(columnOf(await withColumn('Collection date', '15.01.2027'), 'type')).toEqual(['debit']);
  });
});
