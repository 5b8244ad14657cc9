import * as XLSX from 'xlsx';
import { describe, expect, it } from 'vitest';
import { layoutWithId } from '../../testing/catalogue';
import { CONTEXT, reopened, rulesBroken, typeInto } from '../../testing/documents';
import { openDocument } from '../open/open';
import { Journal } from './journal';
import FILES from '../../testing/fixtures/drafts-above-headings.json';

function open({ layout, lines, cells }) {
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(cells ?? []), 'Amounts');
  const file = lines
    ? { name: 'batch.csv', bytes: new TextEncoder().encode(`${lines.join('\n')}\n`) }
    : { name: 'batch.xls', bytes: new Uint8Array(XLSX.write(book, { type: 'array', bookType: 'xls' })) };
  return openDocument([file], { ...CONTEXT, layout: layoutWithId(layout) });
}

async function played(file, steps) {
  const document = await open(file);
  const journal = new Journal(document);
  for (const step of steps) journal.play(step);
  return { document, journal };
}

const amountsOf = (document) => document.rows.map((row) => Number(document.view(row).role('amount')));

// The steps are as version 1 wrote them. Each file has a payment of 10 above its headings, and those of 20 and 30 below.
describe('a draft from before rows above the headings were read', () => {
  const cases = [
    ...['bank', 'table', 'workbook', 'accruals', 'short accrual'].flatMap((file) => [
      [file, 'a row edited', [10, 20, 77]],
      [file, 'a row added', [10, 20, 5, 30]],
      [file, 'a row removed', [10, 30]],
    ]),
    ['bank', 'the stray lines removed', [20, 5, 30]],
    ['table', 'the stray lines removed', [20, 77]],
    ['bank', 'the title removed', [10, 20, 5, 30]],
    ['resaved', 'the file written again', [10, 20, 5, 30]],
    ['accruals', 'the headings removed', [10, 20, 77]],
  ];

  it.each(cases)('opens over the %s file with %s', async (name, edits, amounts) => {
    const { document } = await played(FILES[name], FILES[name].drafts[edits]);
    expect(amountsOf(document)).toEqual(amounts);
    expect(amountsOf(await reopened(document))).toEqual(amounts);
    while (document.history.canUndo) document.history.undo();
    expect(amountsOf(document)).toEqual([10, 20, 30]);
  });

  it.each(cases)('goes on with new steps over the %s file with %s', async (name, edits, amounts) => {
    const steps = FILES[name].drafts[edits];
    const { document, journal } = await played(FILES[name], steps);
    typeInto(document, 1, { [document.schema.keysOf('amount')[0]]: '11' });
    const again = await played(FILES[name], [...steps, journal.writeLastStep()]);
    expect(amountsOf(again.document)).toEqual([11, ...amounts.slice(1)]);
    expect(rulesBroken(again.document)).toEqual(rulesBroken(document));
  });
});
