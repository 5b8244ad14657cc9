import { describe, expect, it } from 'vitest';
import { buildDocument, exampleDocument } from '../engine/convert/build';
import { convert } from '../engine/convert/convert';
import { schemaOf } from '../engine/document/schema';
import { editDocument } from '../engine/edit/edit';
import { setAnswers } from '../engine/edit/given-values';
import { addRows, duplicateRows, removeRecords } from '../engine/edit/rows';
import { saveDocument } from '../engine/export/write';
import { detect, equallyLikely, fileSetsOf } from '../engine/open/detect';
import { openDocument } from '../engine/open/open';
import { newRowOf } from '../engine/payment/new-row';
import { addDays } from '../model/day';
import { LEVELS, parseExtraKey, walk } from '../model/record';
import { LAYOUTS, layoutWithId } from '../testing/catalogue';
import { CONTEXT, findingsOf, openExample, reopened } from '../testing/documents';
import { BUILT_IN } from '.';
import fc from 'fast-check';

const valuesOf = (document) =>
  document.rows.map((row) => Object.fromEntries(document.schema.fields.map(({ key }) => [key, document.view(row).value(key)])));
const piecesOf = (document) => Array.from(document.storage.codec.pieces(document.root), ({ record, text }) => ({ record, text }));
const bytesOf = (files) => files.map((file) => Buffer.from(file.bytes ?? file).toString('latin1'));

it('gives each layout an id of its own', () => {
  const repeated = (ids) => ids.filter((id, index) => ids.indexOf(id) !== index);
  expect(repeated(LAYOUTS.map(({ id }) => id))).toEqual([]);
});

describe.each(LAYOUTS.map((layout) => [layout.id, layout]))('%s', (_id, layout) => {
  const schema = schemaOf(layout);
  const editable = layout.direction !== 'download';

  it('has a table with no gaps, overlaps or unknown keys', () => {
    const keys = schema.fields.map(({ key }) => key);
    expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
    const named = [
      ...schema.codecs.flatMap((codec) => codec.keys),
      ...Object.values(layout.uniform ?? {}).flat(),
      ...Object.values(layout.variants ?? {}).flatMap((variant) => Object.keys(variant.fields ?? {})),
    ];
    expect(named.filter((key) => !keys.includes(key) && !parseExtraKey(key))).toEqual([]);
    // In a delimited file `at` counts cells, which have no width.
    for (const level of layout.syntax.family === 'delimited' ? [] : LEVELS) {
      for (const part of [undefined, 'trailer']) {
        const placed = schema.fieldsAt[level].filter((field) => typeof field.at === 'number' && field.part === part);
        const starts = placed.map((field) => `${field.key} at ${field.at}`).slice(1);
        const due = placed
          .slice(1)
          .map((field, index) => `${field.key} at ${field.at === 1 ? 1 : placed[index].at + placed[index].type.max}`);
        expect(starts).toEqual(due);
      }
    }
  });

  it('has an example that is detected and clean', async () => {
    const files = await saveDocument(await exampleDocument(layout, CONTEXT));
    const [set, ...others] = await fileSetsOf(BUILT_IN, files);
    expect(others).toEqual([]);
    expect((set.layout ? [set.layout] : equallyLikely(await detect(BUILT_IN, files[0]))).map(({ id }) => id)).toContain(
      layout.profileOf ?? layout.id,
    );
    const document = await openDocument(files, { ...CONTEXT, layout });
    expect(findingsOf(document)).toEqual([]);
    expect(document.rows).toHaveLength(layout.example(CONTEXT.clock.today).length);
  });

  it('has an example that is clean on any day', async () => {
    for (const days of [3, 4, 5, 10, 95, 131, 197]) {
      const clock = { ...CONTEXT.clock, today: addDays(CONTEXT.clock.today, days) };
      expect(findingsOf(await exampleDocument(layout, { clock }))).toEqual([]);
    }
  });

  it.skipIf(layout.syntax.family === 'workbook')('writes an untouched file back byte for byte', async () => {
    const { storage, root, files } = await openExample(layout);
    expect(bytesOf(storage.codec.write(root, storage.form))).toEqual(bytesOf(files));
  });

  it('keeps generated documents through writing, reading and rewriting every record', async () => {
    const examples = layout.example(CONTEXT.clock.today);
    const row = fc.record({ example: fc.constantFrom(...examples), cents: fc.integer({ min: 100, max: 499_999 }) });
    const survives = async (rows) => {
      const newRows = rows.map(({ example, cents }) => {
        const amount = `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, '0')}`;
        return newRowOf(schema, editable && example.amount ? { ...example, amount } : example);
      });
      const { document } = await buildDocument(layout, newRows, { ...CONTEXT, stem: 'generated' });
      const read = await reopened(document);
      expect(valuesOf(read)).toEqual(valuesOf(document));
      for (const record of walk(read.root)) if (record.level !== 'loose') record.source = undefined;
      const files = read.blank.codec.write(read.root, read.blank.form).map((bytes, index) => ({ name: read.files[index].name, bytes }));
      expect(valuesOf(await openDocument(files, { ...CONTEXT, layout }))).toEqual(valuesOf(document));
    };
    await fc.assert(fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 5 }), survives), { seed: 20261221, numRuns: 5 });
  });

  it.runIf(editable && schema.roles.has('amount'))('changes only the edited record and the totals', async () => {
    const document = await openExample(layout);
    const [before, row] = [piecesOf(document), document.rows.at(-1)];
    editDocument(document, (edit) => setAnswers(edit, [row], { amount: '77.00' }));
    const changed = piecesOf(document).filter(({ text }, index) => text !== before[index].text);
    expect(changed.map(({ record }) => record)).toContain(row);
    expect(changed.filter(({ record }) => record !== row && schema.controlsAt[record.level].length === 0)).toEqual([]);
    const again = await reopened(document);
    expect(again.view(again.rows.at(-1)).role('amount')).toBe('77.00');
    expect(findingsOf(again).filter(({ rule }) => rule.startsWith('control-'))).toEqual([]);
    document.history.undo();
    expect(piecesOf(document)).toEqual(before);
  });

  it.runIf(editable)('saves after rows are added, copied and removed', async () => {
    const document = await openExample(layout);
    const count = document.rows.length;
    editDocument(document, (edit) => duplicateRows(edit, document.rows));
    editDocument(document, (edit) => addRows(edit, 1));
    editDocument(document, (edit) => removeRecords(edit, [document.rows[0], document.rows.at(-1)]));
    const again = await reopened(document);
    expect(again.rows).toHaveLength(2 * count - 1);
    expect(valuesOf(again)).toEqual(valuesOf(document));
    expect(findingsOf(again).filter(({ rule }) => /^(control|sequence)-/.test(rule))).toEqual([]);
  });

  it.runIf(!layout.table).each(['table.csv', 'table.xlsx'])('comes back whole from %s', async (table) => {
    const document = await openExample(layout);
    const exported = await saveDocument((await convert(document, layoutWithId(table))).document);
    const back = await convert(await openDocument(exported, CONTEXT), layout);
    expect(back.questions).toEqual([]);
    expect(valuesOf(await reopened(back.document))).toEqual(valuesOf(document));
  });
});
