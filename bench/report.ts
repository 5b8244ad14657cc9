// How the work on a status report grows where no payment has an id.
import { pain001, pain002, sepaPayments } from '../src/testing/files';
import { costOf } from './engine';
import { generated } from './inputs';
import { against, medians, whole, type Bench, type Benchmark } from './measure';

const FEW = 10_000;

/** Half of the payments share one amount, and every other one is rejected. */
function filesOf(bench: Bench, count: number): string[] {
  const payments = sepaPayments(count).map((payment, index) => ({
    ...payment,
    id: 'NOTPROVIDED',
    ...(index < count / 2 && { amount: '5.00' }),
  }));
  const rejected = payments.filter((_, index) => index % 2).map(({ id, amount }) => ({ id, amount, status: 'RJCT', reason: 'AC04' }));
  return [
    generated(bench, `unnamed${count}.xml`, () => pain001([payments])),
    generated(bench, `status${count}.xml`, () => pain002({ status: 'PART' }, [{ id: 'G1', payments: rejected }])),
  ];
}

export const report: Benchmark = async (bench) => {
  const [small, large] = [filesOf(bench, FEW), filesOf(bench, FEW * 10)];
  const { few, many } = await medians(bench, async () => ({
    few: (await costOf(bench, 'report', ...small)).time,
    many: (await costOf(bench, 'report', ...large)).time,
  }));
  const work = `A status report on ten times ${whole(FEW)} payments whose ids are \`NOTPROVIDED\``;
  return [{ work, measured: against(many, few), target: '12 ×', holds: many <= 12 * few }];
};
