import { describe, expect, it } from 'vitest';
import { addDays } from '../../model/day';
import { layoutWithId } from '../../testing/catalogue';
import { CONTEXT, openText } from '../../testing/documents';
import { czechAccount, dueDay, germanIban, mt940, pain001, PAYER_IBAN, ppfCsv, sepaPayments } from '../../testing/files';
import { convert } from '../convert/convert';
import { accountPeriods } from '../payment/balances';
import { listPayments } from '../payment/digest';
import { reconcile } from '../reconcile/reconcile';
import { compareFiles } from './comparison';
import { screenPayments } from './duplicates';

const due = dueDay(CONTEXT.clock.today);
const csv = (count, changes) => openText(ppfCsv(count, changes, due));
const inSepa = async (batch) => (await convert(batch, layoutWithId('iso.pain001.09'), { answers: { 'debtor.name': 'Firma' } })).document;

describe('duplicates', () => {
  const found = (batch, screening) => screenPayments(batch, screening).map(({ rule, record }) => `${batch.numberOf(record)} ${rule}`);
  const asFirst = { amount: '101.50', account: czechAccount(1) };

  it('go by the key that the user chooses', async () => {
    const batch = await csv(3, (number) => ({ 2: { ...asFirst, symbol: '7001', message: 'FAKTURA  1' }, 3: asFirst })[number]);
    expect(found(batch)).toEqual(['2 paid-twice']);
    expect(found(batch, { key: ['account', 'amount'] })).toEqual(['2 paid-twice', '3 paid-twice']);
    expect(found(batch, { key: [] })).toEqual([]);
  });

  it('are found in a batch of another format', async () => {
    expect(found(await csv(3), { others: [await inSepa(await csv(2))] })).toEqual(['1 in-open-batch', '2 in-open-batch']);
  });

  it('do not include the same bare payment a month later', async () => {
    const bare = { symbol: '', message: '' };
    const history = [{ name: 'rent.csv', day: '2026-11-20', payments: listPayments(await csv(1, () => bare)) }];
    expect(found(await csv(1, () => bare), { history })).toEqual(['1 exported-before']);
    expect(found(await csv(1, () => ({ ...bare, date: '16.02.2027' })), { history })).toEqual([]);
  });

  it('come with a warning where a payee has another account than last time', async () => {
    const paidTo = async (account, day) => ({
      name: 'old.csv',
      day,
      payments: listPayments(await csv(1, () => ({ account, amount: '5.00' }))),
    });
    const [usual, other] = [await paidTo(czechAccount(1), '2026-10-01'), await paidTo(czechAccount(50), '2026-11-01')];
    expect(found(await csv(2), { history: [usual, other] })).toEqual(['1 account-changed']);
    expect(found(await csv(2), { history: [other, usual] })).toEqual([]);
  });
});

it('compares files of two formats by their payments, and by their form', async () => {
  const later = await csv(
    5,
    (number) =>
      ({
        2: { amount: '900.00' },
        3: { account: czechAccount(33) },
        4: { name: 'Jiný', account: czechAccount(44), amount: '1.00', symbol: '9' },
      })[number],
  );
  const { same, changed, added, removed, form } = compareFiles(await inSepa(await csv(4)), later);
  expect([same, added.map(({ row }) => row), removed.map(({ row }) => row)]).toEqual([1, [4, 5], [4]]);
  expect(changed.map(({ after, facts }) => [after.row, facts])).toEqual([
    [2, ['amount']],
    [3, ['account']],
  ]);
  expect(form.map(({ what }) => what)).toEqual(expect.arrayContaining(['format', 'line-ends', 'fields']));
});

describe('a batch against a statement', () => {
  const payments = sepaPayments(3);
  const [first, second] = payments;
  const settle = async (sent, debits) => {
    const batch = await openText(pain001(sent, { due }));
    const { settlements } = reconcile(
      batch.rows.map((row) => batch.view(row)),
      [await openText(mt940(debits, due))],
    );
    return settlements.map(({ status, entries }) => [status, entries[0]?.row].join(' ').trim());
  };

  it.each([
    [
      'by reference or account',
      [payments],
      [
        { amount: second.amount, iban: second.iban },
        { amount: first.amount, id: first.id },
      ],
      ['paid 2', 'paid 1', 'not-found'],
    ],
    ['by amount alone', [[first]], [{ amount: first.amount }], ['unsure 1']],
    ['paid to another account', [[first]], [{ ...first, iban: germanIban(9) }], ['unsure 1']],
    ['paid a month before', [[first]], [{ ...first, day: addDays(due, -30) }], ['not-found']],
    ['with another amount', [[first]], [{ ...first, amount: '101.51' }], ['unsure 1']],
    ['with one entry for two equal payments', [[first, first]], [first], ['unsure 1', 'unsure 1']],
    ['with two entries for two equal payments', [[first, first]], [first, first], ['paid 1', 'paid 2']],
    ['with a group booked as a sum', [payments.slice(0, 2), payments.slice(2)], [{ amount: '203.50' }], ['paid 1', 'paid 1', 'not-found']],
  ])('%s', async (_how, sent, debits, wanted) => expect(await settle(sent, debits)).toEqual(wanted));

  it('has a period and a running balance for each account', async () => {
    const statement = await openText(mt940([first, second], due) + mt940([first], due).replace(PAYER_IBAN, germanIban(7)));
    expect(accountPeriods(statement)).toMatchObject([
      {
        account: PAYER_IBAN,
        currency: 'EUR',
        from: due,
        to: due,
        opening: '10000.00',
        closing: '9796.50',
        running: ['10000.00', '9898.50', '9796.50'],
      },
      { account: germanIban(7), count: 1 },
    ]);
  });
});

describe('two files that pay the same', () => {
  const text = pain001([sepaPayments(2)]);
  const differencesAfter = async (from, to) => {
    const { changed } = compareFiles(await openText(text), await openText(text.replace(from, to)));
    return changed.flatMap(({ after, facts, others }) =>
      [...facts, ...others.map(({ label }) => label)].map((what) => `${after.row} ${what}`),
    );
  };

  it.each([
    ['COBADEFFXXX', 'COBADEFF370', ['1 Payee’s BIC']],
    ['SLEV', 'DEBT', expect.arrayContaining(['1 Charges', '2 Charges'])],
    ['SLEV', 'SHAR', [expect.stringMatching(/^1 Charge/), expect.stringMatching(/^2 Charge/)]],
    ['Supplier 2<', 'Supplier &amp; 2<', ['2 name']],
    ['of Supplier 1', 'of Suppliér 1', ['1 message']],
    ['RUN-77', 'RUN-78', []],
  ])('differ by %s and %s in %j', async (from, to, wanted) => expect(await differencesAfter(from, to)).toEqual(wanted));
});
