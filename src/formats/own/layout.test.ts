import { expect, it } from 'vitest';
import { check, convert, listLayouts, open, save } from '../../api';
import { columnOf } from '../../testing/batches';
import { ACME } from '../../testing/acme';
import { findingsOf, openExample, openText, rulesBroken } from '../../testing/documents';
import { checkedDefinition, ownLayout } from '.';

const IBAN = 'RO09BCYP0000001234567890';
const AMOUNT = { label: 'Amount', role: 'amount' };
const layoutOf = (row, more) =>
  ownLayout(checkedDefinition({ version: 1, id: 'own.test', title: 'Test', syntax: 'delimited', separator: '\t', row, ...more }));
const line = (cents) => `D${IBAN.padEnd(34)}${cents.padStart(15, '0')}20261229\r\n`;

it('converts a table to a format of the user’s own and back, through the API', async () => {
  const options = { formatFiles: [JSON.stringify(ACME)], today: '2026-12-21' };
  const table = await open(
    { name: 'list.csv', bytes: Buffer.from(`IBAN;Amount;Currency;Date\n${IBAN};1500.25;RON;2026-12-29\n`) },
    options,
  );
  const [file] = await save((await convert(table, 'own.acme', options)).batch);
  expect(Buffer.from(file.bytes).toString()).toBe(`${line('150025')}T000000000150025\r\n`);
  const batch = await open(file, options);
  expect(check(batch)).toMatchObject({ format: 'own.acme', totals: { RON: '1500.25' }, findings: [] });
  expect(check((await convert(batch, 'table.csv')).batch).totals).toEqual({ RON: '1500.25' });
  expect(listLayouts(options).filter(({ own }) => own)).toMatchObject([{ title: 'Your own format · Acme Bank payments' }]);
  await expect(open(file, { formatFiles: ['[]'] })).rejects.toMatchObject({ code: 'not-a-definition' });
});

it('finds a wrong total, a lost trailer and a line that has lost a character', async () => {
  const broken = async (text) => rulesBroken(await openText(text, ownLayout(ACME)));
  expect(await broken(`${line('100')}T000000000000101\r\n`)).toEqual(['control-total']);
  expect(await broken(line('100'))).toContain('missing-closing-line');
  expect(await broken(`${line('100').replace(' ', '')}T000000000000100\r\n`)).toContain('line-too-short');
});

it('writes whole units, and never rounds a fraction', async () => {
  const row = [ACME.row[1], { ...AMOUNT, width: 8, amount: 'whole-units', pad: '0', align: 'right' }];
  const options = { formatFiles: [JSON.stringify({ ...ACME, row, trailer: [] })] };
  const converted = async (amount) => {
    const table = await open({ name: 'list.csv', bytes: Buffer.from(`IBAN;Amount;Currency\n${IBAN};${amount};RON\n`) }, options);
    return (await convert(table, 'own.acme', options)).batch;
  };
  const [file] = await save(await converted('100.00'));
  expect(Buffer.from(file.bytes).toString()).toBe(`${IBAN.padEnd(34)}00000100\r\n`);
  expect(check(await open(file, options)).totals).toEqual({ RON: '100.00' });
  expect(check(await converted('100.50')).findings).toMatchObject([{ rule: 'too-many-decimals', severity: 'error' }]);
});

it('counts minor units by the currency, and hundredths whatever it is', async () => {
  const amountsIn = async (amount) => {
    const layout = layoutOf([
      { ...AMOUNT, amount },
      { label: 'Currency', role: 'currency' },
    ]);
    return columnOf(await openText('150000\tJPY\r\n150005\tKWD\r\n150005\tEUR\r\n', layout), 'amount');
  };
  expect(await amountsIn('minor-units')).toEqual(['150000.00', '150.005', '1500.05']);
  expect(await amountsIn('hundredths')).toEqual(['1500.00', '1500.05', '1500.05']);
});

it.each([
  [{ role: 'creditor.iban' }, 'RO09BCYP0000001234567891', 'iban-checksum'],
  [{ role: 'creditor.iban' }, '', 'required'],
  [{ role: 'creditor.iban', width: 22 }, IBAN, 'too-long'],
  [{ check: 'bic' }, 'COBADE', 'bic-length'],
  [{ role: 'creditor.account', check: 'czech-account' }, '3208107741/0100', 'czech-account-checksum'],
  [{ role: 'date', date: 'DD.MM.YYYY', bankingDay: 'CZ' }, '24.12.2026', 'not-a-banking-day'],
  [{ role: 'date', date: 'DD.MM.YYYY', check: 'not-past' }, '18.12.2026', 'past-date'],
  [{ codes: { S: 'Salary', T: 'Tax' } }, 'X', 'unknown-code'],
  [{ characters: 'capitals', alsoAllowed: '^]-\\' }, 'A^]-\\b', 'characters'],
  [{ amount: 'point', limit: '10.00' }, '10.01', 'over-limit'],
])('checks %j', async (field, cell, rule) => {
  const layout = layoutOf([AMOUNT, { label: 'Tried', ...field }]);
  expect(rulesBroken(await openText(`12.00\t${cell}\r\n`, layout))).toEqual([rule]);
  expect(rulesBroken(await openExample(layout))).toEqual([]);
});

it.each(['czech-account', 'uk-account', 'ukrainian-account', 'russian-account'])('has a clean example with the check %s', async (check) => {
  const layout = layoutOf([
    AMOUNT,
    { label: 'To', role: 'creditor.account', check },
    { label: 'Bank', role: 'creditor.bank', required: true },
  ]);
  expect(rulesBroken(await openExample(layout))).toEqual([]);
});

it('does not take a row that starts as the trailer does for the trailer', async () => {
  const row = [
    { label: 'Name', role: 'creditor.name', width: 10 },
    { ...AMOUNT, width: 9 },
  ];
  const layout = layoutOf(row, { syntax: 'fixed', trailer: ACME.trailer });
  const document = await openText('Tom       10.00    \r\nTina      20.00    \r\nT000000000003000\r\n', layout);
  expect([columnOf(document, 'creditor.name'), rulesBroken(document)]).toEqual([['Tom', 'Tina'], []]);
});

it('keeps a label as text', async () => {
  const layout = layoutOf([AMOUNT, { label: '{{bank}} $t(x) <b>', required: true }]);
  expect(findingsOf(await openText('12.00\t\r\n', layout))[0].message).toContain('{{bank}} $t(x) <b>');
});
