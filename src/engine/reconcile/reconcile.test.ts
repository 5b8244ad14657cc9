import { describe, expect, it } from 'vitest';
import { addDays } from '../../model/day';
import { openRows } from '../../testing/batches';
import { LAYOUTS, layoutWithId } from '../../testing/catalogue';
import { openText, reopened } from '../../testing/documents';
import { czechAccount, germanIban, pain001, PAYER_IBAN, sepaPayment, sepaPayments } from '../../testing/files';
import { camtReport } from '../../testing/statements';
import { convert } from '../convert/convert';
import { reconcile } from './reconcile';

const due = '2026-12-22';
const [a, b, c] = sepaPayments(3);
const stranger = { name: 'Hausverwaltung Meier', iban: germanIban(77) };
const debit = ({ amount, ...payment }, more = {}) => ({ ...payment, amount: `-${amount}`, day: due, ...more });
const credit = (payment, more = {}) => ({ ...payment, day: addDays(due, 1), ...more });
const silent = ({ amount, iban, name }) => ({ amount, iban, name });
const sum = (more) => ({ amount: '-203.50', day: due, ...more });
const mt940 = (entries, { account = PAYER_IBAN, opening = '1000,00', closing = '900,00' } = {}) =>
  `:20:S\n:25:${account}\n:28C:1/1\n:60F:C261222EUR${opening}\n${entries}\n:62F:C261230EUR${closing}\n-\n`;

const rowsOf = (batch) => batch.rows.map((row) => batch.view(row));
const opened = (statement, index) =>
  statement.layout
    ? statement
    : openText(typeof statement === 'string' ? statement : camtReport(statement), undefined, { name: `s${index}` });
const verdictsIn = ({ settlements }) => settlements.map(({ status, doubt, reason }) => [status, doubt, reason].filter(Boolean).join(' '));

/** The same in whichever order the statements come. */
async function settle(groups, ...statements) {
  const batch = groups.layout ? groups : await openText(pain001(groups, { due }));
  const documents = await Promise.all(statements.map(opened));
  const [forth, back] = [documents, documents.toReversed()].map((given) => reconcile(rowsOf(batch), given));
  expect(back).toEqual(forth);
  return verdictsIn(forth);
}

