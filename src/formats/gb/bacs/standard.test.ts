import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { emptyDocument } from '../../../engine/convert/build';
import { editDocument } from '../../../engine/edit/edit';
import { fixAll, isFixable } from '../../../engine/edit/fixes';
import { duplicateRows, holdRows, removeRecords } from '../../../engine/edit/rows';
import { AT_HSBC, exportedAs, openTable, WAGES } from '../../../testing/conversions';
import { describeRules, inEach, oneByOne, under, WARNS } from '../../../testing/describe-rules';
import {
  CONTEXT,
  exampleText,
  findingsOf,
  openExample,
  openText,
  reopened,
  rowOf,
  rulesBroken,
  savedText,
  typeInto,
} from '../../../testing/documents';
import { barclaysBacs18 } from '../barclays/bacs18';
import { bacs18 } from './standard';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'latin1');
const changing = (pattern, text) => ({
  inFile: ({ name, bytes }) => ({ name, bytes: Buffer.from(Buffer.from(bytes).toString().replace(pattern, text)) }),
});
const exampleWith = (values) => ({ example: (today) => bacs18.example(today).map((row) => ({ ...row, ...values })) });
const ONE_RECORD = { example: (today) => bacs18.example(today).slice(0, 1) };
const MULTI_DAY = {
  example: (today) => [{ ...bacs18.example(today)[0], workCode: '4 MULTI', date: '2027-01-05', processingDay: '2026-12-22' }],
};
const SAME = { name: 'ANOTHER NAME' };

// prettier-ignore
describeRules(bacs18, [
  { rule: 'uk-modulus', spoil: { account: '66374959' }, ...WARNS },
  { rule: 'uk-modulus', spoil: { ownAccount: '88837493' }, ...WARNS },
  { rule: 'bacs-false-contra', spoil: { reference: 'CONTRA' } },
  { rule: 'bacs-own-account', given: { sortCode: '107999', account: '00000000' }, spoil: { account: '88837491' }, ...WARNS },
  { rule: 'bacs-rti-form', spoil: { freeFormat: '/a' } },
  { rule: 'bacs-too-soon', spoil: { processingDay: '26355' }, ...WARNS },
  { rule: 'not-a-banking-day', spoil: { processingDay: '26359' }, ...WARNS },
  { rule: 'impossible-date', spoil: { processingDay: '26366' } },
  { rule: 'bacs-expires-early', spoil: { expires: '26356' }, ...WARNS, ...ONE_RECORD },
  { rule: 'bacs-day-in-daily-file', spoil: { recordDay: '26357' }, ...WARNS },
  ...under(ONE_RECORD, [
    ...inEach('required', 'serial serviceUser created expires processingDay workCode fileNumber', ''),
    ...oneByOne('bacs-parts-disagree', { closingUser: '123457', closingSerial: '000001', fileSerial: '000001', contraSortCode: '089999', contraAccount: '66374958' }),
    ...oneByOne('bacs-parts-disagree', { owner: '123457', recordLength: '00106' }, WARNS),
    { rule: 'sequence-number', spoil: { sequence: '0002' }, ...WARNS },
    ...inEach('control-total', 'debitTotal creditTotal', '0000000000001'),
    ...inEach('control-total', 'debitContra creditContra', '00000000001'),
    ...inEach('control-count', 'debitCount creditCount instructionCount', '0000007'),
  ]),
  ...under(MULTI_DAY, [
    { rule: 'required', spoil: { recordDay: '' } },
    { rule: 'bacs-too-soon', spoil: { recordDay: '26355' }, ...WARNS },
    { rule: 'not-a-banking-day', spoil: { recordDay: '26359' }, ...WARNS },
    { rule: 'bacs-parts-disagree', spoil: { contraDay: '27006' } },
  ]),
  ...under({ given: { code: '0N', amount: '00000000000', reference: 'MEMBER 17' } }, [
    { rule: 'bacs-instruction-amount', spoil: { amount: '00000000100' } },
    { rule: 'bacs-mandate-reference', spoil: { reference: 'A-1-1' }, ...WARNS },
  ]),
  { rule: 'bacs-label-missing', field: null, spoil: SAME, ...changing(/^EOF2.*\r\n/m, '') },
  { rule: 'bacs-label-missing', field: null, spoil: SAME, ...changing(/^VOL1.*\r\n/, '') },
  { rule: 'bacs-no-contra', field: 'contra', spoil: { debitTotal: '0000000000000', debitCount: '0000000' }, ...changing(/^.{64}CONTRA.*\r\n/m, ''), ...WARNS },
  { rule: 'not-uniform', field: 'ownSortCode', spoil: SAME, ...changing(/(?<=^202959.{11})107999/m, '107998') },
  { rule: 'not-uniform', field: 'ownAccount', spoil: SAME, ...changing(/(?<=^202959.{17})88837491/m, '00000000') },
  { rule: 'not-uniform', field: 'recordDay', spoil: SAME, ...exampleWith({ workCode: '4 MULTI' }), ...changing(/(?<=^202959.{95})26356/m, '26357') },
]);

