import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkedDefinition, ownLayout } from '../../formats/own';
import { fieldOf, openVaried } from '../../testing/batches';
import { LAYOUTS } from '../../testing/catalogue';
import { CONTEXT, findingsOf, openText, reopened, rowOf, savedText, typeInto, writeInto } from '../../testing/documents';
import RELEASED from '../../testing/fixtures/drafts-renumbered.json';
import { schemaOf } from '../document/schema';
import { openDocument } from '../open/open';
import { changesIn } from './changes';
import { editDocument } from './edit';
import { Journal } from './journal';
import { addRows, duplicateRows, holdRows, removeRecords } from './rows';

const NUMBERED = LAYOUTS.filter((layout) => layout.direction !== 'download' && schemaOf(layout).rowNumber).map(({ id }) => id);

const openBatch = (id, count) =>
  openVaried(
    id,
    Array.from({ length: count }, (_, index) => ({ amount: `${101 + index}.00` })),
  );
const openAgain = ({ files, layout }) => openDocument(files, { ...CONTEXT, layout });
const textOf = ({ storage, root }) => Array.from(storage.codec.pieces(root), ({ text }) => text).join('');
const numbersOf = (document) => fieldOf(document, document.schema.rowNumber.key).map((number) => Number(number.slice(-6)));
const remove = (document, row) => editDocument(document, (edit) => removeRecords(edit, [rowOf(document, row)]));
const duplicate = (document, row) => editDocument(document, (edit) => duplicateRows(edit, [rowOf(document, row)]));
const marked = (document) => findingsOf(document).map(({ row, rule }) => `${row} ${rule}`);

function expectFreshFindings(document) {
  const kept = findingsOf(document);
  document.findings.forget('all');
  expect(kept).toEqual(findingsOf(document));
}

/** The same file with one row's number taken from another. */
async function misnumbered(document, row, like) {
  const { key } = document.schema.rowNumber;
  writeInto(document, row, { [key]: rowOf(document, like).values[key] });
  return reopened(document);
}

const EDITS = {
  remove: (document, row) => document.rows.length > 1 && remove(document, row),
  duplicate,
  add: (document, row) => editDocument(document, (edit) => addRows(edit, 1, rowOf(document, row))),
  hold: (document, row) => editDocument(document, (edit) => holdRows(edit, [rowOf(document, row)], !rowOf(document, row).held)),
  amount: (document, row) => typeInto(document, row, { [document.schema.keysOf('amount')[0]]: '7.25' }),
  number: (document, row) => typeInto(document, row, { [document.schema.rowNumber.key]: '3' }),
  undo: (document) => void document.history.undo(),
};

describe.each(NUMBERED)('the numbers of the rows in %s', (id) => {
  it('follow in the saved file, are listed as changes, and come back with undo', async () => {
    const document = await openBatch(id, 11);
    const text = textOf(document);
    expect(marked(document)).toEqual([]);
    remove(document, 1);
    expect([marked(document), numbersOf(await reopened(document))]).toEqual([[], [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]]);
    expect(changesIn(document).filter(({ key }) => key === document.schema.rowNumber.key)).toHaveLength(10);
    document.history.undo();
    expect(textOf(document)).toBe(text);
  });

  it('leave any run of edits with the findings of a fresh check, and with a journal that plays back', async () => {
    const clean = await openBatch(id, 11);
    const files = [clean, await misnumbered(await openAgain(clean), 4, 5)];
    const run = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(20)), { minLength: 1, maxLength: 7 });
    const property = fc.asyncProperty(fc.nat(1), run, async (file, edits) => {
      const [document, again] = [await openAgain(files[file]), await openAgain(files[file])];
      const [text, journal, steps] = [textOf(document), new Journal(document), []];
      findingsOf(document);
      for (const [name, row] of edits) {
        if (EDITS[name](document, (row % document.rows.length) + 1)) steps[document.history.length - 1] = journal.writeLastStep();
        expectFreshFindings(document);
      }
      const player = new Journal(again);
      for (const step of steps.slice(0, document.history.length)) player.play(step);
      expect([textOf(again), findingsOf(again)]).toEqual([textOf(document), findingsOf(document)]);
      for (const one of [document, again]) {
        while (one.history.canUndo) {
          one.history.undo();
          expectFreshFindings(one);
        }
        expect(textOf(one)).toBe(text);
      }
    });
    await fc.assert(property, { seed: 20261225, numRuns: 8 });
  });
});

it('keeps a number that was wrong on opening as it is, and as a finding', async () => {
  const document = await misnumbered(await openBatch('cz.ppf.gemini-domestic', 6), 4, 6);
  expect(marked(document)).toEqual(['4 sequence-number']);
  remove(document, 1);
  expect(numbersOf(document)).toEqual([1, 2, 6, 4, 5]);
  expect(findingsOf(document)).toMatchObject([{ row: 3, rule: 'sequence-number', message: expect.stringContaining('3') }]);
});

it('marks a row whose new number no longer fits', async () => {
  const row = [
    { label: 'Line', control: 'sequence', width: 1 },
    { label: 'Account', role: 'creditor.account', width: 4 },
    { label: 'Amount', role: 'amount', width: 6 },
  ];
  const layout = ownLayout(
    checkedDefinition({ version: 1, id: 'own.short', title: 'Short', syntax: 'fixed', implies: { currency: 'EUR' }, row }),
  );
  const document = await openText(Array.from({ length: 9 }, (_, index) => `${index + 1}777${index}100.0${index}\r\n`).join(''), layout);
  const onNumbers = () => findingsOf(document).flatMap(({ row: at, field }) => (field === document.schema.rowNumber.key ? at : []));
  expect(onNumbers()).toEqual([]);
  duplicate(document, 1);
  expect(onNumbers()).toEqual([10]);
  document.history.undo();
  expect(onNumbers()).toEqual([]);
});

it('stores a renumbered row as its number alone, and refuses that over other numbers', async () => {
  const document = await openBatch('cz.ppf.gemini-domestic', 6);
  const [journal, other] = [new Journal(document), await misnumbered(await openAgain(document), 4, 6)];
  remove(document, 2);
  const step = journal.writeLastStep();
  // A release that knows no such step must not play half of it.
  expect(JSON.parse(step)).not.toHaveProperty('records');
  expect(JSON.parse(step).texts).toEqual(['000002', '000003', '000004', '000005']);
  expect(() => new Journal(other).play(step)).toThrow('draft-unreadable');
});

it('plays the steps of release 652b90f, which list each renumbered row, and goes on from them', async () => {
  const { layout, text, steps, saved } = RELEASED;
  const open = () =>
    openText(
      text,
      LAYOUTS.find(({ id }) => id === layout),
    );
  const [document, again] = [await open(), await open()];
  const [journal, player] = [new Journal(document), new Journal(again)];
  for (const step of steps) journal.play(step);
  expect(await savedText(document)).toBe(saved);
  remove(document, 1);
  for (const step of [...steps, journal.writeLastStep()]) player.play(step);
  expect([numbersOf(again), textOf(again)]).toEqual([[1, 2, 3, 4], textOf(document)]);
});
