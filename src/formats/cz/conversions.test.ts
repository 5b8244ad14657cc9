import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import type { BankDocument } from '../../engine/document/document';
import { layoutWithId } from '../../testing/catalogue';
import { findingsOf, openExample, reopened } from '../../testing/documents';

/** Layouts that serve the same payments, with what only the user can say when they go to another bank. */
const FAMILIES = [
  { ids: 'abo csob.abo csob.xls-domestic ppf.abo ppf.csv-domestic ppf.gemini-domestic', answers: { 'debtor.account': '625726952' } },
  { ids: 'csas.foreign csob.xls-foreign ppf.csv-foreign ppf.gemini-foreign', answers: { 'debtor.account': '625726952' } },
  { ids: 'ppf.csv-intrabank ppf.gemini-intrabank', answers: {} },
  {
    ids: 'gpc ppf.gpc ppf.history-csv ppf.history-xml ppf.statement-gemini ppf.statement-xml',
    answers: { 'balance.opening': '0.00', 'balance.closing': '15549.60' },
  },
];

const amountsOf = (document: BankDocument): string[] =>
  document.rows.map((row) =>
    (['amount', 'currency', 'counterparty.account'] as const).map((role) => document.view(row).role(role)).join(' '),
  );

describe.each(FAMILIES)('$ids', ({ ids, answers }) => {
  const layouts = ids.split(' ').map((id) => layoutWithId(`cz.${id}`));
  const pairs = layouts.flatMap((from) => layouts.filter((to) => to !== from).map((to) => ({ from, to })));

  it.each(pairs)('converts $from.id to $to.id', async ({ from, to }) => {
    const source = await openExample(from);
    const result = await reopened((await convert(source, to, { answers })).document);
    expect(findingsOf(result).filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(amountsOf(result)).toEqual(amountsOf(source));
  });
});
