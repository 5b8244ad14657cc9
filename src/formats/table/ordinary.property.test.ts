// Payment lists as people keep them, with columns in any order and some that only look like a payment's.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reportOf } from '../../engine/export/inspection';
import { openText } from '../../testing/documents';
import { czechAccount, germanIban } from '../../testing/files';

// prettier-ignore
const OFFICES = [
  { mark: '.', total: 'Grand total', name: 'Vendor name|Pay to|ContactName', account: 'Bank acct|IBAN|Payee IBAN', amount: 'Balance due|Amount owed|Total incl. VAT', lower: 'Amount ex VAT', date: 'Pay by|Due', issued: 'Bill date', code: 'Vendor ID|Nominal code' },
  { mark: ',', total: 'Součet', name: 'Název firmy|Partner', account: 'Účet dodavatele|Bankovní spojení', amount: 'Zbývá uhradit|Celkem s DPH', lower: 'Základ daně', date: 'Splatno', issued: 'Vystaveno', code: 'Číslo dokladu|Zakázka', isCzech: true },
  { mark: ',', total: 'Gesamtsumme', name: 'Lieferantenname|Zahlungsempfänger', account: 'Empfänger-IBAN|Bankkonto', amount: 'Überweisungsbetrag|Brutto', lower: 'Betrag ohne MwSt', date: 'Fälligkeitstag', issued: 'Belegdatum', code: 'Sachkonto|Belegnr' },
  { mark: ',', total: 'Łącznie', name: 'Nazwa kontrahenta|Dostawca', account: 'Konto bankowe|Rachunek odbiorcy', amount: 'Pozostało do zapłaty|Wartość brutto', lower: 'Kwota bez VAT', date: 'Termin zapłaty', issued: 'Data wystawienia', code: 'Lp|Symbol' },
  { mark: ',', total: 'Celkom', name: 'Obchodné meno|Príjemca', account: 'IBAN príjemcu|Číslo účtu', amount: 'Suma na úhradu|Čiastka', lower: 'Základ DPH', date: 'Dátum splatnosti', issued: 'Dátum vystavenia', code: 'Zákazka' },
  { mark: ',', total: 'Yhteensä', name: 'Saaja', account: 'Tilinumero', amount: 'Määrä', date: 'Eräpäivä', code: 'Nro' },
];
const PAYEES = ['Alder & Finch Ltd', 'Zuzana Málková', 'Bäckerei Groß', 'Total Transport', 'Łąka, Sp. j.'];
const COLUMNS = ['name', 'account', 'amount', 'lower', 'date', 'issued', 'code'];

const list = fc.record({
  office: fc.constantFrom(...OFFICES),
  order: fc.shuffledSubarray(COLUMNS, { minLength: COLUMNS.length }),
  left: fc.subarray(COLUMNS.slice(3)),
  wording: fc.nat(5),
  payments: fc.array(fc.record({ name: fc.constantFrom(...PAYEES), cents: fc.integer({ min: 1001, max: 2_000_000 }) }), {
    minLength: 2,
    maxLength: 8,
  }),
  separator: fc.constantFrom(';', '\t', ','),
  hasTitle: fc.boolean(),
  hasTotal: fc.boolean(),
});

const decimal = (cents) => `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, '0')}`;
const accountIn = ({ isCzech }, row) => (isCzech ? `${czechAccount(row + 1)}/0100` : germanIban(row));

function textOf({ office, order, left, wording, payments, separator, hasTitle, hasTotal }) {
  const keys = order.filter((key) => office[key] && !left.includes(key));
  const money = (cents) => decimal(cents).replace('.', office.mark);
  const cellsOf = ({ name, cents }, row) => {
    const [amount, lower] = [money(cents), money(Math.round(cents / 1.21))];
    return { name, account: accountIn(office, row), amount, lower, date: '18.01.2027', issued: '14.12.2026', code: String(4100 + row) };
  };
  const total = { name: office.total, amount: money(payments.reduce((sum, { cents }) => sum + cents, 0)) };
  const headings = Object.fromEntries(keys.map((key) => [key, office[key].split('|').at(wording % office[key].split('|').length)]));
  const rows = [...(hasTitle ? [{ [keys[0]]: 'Ledger 12/2026' }] : []), headings, ...payments.map(cellsOf), ...(hasTotal ? [total] : [])];
  const quoted = (cell = '') => (cell.includes(separator) ? `"${cell}"` : cell);
  return rows.map((row) => `${keys.map((key) => quoted(row[key])).join(separator)}\r\n`).join('');
}

it('an ordinary list opens as a table with its payees, accounts and amounts', () =>
  fc.assert(
    fc.asyncProperty(list, async (given) => {
      const { format, rows } = reportOf(await openText(textOf(given), undefined, { name: 'list.csv', storedAs: 'utf-8' }));
      expect([format, rows.map(({ creditor, amount }) => [creditor?.name, creditor?.account?.split('/')[0], amount])]).toEqual([
        'table.csv',
        given.payments.map(({ name, cents }, row) => [name, accountIn(given.office, row).split('/')[0], decimal(cents)]),
      ]);
    }),
    { seed: 22, numRuns: 120 },
  ));
