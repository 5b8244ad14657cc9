import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pain001v03 } from '../../formats/iso/pain001';
import { CONTEXT, findingsOf, openText, reopened, rowOf, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { dueDay, pain001, PAYER_IBAN, ppfCsv, sepaPayments } from '../../testing/files';
import { emptyDocument } from '../convert/build';
import { saveDocument } from '../export/write';
import { changesIn } from './changes';
import { editDocument } from './edit';
import { fixAll, isFixable, isSafe } from './fixes';
import { Journal } from './journal';
import { renewIds } from './new-batch';
import { revertChange } from './revert';
import { addRows, duplicateRows, holdRows, moveRows, removeRecords } from './rows';

const due = dueDay(CONTEXT.clock.today);
const payments = sepaPayments(5);
const twoGroups = pain001([payments.slice(0, 3), payments.slice(3)], { due });
const namesByGroup = (document) =>
  document.root.children.map((group) => group.children.map((row) => row.values.creditorName.slice(-1)).join(''));
const totalOf = (document) =>
  document.root.values[document.schema.controlsAt.file.find(({ control }) => control.rule === 'control-total').key];

describe('typing', () => {
  it.each([
    ['1 234,5', '1234.50'],
    ['1,234.50 Kč', '1234.50'],
    ['3.000', '3.000?'],
    ['12 EUR', '12 EUR'],
  ])('stores the amount %s as %s', async (typed, stored) => {
    const document = await openText(ppfCsv(1, undefined, due));
    typeInto(document, 1, { amount: typed });
    expect(rowOf(document, 1).values.amount).toBe(stored);
    expect(rulesBroken(document)).toEqual(stored === '1234.50' ? [] : ['not-an-amount']);
  });

  it('keeps text that would break the file as an error that blocks saving', async () => {
    const document = await openText(ppfCsv(1, undefined, due));
    typeInto(document, 1, { message: 'one,two' });
    expect(rulesBroken(document)).toEqual(['holds-separator']);
    await expect(saveDocument(document)).rejects.toMatchObject({ id: 'blocked' });
  });
});

describe('groups', () => {
  it('moves a row with another date to a new group, and back into a fitting one', async () => {
    const document = await openText(twoGroups, pain001v03);
    const row = rowOf(document, 2);
    typeInto(document, 2, { executionDate: '19.1.2027' });
    expect(namesByGroup(document)).toEqual(['13', '2', '45']);
    expect(findingsOf(await reopened(document))).toEqual([]);
    typeInto(document, document.numberOf(row), { executionDate: due });
    expect(document.view(row).role('date')).toBe(due);
    expect(findingsOf(await reopened(document))).toEqual([]);
  });

  it('removes a group with its last row, and leaves one out when all its rows are held', async () => {
    const document = await openText(twoGroups, pain001v03);
    editDocument(document, (edit) => holdRows(edit, document.rows.slice(3), true));
    const held = await savedText(document);
    document.history.undo();
    editDocument(document, (edit) => removeRecords(edit, document.rows.slice(3)));
    expect([held, await savedText(document)]).toEqual([pain001([payments.slice(0, 3)], { due }), held]);
  });

  it('refuses to move a row out of its group, and changes nothing', async () => {
    const document = await openText(twoGroups, pain001v03);
    expect(() => editDocument(document, (edit) => moveRows(edit, [rowOf(document, 1), rowOf(document, 5)], 1))).toThrow('group-edge');
    expect([namesByGroup(document), document.history.canUndo]).toEqual([['123', '45'], false]);
  });
});

describe('control figures', () => {
  it('follow an amount, also past a moment when it was unreadable', async () => {
    const document = await openText(twoGroups, pain001v03);
    typeInto(document, 1, { amount: 'soon' });
    expect(rulesBroken(document)).toEqual(['not-an-amount']);
    typeInto(document, 1, { amount: '0,10' });
    expect([totalOf(document), rulesBroken(document)]).toEqual(['415.10', []]);
  });

  it('stay wrong until the new figure is accepted, and follow from then on', async () => {
    const document = await openText(twoGroups.replace('516.50', '616.50'));
    typeInto(document, 1, { amount: '1' });
    expect(fixAll(document, isSafe)).toEqual([]);
    expect([totalOf(document), rulesBroken(document)]).toEqual(['616.50', ['control-total']]);
    fixAll(document, isFixable);
    typeInto(document, 1, { amount: '2' });
    expect([totalOf(document), rulesBroken(document)]).toEqual(['417.00', []]);
  });
});

it('keeps ids distinct when it shortens them', async () => {
  const long = 'A'.repeat(38);
  const document = await openText(
    pain001([payments.slice(0, 2).map((payment, index) => ({ ...payment, id: `${long}0${index}` }))], { due }),
  );
  expect(rulesBroken(document)).toEqual(['too-long', 'too-long']);
  fixAll(document, isFixable);
  expect([rulesBroken(document), new Set(document.rows.map((row) => row.values.endToEndId)).size]).toEqual([[], 2]);
});

it('offers the BIC of an IBAN for one that is broken', async () => {
  const text = pain001([[{ ...payments[0], iban: 'CZ6508000000192000145399' }]], { due });
  const document = await openText(text.replace('COBADEFFXXX', 'GIBA'));
  expect([rulesBroken(document), fixAll(document, isSafe)]).toEqual([['bic-length'], []]);
  fixAll(document, isFixable);
  expect([rulesBroken(document), document.view(rowOf(document, 1)).role('creditor.bic')]).toEqual([[], 'GIBACZPX']);
});

it('makes a valid file of an empty batch from what the grid shows', async () => {
  const document = await emptyDocument(pain001v03, CONTEXT);
  const [{ name, iban }] = payments;
  typeInto(document, 1, {
    creditorName: name,
    creditorIban: iban,
    amount: '5',
    currency: 'eur',
    executionDate: due,
    debtorName: 'Zirbe',
    debtorIban: PAYER_IBAN,
    debtorBic: 'GIBAATWWXXX',
  });
  expect(findingsOf(await reopened(document))).toEqual([]);
});

it('renews the ids of the message and its groups, and not the payees’ references', async () => {
  const document = await openText(twoGroups, pain001v03);
  editDocument(document, renewIds);
  const first = document.root.values.messageId;
  editDocument(document, renewIds);
  expect(new Set(['RUN-77', first, document.root.values.messageId]).size).toBe(3);
  expect(changesIn(document).map(({ key }) => key)).toEqual(['messageId', 'created', 'groupId', 'groupId']);
});

it('leaves the totals alone when a removed row is changed', async () => {
  const document = await openText(twoGroups, pain001v03);
  const row = rowOf(document, 1);
  expect(findingsOf(document)).toEqual([]);
  editDocument(document, (edit) => removeRecords(edit, [row]));
  const total = totalOf(document);
  editDocument(document, (edit) => edit.write(row, { amount: '9.00' }));
  expect([totalOf(document), findingsOf(document)]).toEqual([total, []]);
});

describe('any run of edits', () => {
  const EDITS = [
    (document, row) => typeInto(document, row, { amount: `${row}7,25` }),
    (document, row) => typeInto(document, row, { amount: 'none' }),
    (document, row) => typeInto(document, row, { creditorName: 'Mägi & Söhne' }),
    (document, row) => typeInto(document, row, { executionDate: `2${row % 3}.1.2027` }),
    (document, row) => editDocument(document, (edit) => duplicateRows(edit, [rowOf(document, row)])),
    (document, row) => editDocument(document, (edit) => addRows(edit, 1, rowOf(document, row))),
    (document, row) => editDocument(document, (edit) => holdRows(edit, [rowOf(document, row)], !rowOf(document, row).held)),
    (document, row) => document.rows.length > 1 && editDocument(document, (edit) => removeRecords(edit, [rowOf(document, row)])),
    (document) => fixAll(document, isSafe).length > 0,
  ];
  const runs = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(20)), { maxLength: 8 });
  const textOf = ({ storage, root }) => Array.from(storage.codec.pieces(root), ({ text }) => text).join('');
  const forAnyRun = (holds) =>
    fc.assert(
      fc.asyncProperty(runs, async (run) => {
        const document = await openText(twoGroups, pain001v03);
        const [journal, steps] = [new Journal(document), []];
        for (const [make, row] of run) {
          findingsOf(document);
          if (make(document, (row % document.rows.length) + 1)) steps.push(journal.writeLastStep());
        }
        await holds(document, steps);
      }),
      { seed: 20261221, numRuns: 40 },
    );

  it('has the findings that a check of everything gives', () =>
    forAnyRun((document) => {
      const incremental = findingsOf(document);
      document.findings.forget('all');
      expect(incremental).toEqual(findingsOf(document));
      expect(rulesBroken(document).filter((rule) => rule.startsWith('control-'))).toEqual([]);
    }));

  it('is undone to the same text and redone to the same result', () =>
    forAnyRun((document) => {
      const [text, findings] = [textOf(document), findingsOf(document)];
      while (document.history.canUndo) document.history.undo();
      expect([textOf(document), findingsOf(document)]).toEqual([twoGroups, []]);
      while (document.history.canRedo) document.history.redo();
      expect([textOf(document), findingsOf(document)]).toEqual([text, findings]);
    }));

  it('is played back from its journal', () =>
    forAnyRun(async (document, steps) => {
      const again = await openText(twoGroups, pain001v03);
      const journal = new Journal(again);
      for (const step of steps) journal.play(step);
      expect([textOf(again), findingsOf(again), again.rows.map(({ held }) => held)]).toEqual([
        textOf(document),
        findingsOf(document),
        document.rows.map(({ held }) => held),
      ]);
    }));

  it('leaves the opened payments once each change is reverted', () =>
    forAnyRun(async (document) => {
      const revertible = () => changesIn(document).find((change) => !document.schema.field(change.key)?.control);
      for (let turns = 0, change; turns < 40 && (change = revertible()); turns++)
        editDocument(document, (edit) => revertChange(edit, change));
      const paid = (batch) =>
        batch.rows.map((row) => ['creditor.name', 'amount', 'date'].map((role) => batch.view(row).role(role)).join()).sort();
      expect(paid(await reopened(document))).toEqual(paid(await openText(twoGroups, pain001v03)));
    }));
});

it('refuses a journal that was written on another file', async () => {
  const document = await openText(twoGroups, pain001v03);
  const journal = new Journal(document);
  typeInto(document, 1, { amount: '1' });
  const other = await openText(twoGroups.replace('Supplier 1', 'Someone else'));
  expect(() => new Journal(other).play(journal.writeLastStep())).toThrow('draft-unreadable');
});
