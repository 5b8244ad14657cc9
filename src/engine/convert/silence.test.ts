// What a conversion or a merge must not pass over, where another finding or a bank's default could hide it.
import { describe, expect, it } from 'vitest';
import { BUILT_IN } from '../../formats';
import { columnOf } from '../../testing/batches';
import { AT_BARCLAYS, AT_HSBC, exportedAs, openTable, TO_AMERICA, TO_GERMANY, WAGES } from '../../testing/conversions';
import { findingsOf, rulesBroken, typeInto } from '../../testing/documents';
import { mergeDocuments } from './merge';
import { rankTargets } from './ranking';

const BY_BACS = { ...AT_HSBC, priority: 'normal' };
const { Currency: _currency, ...UNSTATED } = WAGES;
const namesOf = ({ decisions }) => decisions.map(({ name }) => name);

describe('a conversion', () => {
  it('warns of a cut message beside an error in the same cell, and after that is mended', async () => {
    const Message = `Invoices 2026-1101, 2026-1102, 2026-1187${', 2026-1190'.repeat(12)}`;
    const { document } = await exportedAs(await openTable({ ...TO_GERMANY, Message }), 'cz.ppf.csv-foreign');
    expect(rulesBroken(document)).toEqual(expect.arrayContaining(['ppf-line-start', 'text-cut']));
    typeInto(document, 1, { message: 'Invoices' });
    expect(findingsOf(document)).toContainEqual(expect.objectContaining({ message: expect.stringMatching(/^The message was too long/) }));
  });

  it('says that the bank decides on charges that a payment abroad leaves open', async () => {
    expect(namesOf(await exportedAs(await openTable(TO_AMERICA), 'gb.hsbc.csv', AT_HSBC))).toContain('charges');
    expect(namesOf(await exportedAs(await openTable(TO_AMERICA), 'gb.barclays.mt103', AT_BARCLAYS))).toContain('charges');
    expect(namesOf(await exportedAs(await openTable(WAGES), 'gb.hsbc.csv', BY_BACS))).toEqual([]);
    expect(namesOf(await exportedAs(await openTable(WAGES), 'gb.barclays.sif', AT_BARCLAYS))).not.toContain('charges');
  });

  it('writes the currency that it says it assumes', async () => {
    const result = await exportedAs(await openTable(UNSTATED), 'gb.hsbc.csv', BY_BACS);
    expect([namesOf(result), result.verdict]).toEqual([['currency'], 'assumed']);
  });

  it('says that it took the payer’s bank from an employee’s account', async () => {
    const source = await openTable({ Name: 'Левицька Дарія', IBAN: 'UA423003350000026207558103927', Amount: '5' });
    expect((await exportedAs(source, 'ua.ifobs.payroll-xml')).decisions).toContainEqual(
      expect.objectContaining({ name: 'mfo', value: '300335' }),
    );
    expect(namesOf(await exportedAs(source, 'ua.ifobs.payroll-xml', { mfo: '300614' }))).not.toContain('mfo');
  });

  it('asks for a name as a name, where one field holds the account too', async () => {
    const { parts } = await exportedAs(await openTable(TO_AMERICA), 'swift.mt103');
    expect(parts[0].questions).toMatchObject([{ name: 'debtor.name', once: true }]);
  });

  it('says that a pay day is a Saturday', async () => {
    const { document } = await exportedAs(await openTable({ ...WAGES, Date: '2027-01-30' }), 'gb.hsbc.csv', BY_BACS);
    expect(rulesBroken(document)).toEqual(['pay-day-off']);
  });
});

it('a merge marks the row that it would send by CHAPS', async () => {
  const { document: bacs } = await exportedAs(await openTable(WAGES), 'gb.hsbc.csv', BY_BACS);
  const { document } = await mergeDocuments([bacs, await openTable({ ...WAGES, Amount: '5' })]);
  expect(columnOf(document, 'priority')).toEqual(['normal', 'urgent']);
  expect(findingsOf(document).filter(({ rule }) => rule === 'assumed-in-merge')).toMatchObject([{ row: 2, field: 'type' }]);
});

it('British wages with a credit note and no currency fit the British banks first, and no format for euros', async () => {
  const fitting = (await rankTargets(BUILT_IN, await openTable(UNSTATED, { ...UNSTATED, Amount: '-5' }))).filter(
    ({ fit }) => fit === 'fits',
  );
  const ids = fitting.map(({ layout }) => layout.id);
  expect(ids.indexOf('gb.hsbc.csv')).toBeLessThan(ids.indexOf('swift.mt103'));
  expect(ids).toContain('gb.hsbc.csv');
  expect(ids).not.toContain('lv.norvik.eur');
});