describe('one payment', () => {
  it.each([
    ['by its id', [debit(a)], 'paid'],
    ['by its id alone', [debit({ id: a.id, amount: a.amount })], 'paid'],
    ['by its id within a text', [debit({ amount: a.amount, note: `Transfer ${a.id}, thank you` })], 'paid'],
    ['by its account', [debit(silent(a))], 'paid'],
    ['by its account and message', [debit(silent(a), { message: `SEPA Invoice of ${a.name}` })], 'paid'],
    ['by its amount', [debit({ amount: a.amount })], 'unsure amount-only'],
    ['by its account, before it was due', [debit(silent(a), { day: addDays(due, -2) })], 'unsure other-day'],
    ['a month late', [debit(a, { day: addDays(due, 30) })], 'unsure other-day'],
    ['a month before', [debit(a, { day: addDays(due, -30) })], 'not-found not-covered'],
    ['to another account', [debit(a, { iban: stranger.iban })], 'unsure other-account'],
    ['with another amount', [debit(a, { amount: '-101.51' })], 'unsure other-amount'],
    ['beside a stranger’s of its amount', [debit({ ...stranger, amount: a.amount })], 'not-found'],
    ['beside another invoice, by id', [debit(a, { id: 'INV-6990' })], 'unsure other-invoice'],
    ['beside another invoice, by text', [debit(silent(a), { message: `Invoice of ${a.name}7` })], 'unsure other-invoice'],
    ['with another invoice too', [debit(a, { id: 'INV-6990' }), debit(a)], 'paid'],
    ['pending', [debit(a, { status: 'PDNG' })], 'pending'],
    ['announced', [debit(a, { status: 'INFO' })], 'pending'],
    ['debited twice', [debit(a), debit(a)], 'unsure debited-twice'],
    ['debited again a fortnight later', [debit(a), debit(a, { day: addDays(due, 14) })], 'unsure debited-twice'],
    ['returned', [debit(a), credit(a, { reason: 'AC04' })], 'returned AC04'],
    ['returned less charges', [debit(a), credit(a, { amount: '96.50', reason: 'AC01' })], 'returned AC01'],
    ['returned after weeks', [debit(a), credit(a, { reason: 'AC04', day: addDays(due, 40) })], 'returned AC04'],
    ['returned, where the debit is not given', [credit(a, { reason: 'AC04' })], 'returned AC04'],
    ['returned without its id', [debit(a), credit(silent(a), { reason: 'AC04' })], 'returned AC04'],
    ['reversed', [debit(a), credit(a, { reversal: true })], 'returned'],
    ['reversed without a word', [debit(a), credit({ amount: a.amount }, { reversal: true })], 'returned'],
    ['credited with its id', [debit(a), credit(a)], 'returned'],
    ['credited from its account', [debit(a), credit(silent(a), { id: 'REFUND-1' })], 'unsure may-be-returned'],
    ['with a return that is pending', [debit(a), credit(a, { reason: 'AC04', status: 'PDNG' })], 'unsure may-be-returned'],
    ['returned and sent again', [debit(a), credit(a, { reason: 'AC04' }), debit(a, { day: addDays(due, 2) })], 'unsure debited-again AC04'],
    ['with its return reversed', [debit(a), credit(a, { reason: 'AC04' }), debit(a, { reversal: true })], 'unsure may-be-returned AC04'],
    ['beside the return of another invoice', [debit(a), credit(a, { id: 'INV-6990', reason: 'AC04' })], 'paid'],
    ['beside a customer’s payment of its amount', [debit(a), credit({ ...stranger, amount: a.amount })], 'paid'],
    [
      'beside a reversal that may be a stranger’s',
      [debit(a), debit({ ...stranger, amount: a.amount }), credit({ amount: a.amount }, { reversal: true })],
      'unsure may-be-returned',
    ],
  ])('%s', async (_how, entries, wanted) => expect(await settle([[a]], entries)).toEqual([wanted]));

  const booked = `:61:261222D101,50NTRF${a.id}\n:86:/IBAN/${a.iban}/NAME/${a.name}`;

  it.each([
    [booked, 'paid'],
    [`:61:261222D101,50NTRF0815\n:86:116?00UEBERWEISUNG?20SVWZ+Invoice of ?21${a.name}?3037040044?31${a.iban.slice(12)}`, 'paid'],
    [`:61:261222D101,50NTRFINV-6990\n:86:/IBAN/${a.iban}`, 'unsure other-invoice'],
    [`${booked}\n:61:261223RD101,50NTRFNONREF`, 'returned'],
    [`${booked}\n:61:261223C101,50NRTINONREF\n:86:/EREF/${a.id}/RTRN/AC04`, 'returned AC04'],
    [`${booked}\n:61:261223C101,50NTRFNONREF\n:86:159?00RETOURE?20EREF+${a.id}?21SVWZ+AC04 Konto aufgeloest`, 'returned AC04'],
    [`${booked}\n:61:261223C101,50NTRFNONREF\n:86:Returned by the payee's bank`, 'unsure may-be-returned'],
    [`:61:261222RC101,50NTRF${a.id}`, 'unsure may-be-returned'],
  ])('in an MT940 (%#)', async (entries, wanted) => expect(await settle([[a]], mt940(entries))).toEqual([wanted]));
});

it('does not take an id that SWIFT has cut for another', async () => {
  const line = `:61:261222D101,50NTRFPAYMENT-2026-000\n:86:/IBAN/${a.iban}/REMI/Invoice of ${a.name}`;
  expect(await settle([[{ ...a, id: 'PAYMENT-2026-000123' }]], mt940(line))).toEqual(['paid']);
});

it('finds a Ukrainian payment by its account and purpose', async () => {
  const [model] = layoutWithId('ua.ibank2.statement-csv').example(due);
  const { amount: _amount, ...payment } = model;
  const batch = await openRows(
    'ua.ibank2.payment',
    [model.message, 'За пшеницю, рахунок №285'].map((message) => ({ ...payment, message, amount: '86400.00' })),
  );
  expect(await settle(batch, await openRows('ua.ibank2.statement-csv', [model]))).toEqual(['paid', 'not-found']);
});

