import * as XLSX from 'xlsx';
import { describe, expect, it } from 'vitest';
import { columnOf, errorsOf, fieldOf } from '../../testing/batches';
import { LAYOUTS, layoutWithId } from '../../testing/catalogue';
import { CONTEXT, findingsOf, openExample, openText, reopened, savedText, typeInto } from '../../testing/documents';
import { saveDocument } from '../export/write';
import { openDocument } from '../open/open';
import { convert } from './convert';
import { blankTemplate } from './template';

const tableOf = async (layout) => reopened((await convert(await openExample(layout), layoutWithId('table.csv'))).document);

describe('a table on its way back', () => {
  it('marks a row whose date the header cannot state', async () => {
    const sheet = layoutWithId('ua.ifobs.payroll-xml');
    const table = await tableOf(sheet);
    const [key] = table.schema.keysOf('date');
    typeInto(table, 2, { [key]: '2026-12-29' });
    expect(errorsOf((await convert(table, sheet)).document)).toEqual([`2 ${key} uncarried-header`]);
    expect(errorsOf((await convert(table, sheet, { answers: { date: fieldOf(table, key)[0] } })).document)).toEqual([]);
  });

  it('does not save a row that would be paid from another account', async () => {
    const mass = layoutWithId('bg.ubb.mass-local');
    const table = await tableOf(mass);
    const [key] = ['debtor.iban', 'debtor.account', 'client.iban'].flatMap((role) => table.schema.keysOf(role));
    typeInto(table, 2, { [key]: 'BG80BNBG96611020345678' });
    await expect(saveDocument((await convert(table, mass)).document)).rejects.toMatchObject({ id: 'blocked' });
  });

  it('gives a new id to the group that a changed date makes', async () => {
    const layout = layoutWithId('iso.pain001.09');
    const table = await tableOf(layout);
    typeInto(table, 2, { executionDate: '2026-12-29' });
    const { document } = await convert(table, layout);
    const [first, second] = fieldOf(document, 'groupId');
    expect([first, first === second, findingsOf(document)]).toEqual([fieldOf(table, 'groupId')[0], false, []]);
  });

  it('leaves out a column and a total that the user added, and says so', async () => {
    const layout = layoutWithId('cz.abo');
    const [headings, ...lines] = (await savedText(await tableOf(layout))).trim().split('\r\n');
    const table = await openText([`Checked by,${headings}`, ...lines.map((line) => `Jana,${line}`), 'Total:'].join('\n'));
    const { document, report } = await convert(table, layout);
    expect([document.rows.length, errorsOf(document)]).toEqual([lines.length, []]);
    expect(report.filter(({ outcome }) => outcome === 'left-out').map(({ label }) => label)).toEqual(['Checked by']);
  });
});

describe('blankTemplate', () => {
  const filledIn = async (layout, headings) => {
    const example = await openExample(layout);
    return example.rows.map((row) => headings.map((heading) => example.view(row).value(/\[(.*)\]$/.exec(heading)[1])));
  };

  it.each(LAYOUTS.filter(({ direction, table }) => direction !== 'download' && !table))(
    'comes back to $id once filled in',
    async (layout) => {
      const [{ bytes }] = await blankTemplate(layout, layoutWithId('table.csv'), CONTEXT);
      const empty = await openDocument([{ name: 'blank.csv', bytes }], CONTEXT);
      expect([empty.layout.table.home, empty.rows]).toEqual([layout, []]);
      const headings = empty.schema.fields.map(({ name }) => name);
      const lines = [headings, ...(await filledIn(layout, headings))].map((cells) =>
        cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(';'),
      );
      const { document } = await convert(await openText(lines.join('\r\n')), layout);
      expect(findingsOf(await reopened(document))).toEqual([]);
    },
  );

  it('has text cells for accounts in a workbook, and is known without its last column', async () => {
    const layout = layoutWithId('cz.ppf.csv-domestic');
    const [{ name, bytes }] = await blankTemplate(layout, layoutWithId('table.xlsx'), CONTEXT);
    expect((await openDocument([{ name, bytes }], CONTEXT)).rows).toEqual([]);
    const sheet = XLSX.read(bytes, { dense: true, cellNF: true, sheetStubs: true }).Sheets.Rows;
    const headings = sheet['!data'][0].map(({ v }) => v).slice(0, -1);
    expect(sheet['!data'][1][headings.findIndex((heading) => /account/.test(heading))].z).toBe('@');

    const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([headings, ...(await filledIn(layout, headings))]), 'Rows');
    const table = await openDocument([{ name, bytes: new Uint8Array(XLSX.write(book, { type: 'array' })) }], CONTEXT);
    expect(table.layout.table.home).toBe(layout);
    expect(columnOf((await convert(table, layout)).document, 'amount')).toEqual(columnOf(await openExample(layout), 'amount'));
  });
});
