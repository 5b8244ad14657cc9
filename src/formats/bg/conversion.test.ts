import { expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import type { BankDocument } from '../../engine/document/document';
import type { Layout } from '../../model/layout';
import { findingsOf, openExample, reopened } from '../../testing/documents';
import { budgetPain001 } from './budget-pain001';
import { PAYER } from './examples';
import { ubbMassBudget } from './ubb/mass-budget';
import { ubbMassLocal } from './ubb/mass-local';
import { ubbMassSebra } from './ubb/mass-sebra';
import { ubbTxt } from './ubb/txt';
import { ubbXml } from './ubb/xml';

const CARRIED = ['amount', 'creditor.account', 'budget.code', 'budget.liableId', 'budget.liableName', 'budget.sebraType'] as const;
const SEBRA_PAYER = { payerBranch: 'UBBS8155', sebraCode: '0230419006', 'debtor.name': 'Музей' };

const carriedIn = (document: BankDocument): string[][] => document.rows.map((row) => CARRIED.map((role) => document.view(row).role(role)));
const errorsIn = (document: BankDocument): string[] =>
  findingsOf(document).flatMap(({ severity, message }) => (severity === 'error' ? message : []));

const ways: [Layout, Layout][] = [
  [ubbMassBudget, budgetPain001],
  ...[ubbMassLocal, ubbMassBudget, ubbMassSebra, budgetPain001].flatMap((source) =>
    [ubbTxt, ubbXml].map((via): [Layout, Layout] => [source, via]),
  ),
];

it.each(ways.map(([source, via]) => [source.id, via.id, source, via] as const))(
  'converts %s to %s and back',
  async (_from, _to, source, via) => {
    const original = await openExample(source);
    const there = await reopened((await convert(original, via)).document);
    expect([errorsIn(there), carriedIn(there)]).toEqual([[], carriedIn(original)]);

    const answers = { ...(source === ubbMassSebra ? SEBRA_PAYER : PAYER), date: '2026-12-22' };
    const { document: back } = await convert(there, source, { answers });
    expect([errorsIn(back), carriedIn(back)]).toEqual([[], carriedIn(original)]);
  },
);