describe('like payments', () => {
  const twin = { ...a, id: 'INV-7050' };

  it.each([
    ['are told by their ids', [debit(twin)], ['not-found', 'paid']],
    ['share an entry that names neither', [debit(silent(a))], ['unsure contested', 'unsure contested']],
    ['have an entry each', [debit(silent(a)), debit(silent(a))], ['paid', 'paid']],
    ['come back by their ids', [debit(a), debit(twin), credit(twin, { reason: 'AC04' })], ['paid', 'returned AC04']],
    [
      'share a return that names neither',
      [debit(a), debit(twin), credit(silent(a), { reason: 'AC04' })],
      ['unsure may-be-returned AC04', 'unsure may-be-returned'],
    ],
  ])('%s', async (_how, entries, wanted) => expect(await settle([[a, twin]], entries)).toEqual(wanted));

  it('are all unsure while one of them has no entry', async () => {
    const entries = Array.from({ length: 99 }, () => debit(a));
    expect(new Set(await settle([Array(100).fill(a)], entries))).toEqual(new Set(['unsure contested']));
  });

  it('are each found among hundreds of one amount, in any order', async () => {
    const payments = Array.from({ length: 300 }, (_, index) => ({ ...sepaPayment(index + 1), amount: '50.00' }));
    const entries = payments.slice(1).map((payment, index) => debit(index % 2 ? payment : silent(payment)));
    expect(await settle([payments], entries.toReversed())).toEqual(['not-found', ...Array(299).fill('paid')]);
  });
});

describe('a group that is booked as one sum', () => {
  const both = (verdict) => [verdict, verdict, 'not-found'];

  it.each([
    ['with its payments', [sum({ details: [a, b] })], both('paid')],
    ['with its id', [sum({ batch: { id: 'G1', count: 2 } })], both('paid')],
    ['with its count', [sum({ batch: { count: 2 }, note: 'Order of 21 December' })], both('paid')],
    ['called so', [sum({ note: 'SAMMELUEBERWEISUNG' })], both('paid')],
    ['without a word', [sum()], both('paid')],
    ['pending', [sum({ details: [a, b], status: 'PDNG' })], both('pending')],
    ['with another count', [sum({ batch: { count: 5 } })], both('unsure sum-only')],
    ['with a text that may be anyone’s', [sum({ message: 'Rent for January' })], both('unsure sum-only')],
    ['to a third party', [sum(stranger)], both('not-found')],
    ['to a third party’s name', [sum({ name: stranger.name })], both('not-found')],
    ['to a name that sounds like one', [sum({ name: 'Bulk Logistics Ltd', message: 'Dodavka' })], both('not-found')],
    ['with another id', [sum({ batch: { id: 'WAGES', count: 2 } })], both('not-found')],
    ['with other payments', [sum({ details: [a, b].map(({ amount }) => ({ ...stranger, amount })) })], both('not-found')],
    ['with only one of them', [sum({ details: [a, { ...stranger, amount: b.amount }] })], ['paid', 'not-found', 'not-found']],
    ['with its id and another sum', [sum({ amount: '-150.00', batch: { id: 'G1' } })], both('unsure other-sum')],
    ['twice', [sum({ batch: { id: 'G1' } }), sum({ batch: { id: 'G1' } })], both('unsure debited-twice')],
    ['and reversed', [sum({ batch: { id: 'G1' } }), credit({ amount: '203.50' }, { reversal: true })], both('returned')],
    ['with one returned', [sum({ batch: { id: 'G1' } }), credit(b, { reason: 'AC04' })], ['paid', 'returned AC04', 'not-found']],
  ])('%s', async (_how, entries, wanted) => expect(await settle([[a, b], [c]], entries)).toEqual(wanted));

  it('is found in the statement’s spreadsheet too', async () => {
    const table = await convert(await openText(camtReport([sum({ details: [a, b] })])), layoutWithId('table.csv'));
    expect(await settle([[a, b]], await reopened(table.document))).toEqual(['paid', 'paid']);
  });
});

