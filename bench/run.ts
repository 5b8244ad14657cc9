// A payment run against a long list of payees, and then against the history that it leaves.
import { czechAccount, dueDay, germanIban } from '../src/testing/files';
import { HORAK } from '../src/testing/companies';
import { costOf } from './engine';
import { generated } from './inputs';
import { against, medians, whole, type Bench, type Benchmark } from './measure';

const FEW = 3000;
const ITEMS_A_PAYEE = 3;

/** Every fifth payee is paid in euros, and every other one has a credit note. */
function filesOf(bench: Bench, count: number): string[] {
  const payees = Array.from({ length: count / ITEMS_A_PAYEE }, (_, index) => ({
    name: `Dodavatel ${index} s.r.o.`,
    ...(index % 5 === 0 ? { account: germanIban(index), currency: 'EUR' } : { account: `${czechAccount(index)}/0800`, currency: 'CZK' }),
  }));
  const lines = Array.from({ length: ITEMS_A_PAYEE }, (_, turn) =>
    payees.map(({ name, account, currency }, index) => {
      const amount = turn === 1 && index % 2 === 0 ? '-40,50' : `${100 + turn + index},25`;
      return [name.toUpperCase(), account, `FV-${turn}-${index}`, dueDay(), amount, currency].join(';');
    }),
  );
  return [
    generated(bench, `items-${count}.csv`, () => ['Supplier;Account;Invoice;Due date;Amount;Currency', ...lines.flat()].join('\n')),
    generated(bench, `company-${count}.json`, () => JSON.stringify({ ...HORAK, payees })),
  ];
}

export const paymentRun: Benchmark = async (bench) => {
  const [small = [], large = []] = [FEW, FEW * 10].map((count) => filesOf(bench, count));
  const timeOf = async (files: readonly string[]): Promise<number> => {
    const { time, errors } = await costOf(bench, 'run', ...files);
    if (errors > 0) throw new Error('the run was stopped, or paid an item twice');
    return time;
  };
  const { few, many } = await medians(bench, async () => ({ few: await timeOf(small), many: await timeOf(large) }));
  const work = `A run and its repeat, ten times ${whole(FEW)} items against ${whole(FEW / ITEMS_A_PAYEE)} payees`;
  return [{ work, measured: against(many, few), target: '12 ×', holds: many <= 12 * few }];
};
