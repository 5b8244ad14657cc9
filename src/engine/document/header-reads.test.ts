import { expect, it, vi } from 'vitest';
import { LAYOUTS, layoutWithId } from '../../testing/catalogue';
import { openExample, rowOf, typeInto } from '../../testing/documents';
import { editDocument } from '../edit/edit';
import { setTyped } from '../edit/values';
import { schemaOf } from './schema';
import { totalsOf } from './totals';

const WITH_HEADER = LAYOUTS.filter((layout) => layout.direction !== 'download' && schemaOf(layout).fieldsAt.file.length > 0);

const typeIntoHeader = (document, key, typed) => editDocument(document, (edit) => setTyped(edit, [[document.root, { [key]: typed }]]));
const verdictOn = (document) => [document.findings.all, totalsOf(document, document.rowsIn(document.root), true)];

function expectFreshVerdict(document, key) {
  const kept = verdictOn(document);
  document.findings.forget('all');
  document.forgetValues(document.root);
  expect(kept, key).toEqual(verdictOn(document));
}

it.each(WITH_HEADER.map(({ id }) => id))('has the findings and totals of a fresh check after any edit of the header: %s', async (id) => {
  const document = await openExample(layoutWithId(id));
  // An edited row is spelt again for its check, which may look at the records above it.
  for (const key of document.schema.keysOf('amount').slice(0, 1)) typeInto(document, 1, { [key]: '7.25' });
  verdictOn(document);
  for (const { key, type } of document.schema.fieldsAt.file) {
    const code = Object.keys(type.codes ?? {}).find((other) => other !== document.root.values[key]);
    if (!typeIntoHeader(document, key, code ?? (type.kind === 'date' ? '2020-02-02' : '98'))) continue;
    expectFreshVerdict(document, key);
    document.history.undo();
    expectFreshVerdict(document, key);
  }
});

it('checks the rows again for a value of the header that they read, and for no other', async () => {
  const document = await openExample(layoutWithId('ua.ifobs.payroll-dbf'));
  verdictOn(document);
  const faultsOf = vi.spyOn(document.storage.codec, 'faultsOf');
  const isRowCheckedAfter = (key, typed) => {
    faultsOf.mockClear();
    typeIntoHeader(document, key, typed);
    verdictOn(document);
    return faultsOf.mock.calls.some(([record]) => record === rowOf(document, 1));
  };
  expect(isRowCheckedAfter('date', '2027-01-12')).toBe(false);
  document.headerReads.watch(() => document.view(rowOf(document, 1)).text('date'));
  expect(isRowCheckedAfter('date', '2027-01-13')).toBe(true);
});
