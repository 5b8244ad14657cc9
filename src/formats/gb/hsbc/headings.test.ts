import { describe, expect, it } from 'vitest';
import { exampleText, openText, rowOf, rulesBroken } from '../../../testing/documents';
import { hsbcCsv } from './csv';

const COLUMNS = {
  ' transaction amount ': '10.50',
  'BENEFICIARY NAME': 'R Adeyemi',
  'Beneficiary Account Number': '66374958',
  'CreditorAgent ClearingMmbrid': '089999',
  'Value Date (YYYYMMDD)': '20261221',
  'Debtor Country': 'GB',
  'Debit Account Number': '88837491',
  'DebtorAgent ClearingMmbrid': '107999',
  'Transaction Type': 'URNS',
};
const [HEADINGS, PAYMENT] = [Object.keys(COLUMNS), Object.values(COLUMNS)].map((cells) => `${cells.join(',')}\r\n`);

describe('the columns of an HSBCnet file', () => {
  it('go by heading, in any order and case, with sterling where no currency is given', async () => {
    const document = await openText(`${HEADINGS}${PAYMENT}`);
    const row = document.view(rowOf(document, 1));
    expect(document.layout).toBe(hsbcCsv);
    expect([row.role('amount'), row.role('currency'), row.role('creditor.account')]).toEqual(['10.50', 'GBP', '66374958']);
    expect(rulesBroken(document)).toEqual([]);
  });

  it.each([';', '\t'])('are found after a spreadsheet set them apart with %j', async (separator) => {
    const document = await openText((await exampleText(hsbcCsv)).replaceAll(',', separator));
    expect(document.layout).toBe(hsbcCsv);
    expect(rulesBroken(document)).toEqual(['saved-by-spreadsheet']);
  });

  it('may not have an empty row between them', async () => {
    const document = await openText(`${HEADINGS}${PAYMENT},,,,,,,,\r\n${PAYMENT}`);
    expect(document.findings.all).toMatchObject([{ rule: 'blank-line', severity: 'error' }]);
  });
});
