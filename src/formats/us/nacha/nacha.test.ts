import { describe, expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import { editDocument } from '../../../engine/edit/edit';
import { duplicateRows } from '../../../engine/edit/rows';
import { isBankingDay } from '../../../rules/calendars';
import { describeRules, inEach, under, WARNS } from '../../../testing/describe-rules';
import { exampleText, openExample, openText, reopened, rulesBroken, savedText, typeInto } from '../../../testing/documents';
import { FEDERAL_RESERVE } from '../domestic';
import { nacha } from './nacha';

const exampleWith =
  (values, count = 2) =>
  (today) =>
    nacha
      .example(today)
      .slice(0, count)
      .map((row) => ({ ...row, ...values }));
const OFFSET = { balancing: '27', balancingAccount: '55501234' };
const textWith = (values) => exampleText({ ...nacha, example: exampleWith(values) });
const linesOf = async (document) => (await savedText(document)).trimEnd().split('\r\n');

describeRules(nacha, [
  ...inEach('aba-check-digit', 'routing destination', '021000022'),
  { rule: 'nacha-amount-not-zero', field: 'amount', spoil: { operation: '3' } },
  { rule: 'zero-amount', spoil: { amount: '0000000000' } },
  { rule: 'nacha-answer', ...WARNS, spoil: { operation: '1' } },
  { rule: 'nacha-service-class', field: 'serviceClass', spoil: { operation: '7' } },
  { rule: 'nacha-not-ascending', row: 2, spoil: { trace: '091000010000001' } },
  { rule: 'nacha-trace-bank', ...WARNS, row: 2, spoil: { trace: '121000350000002' } },
  { rule: 'characters', spoil: { name: 'Peña' } },
  ...inEach('control-total', 'debitTotal creditTotal fileDebitTotal fileCreditTotal', '000000000001'),
  ...inEach('control-count', 'batchCount entryCount entryHash fileEntryCount fileEntryHash', '000009'),
  { rule: 'control-count', ...WARNS, spoil: { blockCount: '000002' } },
  ...under({ example: exampleWith({}, 1) }, [
    ...inEach('balancing-unused', 'balancingAccount balancingId balancingName balancingRouting', '091000019'),
    { rule: 'balancing-unused', spoil: { balancingAmount: '0000000001' } },
    { rule: 'balancing-unused', spoil: { balancingTrace: '091000010000002' } },
    { rule: 'nacha-class-kept', ...WARNS, spoil: { entryClass: 'TEL' } },
    { rule: 'nacha-payroll', ...WARNS, spoil: { description: 'SALARY' } },
    { rule: 'past-date-moved', ...WARNS, spoil: { effectiveDate: '261218' } },
    { rule: 'not-a-banking-day', ...WARNS, spoil: { effectiveDate: '270118' } },
  ]),
  ...under({ example: exampleWith(OFFSET, 1) }, [
    ...inEach('required', 'balancingRouting balancingAccount balancingAmount balancingName balancingTrace', ''),
    { rule: 'aba-check-digit', spoil: { balancingRouting: '091000018' } },
    { rule: 'control-total', spoil: { balancingAmount: '0000000001' } },
    { rule: 'sequence-number', spoil: { balancingTrace: '091000010000001' } },
  ]),
]);

describe('a file', () => {
  it('keeps its blocks full and its numbers rising when entries are added', async () => {
    const document = await openExample(nacha);
    for (const turn of [1, 2]) editDocument(document, (edit) => duplicateRows(edit, document.rows.slice(0, 2 * turn)));
    const lines = await linesOf(document);
    expect([lines.length, new Set(lines.map(({ length }) => length))]).toEqual([20, new Set([94])]);
    expect(rulesBroken(await reopened(document))).toEqual([]);
  });

  it('has no line ends after an edit if it had none', async () => {
    const text = (await exampleText(nacha)).replaceAll('\r\n', '');
    const document = await openText(text);
    expect([document.rows.length, rulesBroken(document), await savedText(document)]).toEqual([2, [], text]);
    typeInto(document, 1, { addenda: 'Thank you' });
    expect(await savedText(document)).toMatch(/^[ -~]{940}$/);
    expect(rulesBroken(await reopened(document))).toEqual([]);
  });

  it('may number its entries in its own way', async () => {
    const text = (await exampleText(nacha)).replaceAll('0000002\r', '0004711\r');
    expect(rulesBroken(await openText(text))).toEqual([]);
  });

  it.each([
    ['nacha-addenda', ' 00010000002\r', ' 00010000001\r'],
    ['nacha-addenda', '0091000010000001\r\n632', '1091000010000001\r\n632'],
    ['nacha-control-differs', '\n8220', '\n8200'],
  ])('has %s where %j is %j', async (rule, sound, other) => {
    expect(rulesBroken(await openText((await exampleText(nacha)).replace(sound, other)))).toEqual([rule]);
  });
});

it('spreads a CTX entry’s message over addenda, and counts them', async () => {
  const message = `${'RMR*IV*4471**2315.40\\'.repeat(8)}END`;
  const document = await openText(await textWith({ entryClass: 'CTX', message }));
  const lines = await linesOf(document);
  expect([lines[2].slice(54, 74), lines[5].slice(83)]).toEqual(['0003Maria Alvarez   ', '00030000001']);
  expect([document.view(document.rows[0]).role('message'), rulesBroken(document)]).toEqual([message, []]);
});

it('keeps an international entry’s addenda, and reads its receiver from them', async () => {
  const keptAddenda = ['710ANN'.padEnd(46) + 'Ana Ruiz', `${'714Banco'.padEnd(38)}02BSCHESMM`.padEnd(74) + 'ES']
    .map((line) => line.padEnd(87))
    .join('')
    .trim();
  const text = await exampleText({
    ...nacha,
    example: exampleWith({ entryClass: 'IAT', keptAddenda, 'counterparty.name': '', reference: '' }, 1),
  });
  const document = await openText(text);
  expect(
    ['counterparty.name', 'counterparty.bank', 'counterparty.number'].map((role) => document.view(document.rows[0]).role(role)),
  ).toEqual(['Ana Ruiz', 'BSCHESMM', '483920175']);
  typeInto(document, 1, { amount: '5' });
  expect((await linesOf(document)).slice(3, 5)).toEqual(text.split('\r\n').slice(3, 5));
  expect(rulesBroken(await reopened(document))).toEqual(['nacha-class-kept']);
});

it('has an offset entry that is no row, and follows edits', async () => {
  const document = await openText((await textWith(OFFSET)).replace('091000019000001', '091000010000003'));
  expect([document.rows.length, rulesBroken(document)]).toEqual([2, []]);
  editDocument(document, (edit) => duplicateRows(edit, document.rows.slice(0, 1)));
  const again = await reopened(document);
  expect([again.view(again.rows[0]).value('balancingAmount'), rulesBroken(again)]).toEqual(['6617.80', []]);
});

it('never takes a routing number that has lost its zero for another bank’s', async () => {
  const document = await openText(await textWith({ 'client.bank': '21000021' }));
  expect(document.view(document.rows[0]).role('client.bank')).toBe('021000021');
});

it('knows the Federal Reserve’s holidays', () => {
  const days = ['2026-11-26', '2027-11-25', '2027-07-05', '2027-10-11', '2027-12-24'];
  expect(days.map((day) => isBankingDay(day, FEDERAL_RESERVE))).toEqual([false, false, false, false, true]);
});

it('is made from a list that names the type of account', async () => {
  const list = await openText('Name,Routing number,Account number,Account type,Amount\nAnn Lee,121000358,0077304182,savings,99.50\n');
  const own = { 'debtor.name': 'Acme', 'debtor.bank': '091000019', companyId: '1417305826' };
  const { document } = await convert(list, nacha, { answers: { ...own, date: '2026-12-23', description: 'PAYROLL' } });
  expect([(await linesOf(document))[2].slice(0, 22), rulesBroken(document)]).toEqual(['6321210003580077304182', []]);
});
