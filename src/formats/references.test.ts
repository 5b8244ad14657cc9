import { describe, expect, it } from 'vitest';
import { schemaOf } from '../engine/document/schema';
import { fileSetsOf } from '../engine/open/detect';
import { openDocument } from '../engine/open/open';
import { statedPayment } from '../engine/payment/payment';
import { allValues } from '../engine/payment/portable-values';
import { LAYOUTS } from '../testing/catalogue';
import { CONTEXT, findingsOf } from '../testing/documents';
import { referenceOf, writtenFrom } from '../testing/references';
import { BUILT_IN } from '.';

const filled = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value));
const byName = (files) => Object.fromEntries(files.map(({ name, bytes }) => [name, Buffer.from(bytes).toString('latin1')]));

async function opened(layout, { files }) {
  const [set] = await fileSetsOf(BUILT_IN, files);
  return openDocument(set.files, { ...CONTEXT, layout });
}

describe.each(LAYOUTS.map((layout) => [layout.id, layout]))('the reference file of %s', (_id, layout) => {
  it('is written byte for byte from its values', async () => {
    const reference = referenceOf(layout);
    expect(byName(await writtenFrom(layout, reference))).toEqual(byName(reference.files));
  });

  it('reads as its values and roles, with no error', async () => {
    const reference = referenceOf(layout);
    const document = await opened(layout, reference);
    const rows = document.rows.map((row) => document.view(row));
    expect(rows.map((row) => filled(allValues(row)))).toEqual(reference.rows.map(({ fields }) => fields));
    expect(rows.map((row) => filled(statedPayment(row)))).toEqual(reference.rows.map(({ roles }) => roles));
    expect(findingsOf(document).filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it('would show any two fields changing places', () => {
    const { rows, unpinned = {} } = referenceOf(layout);
    const fields = schemaOf(layout).fields.filter(({ technical }) => !technical);
    const columnOf = (key) => rows.map((row) => row.fields[key] ?? '');
    const signatureOf = ({ key, level, part }) => JSON.stringify([level, part, columnOf(key)]);
    const isLoose = (field) =>
      !columnOf(field.key).some(Boolean) ||
      fields.slice(0, fields.indexOf(field)).some((other) => signatureOf(other) === signatureOf(field));
    expect(
      fields
        .filter(isLoose)
        .map(({ key }) => key)
        .sort(),
    ).toEqual(Object.keys(unpinned).sort());
  });
});
