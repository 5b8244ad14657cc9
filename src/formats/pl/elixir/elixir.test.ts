import { expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import { shortened } from '../../../rules/types';
import { layoutWithId } from '../../../testing/catalogue';
import { describeRules, inEach, WARNS } from '../../../testing/describe-rules';
import { exampleText, openExample, openText, reopened, rulesBroken, savedText, typeInto } from '../../../testing/documents';
import { elixir } from './elixir';

const KSEF = '6572918446-20261203-04C81A7E55D0-A0';
const SPLIT = { row: 2 };

describeRules(elixir, [
  { rule: 'nrb-form', spoil: { payeeAccount: 'DE89370400440532013000' } },
  { rule: 'nrb-spaces', spoil: { payeeAccount: '03 1020 1390 0000 6502 0418 3377' } },
  { rule: 'iban-checksum', spoil: { payeeAccount: '04102013900000650204183377' } },
  ...inEach('elixir-bank-differs', 'payerBank payeeBank', '10901014'),
  { rule: 'past-date-unusual', ...WARNS, spoil: { dueDate: '20261218' } },
  { rule: 'not-a-banking-day', ...WARNS, spoil: { dueDate: '20261224' } },
  { rule: 'unknown-code', spoil: { orderType: '210' } },
  { rule: 'characters', spoil: { payee1: 'Tartak "Las"' } },
  { rule: 'holds-separator', spoil: { title: 'A|B' } },
  { rule: 'ksef-checksum', ...WARNS, given: { title: `Za ${KSEF}` }, spoil: { title: KSEF.replace('A', 'B') } },
  { rule: 'ksef-checksum', ...WARNS, ...SPLIT, given: { invoice: KSEF }, spoil: { invoice: KSEF.slice(0, 30) } },
  { rule: 'elixir-tax-payment', ...WARNS, spoil: { classification: '71' } },
  { rule: 'elixir-not-marked-split', ...WARNS, ...SPLIT, spoil: { classification: '51' } },
  { rule: 'elixir-vat-over-amount', ...SPLIT, spoil: { vat: '24600,01' } },
  { rule: 'nip-checksum', ...SPLIT, spoil: { supplierNip: '6572918447' } },
  ...inEach('elixir-code-word', 'invoice title', '1/IDC/2', SPLIT),
  ...inEach('required', 'vat supplierNip invoice', '', SPLIT),
]);

const opened = async (change) => openText(change((await exampleText(elixir)).normalize('NFD').replace(/[^\0-~]/g, '')));

it('writes a split payment with a decimal comma and a bar every 35 characters', async () => {
  const document = await openExample(elixir);
  typeInto(document, 2, { vat: '1 150.5' });
  expect(await savedText(document)).toContain(',"/VAT/1150,50/IDC/6572918446/INV/FV |88/2026/TXT/Zawiasy","","","53"\r\n');
});

it('keeps a split payment through another format', async () => {
  const there = await convert(await openExample(elixir), layoutWithId('iso.pain001.09'));
  const { document } = await convert(there.document, elixir);
  expect(document.rows[1].values).toMatchObject({ vat: '4600,00', invoice: 'FV 88/2026', classification: '53' });
});

it('keeps a KSeF number on one line, and never cuts it', async () => {
  const [document, title] = [await openExample(elixir), `Faktura ${KSEF} za tarcice`];
  typeInto(document, 1, { title });
  expect(await savedText(document)).toContain(`"Faktura|${KSEF}| za tarcice"`);
  expect((await reopened(document)).rows[0].values.title).toBe(title);
  expect(shortened(title, 38)).toBe('Faktura');
});

it('finds a title that is not broken into lines', async () => {
  expect(rulesBroken(await opened((text) => text.replace('Faktura 417', 'Faktura za drewno sosnowe 417')))).toEqual(['elixir-title-lines']);
});

it.each([
  ['Las|ul. Polna 1|00-950 Warszawa', 'Las', 'ul. Polna 1\n00-950 Warszawa'],
  ['Las|sp. z o.o.|Polna 1|00-950 Warszawa', 'Las sp. z o.o.', 'Polna 1\n00-950 Warszawa'],
  ['Las|||', 'Las', ''],
])('tells the name from the address in %j', async (cell, name, address) => {
  const document = await opened((text) => text.replace(/Tartak[^"]*/, cell));
  expect(['creditor.name', 'creditor.address'].map((role) => document.view(document.rows[0]).role(role))).toEqual([name, address]);
});