/** Each contra's code and pence, and each trailer's totals and counts. */
function figuresIn(text) {
  return text.split('\r\n').flatMap((line) => {
    if (line.slice(64, 70) === 'CONTRA') return `${line.slice(15, 17)}: ${Number(line.slice(35, 46))}`;
    const [, ...figures] = /^UTL1(.{13})(.{13})(.{7})(.{7}).{8}(.{7})/.exec(line) ?? [];
    return figures.map(Number).join(' ') || [];
  });
}

const figuresOf = async (document) => figuresIn(await savedText(document));
const PAYER = { ...AT_HSBC, 'debtor.name': 'Acme Ltd', serviceUser: '123456' };

describe('contras and trailers', () => {
  it.each([
    ['Standard 18', (text) => text, bacs18],
    ['Barclays', (text) => text.replaceAll('10799988837491', '20000057441517'), barclaysBacs18],
  ])('follow edits in a file of %s', async (_name, atBank, layout) => {
    const text = atBank(await exampleText(bacs18));
    const document = await openText(text);
    expect([document.layout.id, rulesBroken(document)]).toEqual([layout.id, []]);
    typeInto(document, 1, { amount: '100' });
    expect(await figuresOf(document)).toEqual(['17: 41000', '41000 41000 1 2 0']);
    editDocument(document, (edit) => duplicateRows(edit, [rowOf(document, 1)]));
    editDocument(document, (edit) => holdRows(edit, [rowOf(document, 3)], true));
    expect(await figuresOf(document)).toEqual(['17: 20000', '20000 20000 1 2 0']);
    editDocument(document, (edit) => removeRecords(edit, [rowOf(document, 1)]));
    expect(await figuresOf(document)).toEqual(['17: 10000', '10000 10000 1 1 0']);
    expect([rulesBroken(document), rulesBroken(await reopened(document))]).toEqual([[], []]);
  });

  it('are findings where they do not add up, and follow once they are accepted', async () => {
    const document = await openText(fixture('stale-trailer.bacs'));
    expect(findingsOf(document).map(({ rule, field }) => `${rule} ${field}`)).toEqual([
      'control-total creditTotal',
      'control-total debitContra',
    ]);
    typeInto(document, 1, { amount: '80' });
    expect(await figuresOf(document)).toEqual(['17: 1000', '1000 1000 1 1 0']);
    fixAll(document, isFixable);
    expect([await figuresOf(document), rulesBroken(document)]).toEqual([['17: 8000', '8000 8000 1 1 0'], []]);
  });

  it('are findings at Barclays too, until the records agree', async () => {
    const document = await openText(fixture('stale-trailer.bacs'), barclaysBacs18);
    expect(rulesBroken(document)).toEqual(['bacs-figure-stale', 'bacs-figure-stale']);
    expect(findingsOf(document)[0].message).toContain('Line 6 states 10.00, but the rows add up to 90.00');
    typeInto(document, 1, { amount: '10' });
    expect(rulesBroken(document)).toEqual([]);
  });

  it('follow a record that becomes a collection, and then an instruction', async () => {
    const document = await openExample(bacs18);
    typeInto(document, 2, { code: '17' });
    expect(await figuresOf(document)).toEqual(['17: 184217', '99: 31000', '215217 215217 2 2 0']);
    for (const row of [1, 2]) typeInto(document, row, { code: '0N', amount: '0', reference: `MEMBER ${row}` });
    fixAll(document, isFixable);
    expect([await figuresOf(document), rulesBroken(await reopened(document))]).toEqual([['0 0 0 0 2'], []]);
  });

  it('follow a record to another own account', async () => {
    const document = await openExample(bacs18);
    typeInto(document, 2, { ownSortCode: '089999', ownAccount: '66374958' });
    expect(await figuresOf(document)).toEqual(['17: 184217', '17: 31000', '215217 215217 2 2 0']);
    expect(await savedText(document)).toContain('0899996637495801708999966374958    00000031000');
    expect(rulesBroken(await reopened(document))).toEqual([]);
  });

  it('follow a Barclays file to another own account', async () => {
    const document = await openText((await exampleText(bacs18)).replaceAll('10799988837491', '20000057441517'));
    for (const row of [1, 2]) typeInto(document, row, { ownSortCode: '202959', ownAccount: '63748472' });
    expect(await savedText(document)).toContain('2029596374847201720295963748472    00000215217');
  });

  it('follow a new submission number', async () => {
    const document = await openExample(bacs18);
    typeInto(document, 1, { serial: 'RUN042' });
    expect((await savedText(document)).match(/^\w{4}(?=.*RUN042)/gm)).toEqual(['VOL1', 'HDR1', 'EOF1']);
  });

  it('are written for a batch that is typed in', async () => {
    const document = await emptyDocument(bacs18, CONTEXT);
    typeInto(document, 1, { serviceUser: '123456', processingDay: '2027-01-05', ownSortCode: '107999', ownAccount: '88837491' });
    typeInto(document, 1, { sortCode: '089999', account: '66374958', amount: '12.50', name: 'IDA ROWAN', ownName: 'LINDEN LTD' });
    expect([await figuresOf(document), rulesBroken(await reopened(document))]).toEqual([['17: 1250', '1250 1250 1 1 0'], []]);
  });
});

