import { describe, expect, it } from 'vitest';
import { schemaOf } from '../../../engine/document/schema';
import { AT_HSBC, exportedAs, openTable, TO_GERMANY, WAGES } from '../../../testing/conversions';
import { describeRules, inEach, oneByOne, under, WARNS } from '../../../testing/describe-rules';
import { exampleText, openText, rulesBroken, savedText } from '../../../testing/documents';
import { banklineCsv } from './csv';

const UNKNOWN = schemaOf(banklineCsv).fields.flatMap(({ key, technical }) => (technical ? key : []));
const OTHER = 'hsbc-other-type';

// prettier-ignore
describeRules(banklineCsv, [
  ...inEach('bankline-unknown-column', UNKNOWN.join(' '), 'X', WARNS),
  { rule: 'bankline-other-type', spoil: { type: '02' }, ...WARNS },
  ...oneByOne('uk-modulus', { account: '66374959', debitAccount: '10799988837493' }, WARNS),
  { rule: 'wrong-length', spoil: { debitAccount: '88837491' } },
  { rule: 'wrong-currency', spoil: { currency: 'EUR' } },
  { rule: 'past-date-unusual', spoil: { arrivalDate: '18122026' }, ...WARNS },
  { rule: 'not-a-banking-day', spoil: { arrivalDate: '25122026' }, ...WARNS },
  ...inEach(OTHER, 'address1 address2 address3 details1 details2 details3 details4', 'TEXT', WARNS),
  ...oneByOne(OTHER, { country: 'GB', priority: 'N', executionDate: '05012027', creditCurrency: 'GBP' }, WARNS),
  ...under({ row: 2 }, [
    ...oneByOne(OTHER, { arrivalDate: '05012027', reference: 'TEXT' }, WARNS),
    { rule: 'bankline-destination', spoil: { country: 'FR' }, ...WARNS },
    { rule: 'code-spelling', spoil: { bank: 'COBADEFF' } },
    { rule: 'bic-iban-mismatch', spoil: { bank: 'CHASUS33XXX' }, ...WARNS },
    { rule: 'past-date-unusual', spoil: { executionDate: '18122026' }, ...WARNS },
    { rule: 'not-a-banking-day', spoil: { executionDate: '25122026' }, ...WARNS },
  ]),
]);

describe('a Bankline file', () => {
  it('gets each payment’s type, and its date in the column of that type', async () => {
    const { document } = await exportedAs(await openTable(WAGES, TO_GERMANY), banklineCsv.id, AT_HSBC);
    const lines = (await savedText(document)).trimEnd().split('\r\n');
    const cells = lines.map((line) => line.split(',')).map((all) => [all.length, ...[3, 12, 17, 18, 24].map((index) => all[index])]);
    expect(cells).toEqual([
      [85, '01', '10799988837491', '', '29012027', '089999'],
      [85, '04', '10799988837491', '15012027', '', 'COBADEFFXXX'],
    ]);
  });

  it('may have 80 columns', async () => {
    const document = await openText((await exampleText(banklineCsv)).replaceAll(',,,,,\r\n', '\r\n'));
    expect([document.layout, rulesBroken(document)]).toEqual([banklineCsv, []]);
  });

  it('is known after a spreadsheet has dropped its zeros and last columns', async () => {
    const document = await openText(
      (await exampleText(banklineCsv)).replace(/^,,,0|,+(?=\r)/gm, (found) => (found === ',,,0' ? ',,,' : '')),
    );
    expect(document.layout).toBe(banklineCsv);
    expect(rulesBroken(document)).toContain('missing-cells');
  });
});
