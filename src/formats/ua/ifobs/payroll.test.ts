import { describe, expect, it } from 'vitest';
import { convert } from '../../../engine/convert/convert';
import { saveDocument } from '../../../engine/export/write';
import { detect, fileSetsOf } from '../../../engine/open/detect';
import { openDocument } from '../../../engine/open/open';
import { ACCOUNT_KEY, BY_EMPLOYEE, EMPLOYEE_ACCOUNT, NUMBER_MODE, PAYROLL_WITH_HEADER, TAX_NUMBER } from '../../../testing/cases/ifobs';
import { describeRules } from '../../../testing/describe-rules';
import {
  CONTEXT,
  exampleText,
  findingsOf,
  openExample,
  openText,
  reopened,
  rowOf,
  rulesBroken,
  typeInto,
} from '../../../testing/documents';
import { BUILT_IN } from '../..';
import { ifobsLayouts } from '.';
import { ifobsAccrualsDbf } from './accruals-dbf';
import { COMPANY_CODE, STAFF } from './examples';
import { ifobsPayrollCsv } from './payroll-csv';
import { ifobsPayrollDbf } from './payroll-dbf';
import { ifobsPayrollXls } from './payroll-xls';
import { ifobsPayrollXml } from './payroll-xml';

const AT_ANOTHER_BANK = 'UA213223130000026007233566001';

describeRules(ifobsPayrollDbf, [
  ...PAYROLL_WITH_HEADER,
  { rule: 'control-total', spoil: { total: '100.00' } },
  { rule: 'latin-i', spoil: { firstName: 'Iгор' }, severity: 'warning' },
  { rule: 'letters-and-digits', spoil: { nameSuffix: 'a-b' }, severity: 'warning' },
]);

describeRules(ifobsAccrualsDbf, [
  ...BY_EMPLOYEE,
  { rule: 'too-long', spoil: { surname: 'Ш'.repeat(39) } },
  { rule: 'latin-i', spoil: { firstName: 'Iгор' }, severity: 'warning' },
]);
describeRules(ifobsPayrollXls, [...PAYROLL_WITH_HEADER, { rule: 'amount-spelling', spoil: { amount: '21480.50' } }]);
describeRules(ifobsPayrollXml, [...PAYROLL_WITH_HEADER, { rule: 'date-spelling', spoil: { date: '21.12.2026' } }]);

describeRules(ifobsPayrollCsv, [
  ...TAX_NUMBER,
  ...EMPLOYEE_ACCOUNT,
  { rule: 'repeated-digit', spoil: { taxNumber: '7777777777' } },
  { rule: 'repeated-digit', spoil: { taxNumber: '000000000' } },
  { rule: 'too-short', spoil: { account: '2620' } },
  { rule: 'required', spoil: { iban: '' } },
  { rule: 'zero-amount', spoil: { amount: '0,00' }, given: { iban: '' }, settings: NUMBER_MODE },
  { rule: 'wrong-currency', spoil: { currency: '840' } },
  { rule: 'code-spelling', spoil: { currency: 'UAH' } },
  { rule: 'only-mfo', spoil: { mfo: '300528' }, given: { mfo: '' } },
  { rule: 'iban-at-other-bank', spoil: { iban: AT_ANOTHER_BANK, account: '26007233566001' }, severity: 'warning' },
  { rule: 'differs-from-first', spoil: { companyCode: STAFF[0].taxNumber }, row: 2 },
  { ...ACCOUNT_KEY, settings: NUMBER_MODE },
  {
    rule: 'ukrainian-tax-code',
    spoil: { companyCode: '39582170' },
    severity: 'warning',
    example: (today) => ifobsPayrollCsv.example(today).slice(0, 1),
  },
]);

it('does not count another currency as hryvnias', async () => {
  const document = await openText((await exampleText(ifobsPayrollCsv)).replace(';980;', ';840;'), ifobsPayrollCsv);
  expect(document.rows.map((row) => document.view(row).role('currency'))).toEqual(['USD', 'UAH', 'UAH']);
});

describe('the pair of DBF files', () => {
  const pair = async (suffix?: string) =>
    (await saveDocument(await openExample(ifobsPayrollDbf))).map(({ name, bytes }, index) => ({
      name: suffix ? `${['Sched', 'Am'][index]}_${suffix}.dbf` : name,
      bytes,
    }));

  it('opens in either order and saves both, with the total following an edit', async () => {
    const [{ files, layout }] = await fileSetsOf(BUILT_IN, (await pair('dec26')).toReversed());
    const document = await openDocument(files, { ...CONTEXT, layout });
    typeInto(document, 1, { amount: '100' });
    expect((await saveDocument(document)).map(({ name }) => name)).toEqual(['Sched_dec26.dbf', 'Am_dec26.dbf']);
    const again = await reopened(document);
    expect(again.root.values.total).toBe('28665.75');
    expect(findingsOf(again)).toEqual([]);
  });

  it('pairs several sheets by their names', async () => {
    const [[first, firstAmounts], [second, secondAmounts]] = [await pair('A'), await pair('B')];
    const sets = await fileSetsOf(BUILT_IN, [first, secondAmounts, firstAmounts, second]);
    expect(sets.map(({ files }) => files.map(({ name }) => name).join())).toEqual(['Sched_A.dbf,Am_A.dbf', 'Sched_B.dbf,Am_B.dbf']);
  });

  it('takes the amounts alone for accruals, and asks for them beside a lone schedule', async () => {
    const [schedule, amounts] = await pair();
    expect((await detect(BUILT_IN, amounts))[0].layout).toBe(ifobsAccrualsDbf);
    expect(rulesBroken(await openDocument([schedule], CONTEXT))).toContain('companion-missing');
  });

  it('stores a Latin i for the Ukrainian letter, and reads it as that again', async () => {
    const document = await openExample(ifobsPayrollDbf);
    typeInto(document, 1, { surname: 'Іваніна' });
    const again = await reopened(document);
    expect(rowOf(again, 1).values.surname).toBe('Iванiна');
    expect(again.view(rowOf(again, 1)).value('surname')).toBe('Іваніна');
  });
});

describe('conversion', () => {
  const payrolls = ifobsLayouts.filter(({ kind }) => kind === 'payroll');
  const pairs = payrolls.flatMap((from) => payrolls.filter((to) => to !== from).map((to) => [from.id, to.id, from, to] as const));

  it.each(pairs)('turns %s into %s', async (_from, _to, from, to) => {
    const source = await openExample(from);
    const first = await convert(source, to);
    // Some files name neither the company nor, beside an account, the employee.
    const known = { companyCode: COMPANY_CODE, clientCode: '147392', taxNumber: STAFF[0].taxNumber };
    const lacking = Object.entries(known).filter(([key]) => first.document.findings.errors.some(({ field }) => field === key));
    expect(lacking.filter(([key]) => source.schema.field(key))).toEqual([]);
    const again = await reopened((await convert(source, to, { answers: Object.fromEntries(lacking) })).document);
    expect(findingsOf(again).filter(({ severity }) => severity === 'error')).toEqual([]);
    const paid = again.rows.map((row) => ['amount', 'creditor.account'].map((role) => again.view(row).role(role)));
    expect(paid).toEqual(STAFF.map(({ pay, iban }) => [pay, iban]));
  });
});
