import { describe, expect, it } from 'vitest';
import { fixAll } from '../engine/edit/fixes';
import { LAYOUTS, layoutWithId } from '../testing/catalogue';
import { findingsOf, openExample, openText, reopened, savedText, typeInto } from '../testing/documents';
import { ppfCsv } from '../testing/files';

const PPF = layoutWithId('cz.ppf.csv-domestic');
const withNames = (...names) => ppfCsv(3, (number) => names[number - 1] && { name: names[number - 1] });
const namesIn = (document) => document.rows.map((row) => document.view(row).role('creditor.name'));

describe('a quoted cell with a line break, in a bank’s file', () => {
  it.each(['\n', '\r\n', '\n\n'])('is one row with one error, which names it (%j)', async (gap) => {
    const text = withNames(`"Dodavatel${gap}Praha"`);
    const document = await openText(text, undefined, { name: 'batch.csv' });
    expect([document.layout, document.rows.length]).toEqual([PPF, 3]);
    expect(findingsOf(document).filter(({ severity }) => severity === 'error')).toMatchObject([
      { rule: 'line-break-in-cell', row: 1, line: 2, field: 'creditorName' },
    ]);
    expect(await savedText(document)).toBe(text);
  });

  it('stays whole while another cell is edited', async () => {
    const document = await openText(withNames('"Dodavatel\nPraha"'), PPF);
    typeInto(document, 1, { amount: '7' });
    const again = await reopened(document);
    expect([namesIn(again)[0], again.view(again.rows[0]).role('amount')]).toEqual(['Dodavatel\nPraha', '7.00']);
  });

  it('is not a quote that one row leaves open and the next one closes', async () => {
    const document = await openText(withNames('"Trubky', 'Trubky 12"'), PPF);
    expect(namesIn(document).slice(0, 2)).toEqual(['"Trubky', 'Trubky 12"']);
  });

  const uploads = LAYOUTS.filter(({ syntax, direction, table }) => syntax.family === 'delimited' && direction === 'upload' && !table);
  it.each(uploads.map((layout) => [layout.id, layout]))('is mended by its fix in %s', async (_id, layout) => {
    const clean = await openExample(layout);
    const isText = ([key, text]) => clean.schema.field(key).type.kind === 'text' && /^[^"]{4,}$/.test(text);
    const { source, values } = clean.rows.find((row) => Object.entries(row.values).some(isText));
    const [key, words] = Object.entries(values).find(isText);
    const split = (gap) => words.slice(0, 1) + gap + words.slice(2).trim();
    const broken = source.text.replace(source.text.includes(`"${words}"`) ? `"${words}"` : words, `"${split('\n')}"`);
    const document = await openText((await savedText(clean)).replace(source.text, broken), layout, { name: clean.storage.name });
    expect(document.findings.errors.map(({ rule }) => rule)).toEqual(['line-break-in-cell']);
    fixAll(document, ({ rule }) => rule === 'line-break-in-cell');
    const mended = clean.rows.map((row) => (row.values === values ? { ...values, [key]: split(' ') } : row.values));
    expect((await reopened(document)).rows.map((row) => row.values)).toEqual(mended);
  });
});
