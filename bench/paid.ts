// "Was it paid?" where every amount is the same, which leaves the most to tell apart.
import { dueDay, pain001, sepaPayments, type SepaPayment } from '../src/testing/files';
import { camtReport, type CamtEntry } from '../src/testing/statements';
import { costOf } from './engine';
import { generated } from './inputs';
import { against, medians, whole, type Bench, type Benchmark, type Result } from './measure';

const FEW = 10_000;
const day = dueDay();

interface Workload {
  payment(own: SepaPayment, first: SepaPayment): SepaPayment;
  /** Two statements. */
  statements(payments: readonly SepaPayment[]): CamtEntry[][];
}

const debit = (payment: Partial<SepaPayment>): CamtEntry => ({ ...payment, amount: '-50.00', day });

const WORKLOADS: Readonly<Record<string, Workload>> = {
  'to different payees; the statements overlap, and a tenth come back': {
    payment: (own) => own,
    statements(payments) {
      const debits = payments.map(debit).reverse();
      const returns = payments.filter((_, index) => index % 10 === 0).map((payment) => ({ ...payment, day, reason: 'AC04' }));
      return [debits.slice(0, debits.length * 0.6), [...debits.slice(debits.length * 0.4), ...returns]];
    },
  },
  'to one payee with no id; a tenth are missing': {
    payment: (_, first) => ({ ...first, id: 'NOTPROVIDED' }),
    statements: (payments) => [payments.slice(payments.length / 2).map(debit), payments.slice(payments.length / 10).map(debit)],
  },
};

function filesOf(bench: Bench, { payment, statements }: Workload, stem: string, count: number): string[] {
  const payments = sepaPayments(count).map((own, _, [first = own]) => ({ ...payment(own, first), amount: '50.00' }));
  return [
    generated(bench, `${stem}-${count}.xml`, () => pain001([payments])),
    ...statements(payments).map((entries, index) => generated(bench, `${stem}-${count}-${index}.xml`, () => camtReport(entries))),
  ];
}

export const paid: Benchmark = async (bench) => {
  const results: Result[] = [];
  for (const [index, [name, workload]] of Object.entries(WORKLOADS).entries()) {
    const [small = [], large = []] = [FEW, FEW * 10].map((count) => filesOf(bench, workload, `paid${index}`, count));
    const { few, many } = await medians(bench, async () => ({
      few: (await costOf(bench, 'paid', ...small)).time,
      many: (await costOf(bench, 'paid', ...large)).time,
    }));
    const work = `“Was it paid?”, ten times ${whole(FEW)} payments of one amount ${name}`;
    results.push({ work, measured: against(many, few), target: '12 ×', holds: many <= 12 * few });
  }
  return results;
};
