import { titleInWords } from '../../messages/layout-title';
import { DIGEST_FACTS, type DigestFact } from '../../model/digest';
import { essenceOf } from '../../model/text';
import { lineEndName } from '../../syntax/text-file';
import { labelOf } from '../check/describe';
import type { BankDocument } from '../document/document';
import { listPayments, type Listed } from '../payment/digest';
import { detailsFor, type Detail } from './compared-details';
import { allOf, pairUp } from './pairing';

/** In something that does not tell one payment from another, such as its BIC or its charges. */
export interface Difference {
  label: string;
  before: string;
  after: string;
}

export interface Comparison {
  same: number;
  added: Listed[];
  removed: Listed[];
  changed: { before: Listed; after: Listed; facts: DigestFact[]; others: Difference[] }[];
  /** How the files differ apart from their payments. */
  form: { what: 'format' | 'encoding' | 'bom' | 'line-ends' | 'fields'; before: string; after: string }[];
}

function fieldsUsedBy(document: BankDocument): Set<string> {
  const keys = new Set<string>();
  for (const record of document.outline.records) for (const key in record.values) if (record.level !== 'loose') keys.add(key);
  return new Set(Array.from(keys, (key) => labelOf(document, key)));
}

function formDifferences(before: BankDocument, after: BankDocument): Comparison['form'] {
  const formOf = (document: BankDocument, other: BankDocument): Record<Comparison['form'][number]['what'], string> => {
    const { encoding, bom, lineEnd, mixedLineEnds } = document.storage.form;
    const others = fieldsUsedBy(other);
    return {
      format: titleInWords(document.layout),
      encoding,
      bom: bom ? 'BOM' : '',
      'line-ends': document.storage.codec.reread ? lineEndName(lineEnd) + (mixedLineEnds ? '…' : '') : '',
      fields: [...fieldsUsedBy(document)].filter((label) => !others.has(label)).join(', '),
    };
  };
  const [one, other] = [formOf(before, after), formOf(after, before)];
  return (Object.keys(one) as (keyof typeof one)[])
    .filter((what) => one[what] !== other[what])
    .map((what) => ({ what, before: one[what], after: other[what] }));
}

const detailed = (document: BankDocument, payments: readonly Listed[], details: readonly Detail[]): Map<Listed, string[]> =>
  new Map(
    payments.map((payment) => {
      const row = document.view(document.rows[payment.row - 1] ?? document.root);
      return [payment, details.map(({ read }) => read(row))];
    }),
  );

/** The payments that were added, removed and changed between two files, in any two layouts. */
export function compareFiles(before: BankDocument, after: BankDocument): Comparison {
  const [earlier, later] = [listPayments(before), listPayments(after)];
  // What one of the files does not state at all is a difference of form, not of each payment.
  const facts = DIGEST_FACTS.filter((fact) => [earlier, later].every((payments) => payments.some((payment) => payment[fact] !== '')));
  const stated = (payment: Listed, fact: DigestFact): string =>
    !facts.includes(fact) ? '' : fact === 'name' || fact === 'message' ? essenceOf(payment[fact]) : payment[fact];
  const by =
    (...some: DigestFact[]) =>
    (payment: Listed): string =>
      allOf(...some.map((fact) => stated(payment, fact)));
  const whole = (payment: Listed): string => `=${facts.map((fact) => stated(payment, fact)).join('\n')}`;

  const [removed, added] = [new Set(earlier), new Set(later)];
  const keys = [
    whole,
    by('account', 'reference'),
    by('account', 'amount'),
    by('reference', 'amount'),
    by('name', 'amount'),
    by('reference'),
    by('account'),
    by('name'),
  ];
  const details = detailsFor(before, after);
  const exactly = (payment: Listed, fact: DigestFact): string => (facts.includes(fact) ? payment[fact].replace(/\s+/g, ' ') : '');
  const [was, now] = [detailed(before, earlier, details), detailed(after, later, details)];
  const everything = (payment: Listed): string =>
    JSON.stringify([facts.map((fact) => exactly(payment, fact)), was.get(payment) ?? now.get(payment)]);
  const pairs = pairUp(removed, added, [everything, ...keys]);
  const changed = pairs
    .filter(({ round }) => round > 0)
    .map(({ left, right }) => ({
      before: left,
      after: right,
      facts: facts.filter((fact) => exactly(left, fact) !== exactly(right, fact)),
      others: details
        .map(({ label }, index) => ({ label, before: was.get(left)?.[index] ?? '', after: now.get(right)?.[index] ?? '' }))
        .filter((one) => one.before !== one.after),
    }))
    .sort((one, other) => one.after.row - other.after.row);
  return { same: pairs.length - changed.length, added: [...added], removed: [...removed], changed, form: formDifferences(before, after) };
}
