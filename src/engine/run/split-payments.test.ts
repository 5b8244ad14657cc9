import { describe, expect, it } from 'vitest';
import { BUILT_IN } from '../../formats';
import { errorsOf, fieldOf } from '../../testing/batches';
import { layoutWithId } from '../../testing/catalogue';
import { exportedAs, openTable } from '../../testing/conversions';
import { CONTEXT, findingsOf, openExample } from '../../testing/documents';
import { readCompany } from '../company/file';
import { runReport } from './report';
import { makeRun } from './run';

const ACCOUNT = 'PL22114020040000310278415526';
const PAYER = { 'debtor.account': ACCOUNT, 'debtor.name': 'Firma' };
// prettier-ignore
const STEEL = { Kontrahent: 'Stal', NIP: '526-025-02-74', 'Nr rachunku': '27114020040000300201355387', 'Termin płatności': '20.12.2026', Waluta: 'PLN' };
const invoice = (number, gross, vat, more) => ({ ...STEEL, 'Nr faktury': number, 'Kwota brutto': gross, 'Kwota VAT': vat, ...more });
const pair = (heading, yes, no) => [
  invoice('FV 1/26', '24 600,00', '4 600,00', { [heading]: yes }),
  invoice('FV 2/26', '123,00', '23,00', { [heading]: no }),
];
const ROWS = pair('MPP', 'TAK', 'NIE');
const ofSplits = (findings) => findings.filter(({ rule }) => rule.startsWith('split-payment')).map(({ rule, row }) => [rule, row]);
const LOST = [['split-payment-lost', 1]];

describe('a conversion', () => {
  const exported = async (rows, id, answers) =>
    (await exportedAs(await openTable(...rows), id, { ...PAYER, date: '2027-01-15', ...answers })).document;

  it.each([
    ['MPP', 'TAK', 'NIE'],
    ['Split payment', 'x', ''],
    ['Podzielona płatność', '1', '0'],
  ])('splits just the rows that are ticked under %s', async (...column) => {
    const document = await exported(pair(...column), 'pl.elixir');
    expect([fieldOf(document, 'classification'), fieldOf(document, 'vat')]).toEqual([
      ['53', '51'],
      ['4600.00', ''],
    ]);
    expect([errorsOf(document), ofSplits(findingsOf(document))]).toEqual([[], []]);
  });

  it('demands the VAT of a ticked row', async () => {
    const document = await exported([invoice('FV 1', '123,00', '', { MPP: 'TAK' })], 'pl.elixir');
    expect(findingsOf(document)).toContainEqual(expect.objectContaining({ rule: 'required', field: 'vat' }));
  });

  it.each([
    ['MPP', 'TAK', 'NIE'],
    ['Wymagany MPP?', 'obowiązkowy', 'nie dotyczy'],
    ['Forma płatności', 'Przelew MPP', 'Przelew bez MPP'],
    ['Uwagi', 'mechanizm podzielonej płatności', ''],
  ])('warns of a row that is marked under %s, where the format has no split payments', async (...column) => {
    expect(ofSplits(findingsOf(await exported(pair(...column), 'iso.pain001.09')))).toEqual(LOST);
  });

  it('warns where the user calls all payments ordinary', async () => {
    expect(ofSplits(findingsOf(await exported(ROWS, 'pl.elixir', { classification: '51' })))).toEqual(LOST);
  });

  it('warns where only the message is left of it', async () => {
    const { document } = await exportedAs(await openExample(layoutWithId('pl.elixir')), 'iso.pain001.09');
    expect(ofSplits(findingsOf(document))).toEqual([['split-payment-in-message', 2]]);
  });

  it('offers the payer’s name, which Elixir-O expects', async () => {
    const order = { reply: ({ name, isExpected }) => (isExpected && name === 'debtor.name' ? 'Firma' : undefined) };
    const { document } = await exportedAs(await openTable(...ROWS), 'pl.elixir', { 'debtor.account': ACCOUNT }, order);
    expect(fieldOf(document, 'payer1')).toEqual(['Firma', 'Firma']);
  });
});

describe('a run', () => {
  async function runOf(rows, format, options) {
    const stored = { version: 1, name: 'Firma', accounts: [{ account: ACCOUNT, currency: 'PLN', formats: [format] }], payees: [] };
    const company = readCompany(Buffer.from(JSON.stringify(stored)), BUILT_IN);
    const run = await makeRun([await openTable(...rows)], { ...CONTEXT, company, ...options });
    const { findings } = runReport(run);
    return { text: Buffer.from(run.files[0].bytes).toString(), warned: ofSplits(findings), findings };
  }

  it.each([false, true])('pays a marked invoice by itself as a split payment (one payment per payee: %s)', async (combine) => {
    const { text, warned } = await runOf(ROWS, 'pl.elixir', { combine });
    expect(text.replaceAll('|', '')).toMatch(
      /,2460000,.*"\/VAT\/4600,00\/IDC\/5260250274\/INV\/FV 1\/26","","","53"\r\n.*,12300,.*"51"\r\n$/,
    );
    expect(warned).toEqual([]);
  });

  it('loses nothing of a title by the way in which the list spells the NIP', async () => {
    const rulesWith = async (NIP) => (await runOf([{ ...ROWS[0], NIP }], 'pl.elixir')).findings.map(({ rule }) => rule);
    expect(await rulesWith('PL 526-025-02-74')).toEqual(await rulesWith('5260250274'));
  });

  it('sets a credit note against an ordinary invoice, although a marked one is older', async () => {
    const later = { ...ROWS[1], 'Termin płatności': '21.12.2026' };
    const { text, warned } = await runOf([ROWS[0], later, invoice('KOR 1', '-23,00', '')], 'pl.elixir');
    expect([text.match(/,(2460000|10000),|"5[13]"/g).sort(), warned]).toEqual([['"51"', '"53"', ',10000,', ',2460000,'], []]);
    expect(text).toMatch(/,2460000,.*"53"/);
  });

  it.each([
    ['another format', ROWS, 'iso.pain001.09'],
    ['no VAT', [{ ...ROWS[0], 'Kwota VAT': '' }], 'pl.elixir'],
    ['the VAT of a larger sum', [{ ...ROWS[0], 'Kwota brutto': '10 000,00' }], 'pl.elixir'],
    ['a credit note', [ROWS[0], invoice('KOR 1', '-123,00', '-23,00')], 'pl.elixir'],
  ])('warns on its row with %s', async (_, rows, format) => {
    const { text, warned } = await runOf(rows, format);
    expect([text.includes('/VAT/'), warned]).toEqual([false, LOST]);
  });
});