describe('several statements', () => {
  const later = { day: addDays(due, 1) };
  const line = `:61:261222D101,50NTRF${a.id}`;

  it.each([
    ['have one entry between them', [[debit(a)], [debit(a), debit(b)]], 'paid'],
    ['have it in two formats', [[debit(a, { bankReference: 'B1' })], mt940(`${line}//OTHER`)], 'paid'],
    ['have it pending and then booked', [[debit(a, { status: 'PDNG' })], [debit(silent(a), later)]], 'paid'],
    ['have it in a sum and by itself', [[sum({ details: [a, b] })], [debit(a), debit(b)]], 'paid'],
    ['have it pending, and a nameless entry booked', [[debit(a, { status: 'PDNG' })], [debit({ amount: a.amount })]], 'pending'],
    ['have it and its return', [[debit(a)], [credit(a, { reason: 'AC04' })], [credit(a, { reason: 'AC04' })]], 'returned AC04'],
    ['have it on two days', [[debit(a)], [debit(a, later)]], 'unsure debited-twice'],
    ['have it under two references', [[debit(a, { bankReference: 'B1' })], [debit(a, { bankReference: 'B2' })]], 'unsure debited-twice'],
    [
      'have it on pages that follow each other',
      [mt940(line), mt940(line, { opening: '900,00', closing: '798,50' })],
      'unsure debited-twice',
    ],
    ['have it once and twice', [[debit(a)], [debit(a), debit(a)]], 'unsure debited-twice'],
    ['state the account by its national number', [mt940(line, { account: `20111/${PAYER_IBAN.slice(9)}` })], 'paid'],
  ])('%s', async (_how, statements, wanted) => expect(await settle([[a]], ...statements)).toEqual([wanted]));

  it('tell of one for another account, and take nothing from it', async () => {
    const result = reconcile(rowsOf(await openText(pain001([[a]], { due }))), [await opened(camtReport([debit(a)], germanIban(5)), 1)]);
    expect([verdictsIn(result), result.otherAccounts]).toEqual([['not-found no-statement'], [{ statement: 's1', account: germanIban(5) }]]);
    expect(result.warnings).toEqual([expect.stringContaining('is for another account')]);
  });

  it('tell a returned payment from its resend in another file', async () => {
    const [resent, day] = [{ ...a, iban: germanIban(60) }, addDays(due, 2)];
    const batches = [await openText(pain001([[a]], { due })), await openText(pain001([[resent]], { due: day, messageId: 'RUN-78' }))];
    const statement = await opened([debit(a), credit(a, { reason: 'AC04' }), debit(resent, { day })], 1);
    expect(verdictsIn(reconcile(batches.flatMap(rowsOf), [statement]))).toEqual(['returned AC04', 'paid']);
  });
});

// The Ukrainian statements and 1C's have no place for a Czech account.
describe.each(
  LAYOUTS.filter(({ id, kind, country }) => kind === 'statement' && country !== 'UA' && id !== 'ru.1c-statement').map(({ id }) => id),
)('a Czech batch in %s', (id) => {
  const shared = { 'client.account': '5873414774/6000', currency: 'CZK', date: due, valueDate: due };
  const payee = (number) => ({ ...shared, 'counterparty.account': `${czechAccount(number)}/0100`, 'symbol.variable': `700${number}` });
  const balances = { 'balance.opening': '900.00', 'balance.closing': '700.00', 'balance.openingDate': due, 'balance.closingDate': due };

  it('has a paid, a reversed and a missing payment', async () => {
    const batch = await openRows(
      'cz.abo',
      [1, 2, 3].map((number) => ({ ...payee(number), amount: '100.00' })),
    );
    const entries = [
      { ...payee(1), amount: '-100.00' },
      { ...payee(2), amount: '-100.00' },
      { ...payee(2), amount: '100.00', 'entry.reversal': 'yes' },
      { ...payee(3), amount: '-100.00', 'symbol.variable': '6990' },
    ];
    const statement = await openRows(
      id,
      entries.map((entry) => ({ ...balances, ...entry })),
    );
    expect(await settle(batch, statement)).toEqual(['paid', 'returned', 'unsure other-invoice']);
  });
});

it('finds a direct debit as a credit, and its return as a debit', async () => {
  const layout = LAYOUTS.find(({ id }) => id.startsWith('iso.pain008'));
  const [model] = layout.example('2026-12-01');
  const batch = await openRows(
    layout.id,
    [a, b].map(({ id, amount }) => ({ ...model, reference: id, amount, date: due })),
  );
  const entries = [a, b].map(({ id, amount }) => credit({ id, amount }, { day: due }));
  const returned = debit({ id: b.id, amount: '105.00' }, { reason: 'MD06', day: addDays(due, 50) });
  const statement = camtReport([...entries, returned], rowsOf(batch)[0].role('client.account'));
  expect(await settle(batch, statement)).toEqual(['paid', 'returned MD06']);
});
