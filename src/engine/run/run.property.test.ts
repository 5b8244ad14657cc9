import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toUnits } from '../../model/money';
import { HORAK } from '../../testing/companies';
import { CONTEXT, openText } from '../../testing/documents';
import { openDocument } from '../open/open';
import { listPayments } from '../payment/digest';
import { runReport } from './report';
import { afterRun, makeRun } from './run';

const PAYEES = [
  { names: ['Dřevo Novák s.r.o.', 'DREVO NOVAK'], account: '2495526192/0100', currencies: ['CZK'] },
  { names: ['Kovošrot Plzeň a.s.', 'Kovosrot Plzen, a. s.'], account: '6547690428/0800', currencies: ['CZK', 'EUR'] },
  { names: ['Müller Werkzeuge GmbH', 'Mueller Werkzeuge'], account: 'DE89370400440532013000', currencies: ['EUR'] },
];
const DAYS = ['2026-12-01', '2026-12-22', '2026-12-26', '2027-01-15'];
const DUE_BY = '2026-12-28';

const items = fc.array(
  fc.record({
    payee: fc.nat(PAYEES.length - 1),
    turn: fc.nat(5),
    cents: fc.oneof(fc.integer({ min: -50_000, max: 900_000 }), fc.constantFrom(-10_000, 10_000, -900_000, 0)),
    due: fc.constantFrom(...DAYS),
    choice: fc.constantFrom(undefined, undefined, undefined, true, false, 'half'),
  }),
  { minLength: 2, maxLength: 14 },
);

const spelt = (cents) => `${cents < 0 ? '-' : ''}${Math.trunc(Math.abs(cents) / 100)},${String(Math.abs(cents) % 100).padStart(2, '0')}`;
const centsOf = (amount) => Number(toUnits(amount) / 10n ** 16n);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** What the run takes of an item, worked out apart from the engine. */
function taken({ cents, due, choice }) {
  if (choice === 'half' && Math.abs(cents) > 1) return Math.trunc(cents / 2);
  return choice === false || (choice !== true && cents > 0 && due > DUE_BY) ? 0 : cents;
}

it('holds the proof to the cent, against the saved files, and never pays an item twice', async () => {
  await fc.assert(
    fc.asyncProperty(items, fc.boolean(), async (generated, combine) => {
      const rows = generated.map((row, index) => {
        const { names, account, currencies } = PAYEES[row.payee];
        return {
          ...row,
          name: names[row.turn % 2],
          account,
          currency: currencies[row.turn % currencies.length],
          number: `FV-${index + 100}`,
        };
      });
      const lines = rows.map(({ name, account, number, due, cents, currency }) =>
        [name, account, number, due, spelt(cents), currency].join(';'),
      );
      const list = await openText(['Supplier;Account;Invoice;Due date;Amount;Currency', ...lines].join('\n'));
      const ids = (await makeRun([list], { ...CONTEXT, company: HORAK })).shares.map(({ item }) => item.id);
      fc.pre(ids.length === rows.length);
      const choices = Object.fromEntries(
        rows.flatMap((row, index) => {
          const choice = row.choice === 'half' ? (Math.abs(row.cents) > 1 ? spelt(taken(row)) : undefined) : row.choice;
          return choice === undefined ? [] : [[ids[index], choice]];
        }),
      );
      const order = { ...CONTEXT, company: HORAK, dueBy: DUE_BY, combine, choices };
      const run = await makeRun([list], order);
      const { proof, remittances } = runReport(run);
      expect(run.withheld).toBeUndefined();
      const saved = (await Promise.all(run.files.map(async (file) => listPayments(await openDocument([file], CONTEXT))))).flat();
      const rest = runReport(await makeRun([list], { ...CONTEXT, company: afterRun(HORAK, run, order) })).proof;

      for (const currency of new Set(rows.map((row) => row.currency))) {
        const own = rows.filter((row) => row.currency === currency);
        const owed = PAYEES.map((_, payee) => Math.max(0, sum(own.filter((row) => row.payee === payee).map(taken))));
        const { items: all, ...parts } = proof[currency];
        const inFiles = saved.filter((payment) => payment.currency === currency);
        expect(centsOf(all)).toBe(sum(own.map(({ cents }) => cents)));
        expect(sum(Object.values(parts).map(centsOf))).toBe(centsOf(all));
        expect(centsOf(parts.paid)).toBe(sum(owed));
        expect(
          PAYEES.map(({ account }) => sum(inFiles.filter((one) => one.account === account).map(({ amount }) => centsOf(amount)))),
        ).toEqual(owed);
        expect(sum(remittances.filter((one) => one.currency === currency).map(({ total }) => centsOf(total)))).toBe(sum(owed));
        expect(centsOf(rest[currency].held)).toBe(sum(owed));
        if (combine) expect(inFiles).toHaveLength(owed.filter(Boolean).length);
      }
    }),
    { seed: 26, numRuns: 30 },
  );
}, 60_000);
