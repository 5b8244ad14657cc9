import { expect, it } from 'vitest';
import { ppfCsvDomestic } from '../../formats/cz/ppf/csv-domestic';
import { FEW } from '../../speed/lists';
import { openText, rowOf, typeInto } from '../../testing/documents';
import { ppfCsv } from '../../testing/files';
import { editDocument } from '../edit/edit';
import { holdRows, removeRecords } from '../edit/rows';

const ROWS = 2 * FEW;
const symbolOf = (row) => row.value('variableSymbol');
const open = (symbolIn) =>
  openText(
    ppfCsv(ROWS, (number) => ({ symbol: symbolIn(number) })),
    ppfCsvDomestic,
  );

it('finds rows by a text and by how many give it, through edits', async () => {
  const document = await open((number) => (number < 3 ? '' : number));
  const repeated = () =>
    Array.from(
      document.view(document.root).rowsBy(symbolOf, (_, count) => count > 1),
      (row) => row.position,
    );
  expect(repeated()).toEqual([]);
  typeInto(document, 150, { variableSymbol: '7' });
  typeInto(document, 1, { variableSymbol: '7' });
  expect(repeated()).toEqual([1, 7, 150]);
  editDocument(document, (edit) => holdRows(edit, [rowOf(document, 7)], true));
  expect(repeated()).toEqual([1, 149]);
  typeInto(document, 1, { variableSymbol: '' });
  expect(repeated()).toEqual([]);
});

it('adds up what the rows give, through edits, and gives no sum while one gives nothing', async () => {
  const document = await open(() => 2);
  const sum = () => document.view(document.root).sumBy(symbolOf);
  expect(sum()).toBe(`${2 * ROWS}.00`);
  typeInto(document, 5, { variableSymbol: '12' });
  expect(sum()).toBe(`${2 * ROWS + 10}.00`);
  typeInto(document, 6, { variableSymbol: '' });
  expect(sum()).toBeUndefined();
  editDocument(document, (edit) => removeRecords(edit, [rowOf(document, 6)]));
  expect(sum()).toBe(`${2 * ROWS + 8}.00`);
});