describe('records without labels', () => {
  it('are sound, a mandate instruction too', async () => {
    const document = await openText(fixture('auddis.bacs'));
    expect([document.layout.id, document.rows.length, rulesBroken(document)]).toEqual([bacs18.id, 1, []]);
  });

  it('may come from several accounts, and stay bare when edited', async () => {
    const [first, second] = (await exampleText(bacs18)).split('\r\n').slice(4);
    const text = `${first}\r\n${second.replace('10799988837491', '08999966374958')}\r\n`;
    const document = await openText(text);
    expect(rulesBroken(document)).toEqual([]);
    typeInto(document, 2, { amount: '311' });
    expect(await savedText(document)).toBe(text.replace('31000', '31100'));
  });

  it('are offered their labels and contra once they have a service user number', async () => {
    const document = await openText(`${(await exampleText(bacs18)).split('\r\n')[4]}\r\n`);
    typeInto(document, 1, { serviceUser: '123456', processingDay: '2027-01-05' });
    fixAll(document, isFixable);
    expect([await figuresOf(document), rulesBroken(await reopened(document))]).toEqual([['17: 184217', '184217 184217 1 1 0'], []]);
  });
});

describe('a payroll that is converted', () => {
  it('gets the processing day before its pay day, the roll number and the RTI reference', async () => {
    const table = await openTable({ ...WAGES, 'Roll number': 'R-4471/9', RTI: '/K2.' }, { ...WAGES, Amount: '5', Date: '2027-02-01' });
    const { document } = await exportedAs(table, bacs18.id, PAYER);
    const text = await savedText(document);
    expect(text.match(/(?<=UHL1 )\d{5}/g)).toEqual(['27028', '27029']);
    expect(text).toContain('0899996637495809910799988837491/K2.00000184217ACME LTD          R-4471/9          MS R ADEYEMI      \r\n');
    expect(rulesBroken(await reopened(document))).toEqual([]);
  });

  it('is paid on the day after its processing day in another format', async () => {
    const { document } = await exportedAs(await openExample(bacs18), 'iso.pain001.09');
    expect(document.view(rowOf(document, 1)).role('date')).toBe('2026-12-23');
  });
});
