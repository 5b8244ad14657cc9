import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { fixAll, isFixable } from '../../engine/edit/fixes';
import { isBankingDay } from '../../rules/calendars';
import { layoutWithId } from '../../testing/catalogue';
import { describeRules, inEach, under, WARNS } from '../../testing/describe-rules';
import { exampleText, openExample, openText, reopened, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { aba } from './aba';
import { AUSTRALIA } from './domestic';

const balanced = (today) => aba.example(today).map((row) => ({ ...row, balancing: '13' }));
const SINGLE = { example: (today) => aba.example(today).slice(0, 1) };
const BALANCED = { example: balanced };
const balancedText = () => exampleText({ ...aba, example: balanced });

describeRules(aba, [
  ...inEach('bsb-form', 'bsb ownBsb', '06218'),
  ...inEach('aba-account-form', 'account ownAccount', '000000'),
  { rule: 'aba-bank-letters', spoil: { bankLetters: 'N4' }, ...SINGLE },
  { rule: 'aba-withholding', field: 'withholding', spoil: { indicator: 'W' } },
  { rule: 'aba-other-own-account', ...BALANCED, ...WARNS, spoil: { ownAccount: '615204878' } },
  { rule: 'aba-several-batches', ...WARNS, field: null, spoil: { processingDate: '231226' } },
  { rule: 'past-date-unusual', ...WARNS, spoil: { processingDate: '181226' }, ...SINGLE },
  { rule: 'not-a-banking-day', ...WARNS, spoil: { processingDate: '260127' }, ...SINGLE },
  ...inEach('balancing-unused', 'balancingBsb balancingTraceBsb', '083-004', SINGLE),
  ...inEach('balancing-unused', 'balancingAmount balancingName balancingReference balancingRemitter', '0000000001', SINGLE),
  ...inEach('balancing-unused', 'balancingTraceAccount', '615204877', SINGLE),
  { rule: 'balancing-unused', spoil: { balancingAccount: '615204877' }, ...SINGLE },
  { rule: 'characters', spoil: { name: 'Müller' } },
  ...inEach('control-total', 'netTotal creditTotal debitTotal', '0000000001'),
  { rule: 'control-count', spoil: { recordCount: '000003' } },
  ...under({ example: (today) => balanced(today).slice(0, 1) }, [
    { rule: 'required', spoil: { balancingName: '' } },
    ...inEach(
      'required',
      'balancingAccount balancingReference balancingTraceBsb balancingTraceAccount balancingRemitter balancingAmount',
      '',
    ),
    { rule: 'required', spoil: { balancingBsb: '' } },
    { rule: 'control-total', spoil: { balancingAmount: '0000000001' } },
  ]),
]);

describe('a balancing entry', () => {
  it('is no row, and follows an edit with the totals', async () => {
    const document = await openText(await balancedText());
    expect([document.layout.id, document.rows.length, rulesBroken(document)]).toEqual(['au.aba', 2, []]);
    typeInto(document, 2, { amount: '100' });
    const [, , , entry, totals] = (await savedText(document)).split('\r\n');
    expect(entry.slice(0, 30)).toBe('1083-004615204877 130000294050');
    expect(totals.slice(20, 80)).toBe(`${'000000000000002940500000294050'.padEnd(54)}000003`);
  });

  it('is a finding where it does not add up', async () => {
    const document = await openText((await balancedText()).replace('0000061200', '0000061300'));
    expect(document.findings.all.map(({ field }) => field)).toContain('balancingAmount');
  });

  it('does not become a direct debit in another format', async () => {
    const { document } = await convert(await openText(await balancedText()), layoutWithId('iso.pain001.09'));
    expect(document.rows.map((row) => document.view(row).role('amount'))).toEqual(['2840.50', '612.00']);
  });

  it('is not taken for a closing debit of somebody else', async () => {
    const document = await openText((await balancedText()).replace('1083-004615204877 13', '1062-000 12345678 13'));
    expect(document.rows.map((row) => document.view(row).role('type'))).toEqual(['transfer', 'transfer', 'debit']);
  });

  it('can be added to an open file', async () => {
    const document = await openText(await exampleText({ ...aba, example: (today) => aba.example(today).slice(0, 1) }));
    typeInto(document, 1, { balancing: '13' });
    fixAll(document, isFixable);
    const again = await reopened(document);
    expect([again.rows.length, again.view(again.rows[0]).value('balancingAmount'), rulesBroken(again)]).toEqual([1, '2840.50', []]);
  });
});

it('reads a short header and bare CRs, and keeps them', async () => {
  const text = (await exampleText(aba)).replace(/ {40}\r/, '\r').replaceAll('\r\n', '\r');
  const document = await openText(text);
  expect([document.rows.length, document.findings.errors, await savedText(document)]).toEqual([2, [], text]);
});

it('writes a typed BSB with its hyphen', async () => {
  const document = await openExample(aba);
  typeInto(document, 1, { bsb: '012 345' });
  expect(document.rows[0].values.bsb).toBe('012-345');
});

it('knows the days on which all Australia rests', () => {
  const days = ['2026-12-28', '2027-01-26', '2027-06-14', '2027-04-26', '2027-10-04'];
  expect(days.map((day) => isBankingDay(day, AUSTRALIA))).toEqual([false, false, false, true, true]);
});

it('is made from a list whose BSBs have hyphens', async () => {
  const list = await openText('Name,BSB,Account number,Amount,Reference\nJo Smith,062-184,10473958,1250.00,INV 1\n');
  const own = { 'debtor.name': 'Acme', 'debtor.bank': '083-004', 'debtor.account': '615204877' };
  const { document } = await convert(list, aba, { answers: { ...own, date: '2026-12-23', bankLetters: 'NAB', userId: '418362' } });
  expect([document.rows[0].values.bsb, rulesBroken(document)]).toEqual(['062-184', []]);
});
