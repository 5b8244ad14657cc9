import { expect, it } from 'vitest';
import { EMPLOYEE_ACCOUNT, EMPLOYEE_CODE, IBAN_MODE } from '../../../testing/cases/ifobs';
import { describeRules } from '../../../testing/describe-rules';
import { exampleText, findingsOf, openExample, openText, rowOf } from '../../../testing/documents';
import { ifobsAccrualsTxt } from './accruals-txt';
import { ifobsAccrualsXls } from './accruals-xls';
import { STAFF } from './examples';

describeRules(ifobsAccrualsXls, [
  ...EMPLOYEE_CODE,
  ...EMPLOYEE_ACCOUNT,
  { rule: 'characters', spoil: { name: 'Бондаренко Т. М.' }, given: { name: 'Дем’яненко-Заїка Лук”ян' } },
  { rule: 'name-spaces', spoil: { name: 'Бондаренко  Тарас' } },
  { rule: 'name-part-too-long', spoil: { name: `${'Ш'.repeat(39)} Тарас` } },
  { rule: 'not-hundredths', spoil: { amount: '21480.50' } },
  { rule: 'required', spoil: { account: '' } },
  { rule: 'iban-needed', spoil: { iban: '' }, settings: { ibanMode: 'iban' } },
]);

describeRules(ifobsAccrualsTxt, [
  ...EMPLOYEE_ACCOUNT,
  { rule: 'accruals-name', spoil: { fileName: 'PC147392.txt' } },
  { rule: 'accruals-name-client', field: 'fileName', spoil: { clientCode: '147393' }, severity: 'warning' },
  { rule: 'not-a-minute', spoil: { created: '202602300915' } },
  { rule: 'control-count', spoil: { count: '4' } },
  { rule: 'wrong-currency', spoil: { currency: 'USD' }, given: { currency: 'UAH' } },
  { rule: 'required', field: 'iban', spoil: { account: '' }, given: { iban: '' } },
  { rule: 'account-number-needed', spoil: { account: '' }, settings: { ibanMode: 'numbers' } },
  { rule: 'iban-needed', spoil: { iban: '' }, settings: IBAN_MODE },
]);

it('recognises a workbook with captions of its own and few sound rows', () => {
  const [{ name, taxNumber, account }] = STAFF;
  const rows = [['ПІБ', 'Код', 'Рахунок', 'Сума'], ...[account, '', '26AB'].map((found) => [name, taxNumber, found, '150'])];
  const fit = (sheet) => ifobsAccrualsXls.recognise({ name: 'pay.xls', text: '', lines: [], columns: [], sheets: [{ name: sheet, rows }] });
  expect([fit('Amounts'), fit('Sheet1')]).toEqual([0.85, 0]);
});

it('names the fixed-width file after the client and the day, in its header too', async () => {
  const [header, first] = (await exampleText(ifobsAccrualsTxt)).split('\r\n');
  expect((await openExample(ifobsAccrualsTxt)).storage.name).toBe('PC147392.355');
  expect(header).toBe('PC147392.3551473922026122109303     5004625        ');
  expect([first.slice(0, 24), first.slice(88)]).toEqual(['1     9802148050        ', ` ${STAFF[0].iban}`]);
});

it('reads an IBAN that starts at position 89', async () => {
  const text = (await exampleText(ifobsAccrualsTxt)).replaceAll(' UA', 'UA');
  const document = await openText(text, ifobsAccrualsTxt, { name: 'PC147392.355' });
  expect(findingsOf(document)).toEqual([]);
  expect(rowOf(document, 1).values.iban).toBe(STAFF[0].iban);
});

it('keeps the first payment of a file that has lost its header', async () => {
  const document = await openText((await exampleText(ifobsAccrualsTxt)).replace(/.*\r\n/, ''), ifobsAccrualsTxt);
  expect(document.rows).toHaveLength(3);
  expect(findingsOf(document).filter(({ severity }) => severity === 'error')).toMatchObject([{ rule: 'missing-opening-line' }]);
});
