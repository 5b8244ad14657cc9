import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildDocument } from '../../engine/convert/build';
import { fixAll, isSafe } from '../../engine/edit/fixes';
import { optional, required } from '../../model/field';
import type { Layout } from '../../model/layout';
import { amount, text } from '../../rules/types';
import { CONTEXT, findingsOf, openText, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { xml, type SchemaTypes, type XmlOptions } from '.';

// prettier-ignore
const types: SchemaTypes = {
  Batch: { sequence: [['Pay', 'Payment', 1, 0]] },
  Payment: { sequence: [['Sum', 'Money', 1, 1], ['To', 'Party', 0, 1], ['Note', 'Short', 0, 2]] },
  Party: { choice: [['Name', 'Short', 1, 1], ['Code', 'Short', 1, 1]] },
  Money: { base: 'decimal', fractionDigits: 2, attributes: { Ccy: 'Currency' } },
  Currency: { base: 'string', pattern: '[A-Z]{3}' },
  Short: { base: 'string', minLength: 1, maxLength: 10 },
};

const layoutWith = (options: Partial<XmlOptions>): Layout => ({
  id: 'test.xml',
  kind: 'other',
  direction: 'upload',
  bank: 'the bank',
  title: 'XML',
  source: { document: 'None' },
  syntax: xml({ encodings: ['utf-8'], elements: { file: 'Batch', row: 'Pay' }, ...options }),
  extension: '.xml',
  recognise: () => 0,
  records: {
    row: {
      amount: required('Amount', 'Sum', amount({ separator: '.' }), { role: 'amount' }),
      currency: optional('Currency', 'Sum@Ccy', text()),
      name: optional('Name', 'To/Name', text()),
      note: optional('Note', 'Note', text()),
    },
  },
  example: () => [],
});

const [strict, plain] = [layoutWith({ schema: { types, type: 'Batch' } }), layoutWith({})];
const pay = (name = 'Ann', currency = 'EUR') => `<Pay><Sum Ccy="${currency}">1.00</Sum><To><Name>${name}</Name></To></Pay>`;
const batch = (...rows) => `<?xml version="1.0" encoding="UTF-8"?>\n<Batch>\n  ${rows.join('\n  ')}\n</Batch>\n`;
const namesIn = (document) => document.rows.map((row) => row.values.name);

describe('reading', () => {
  it('decodes entities and CDATA, and takes no comment for a record', async () => {
    const document = await openText(batch(pay('&#268;&amp;B'), `<!-- ${pay('Old')} -->`, pay('<![CDATA[<Pay>]]>')), strict);
    expect([namesIn(document), rulesBroken(document)]).toEqual([['Č&B', '<Pay>'], []]);
  });

  it.each([
    ['xml-ampersand', pay('A & B')],
    ['xml-malformed', pay().replace('</Name>', '')],
    ['xml-value', pay('Ann', 'eur')],
    ['too-long', pay('A'.repeat(11)).replaceAll('Name', 'Code')],
    ['xml-empty-element', pay('')],
    ['xml-no-namespace', pay().replace('<To>', '<To xmlns="">')],
    ['undecodable', pay('Zo\udceb')],
    ['xml-choice', pay().replace('</To>', '<Code>1</Code></To>')],
    ['xml-order', pay().replace('<Sum', '<Note>1</Note><Sum')],
    ['xml-repeated-element', pay().replace('</Pay>', `${'<Note>1</Note>'.repeat(3)}</Pay>`)],
    ['xml-unexpected-element', pay().replace('</Pay>', '<Fee>1</Fee></Pay>')],
    [
      'xml-stray-text',
      pay()
        .replace(/<(To|Name)>/g, '$&\u00a0')
        .replace('\u00a0Ann', 'Ann')
        .replace('<Sum', '\u00a0<Sum'),
    ],
  ])('keeps %s within its row, and saves it as it was', async (rule, faulty) => {
    const file = batch(pay(), faulty, pay());
    const document = await openText(file, strict, { encoding: 'utf-8' });
    expect(findingsOf(document)).toMatchObject([{ rule, row: 2, line: 4 }]);
    typeInto(document, 3, { name: 'Bo' });
    expect(await savedText(document)).toBe(batch(pay(), faulty, pay('Bo')));
  });

  it('does not take an amount that the end of the file cut short', async () => {
    const document = await openText(batch(pay(), pay().replace('1.00', '125.00')).replace(/5\.00[^]*/, ''), strict);
    expect(document.rows.map((row) => row.values.amount)).toEqual(['1.00', undefined]);
    expect(rulesBroken(document)).toContain('xml-malformed');
  });

  it('reads a row alike whether or not one of its shape came before', async () => {
    const value = fc.string({
      unit: fc.constantFrom(...'aZ1č &<>"\';\t\r\n\u0001\u00a0]', '😀', '&amp;', '&#65;', '&#x10C;', '&#1;', '&x;', 'EUR'),
      maxLength: 12,
    });
    const readingOf = ({ rows }) => {
      const { values, line, faults } = rows.at(-1).source;
      return [values, faults?.map((fault) => ({ ...fault, line: fault.line - line }))];
    };
    const onLines = (row) => row.replaceAll('><', '>\n<');
    const earlier = fc.constantFrom(pay(), pay('Far too long a name', 'euro'), pay('Ann').replace('<To>', '<To>stray'));
    const agrees = async (layout, first, name, currency) => {
      const row = onLines(pay(name, currency));
      expect(readingOf(await openText(batch(onLines(first), row), layout))).toEqual(readingOf(await openText(batch(row), layout)));
    };
    const [name, currency] = ['Far too long a name', 'CZK'].map((usual) =>
      fc.oneof(fc.constant(usual), value, fc.stringMatching(/^[a-z ]{1,30}$/)),
    );
    await fc.assert(fc.asyncProperty(fc.constantFrom(strict, plain), earlier, name, currency, agrees), { seed: 1, numRuns: 300 });
  });

  it('finds a fault of the tags in each row that has it', async () => {
    const row = pay('Far too long a name').replace('</To>', '<Code>A</Code></To>');
    const { rows } = await openText(batch(row, row), strict);
    expect(rows.map(({ source }) => source.faults.map(({ rule }) => rule).join())).toEqual(Array(2).fill('xml-value,xml-choice'));
  });

  it('warns of an element that the table lacks, where there is no schema', async () => {
    expect(rulesBroken(await openText(batch(pay().replace('</Pay>', '<Fee>1</Fee></Pay>')), plain))).toEqual(['unknown-field']);
  });

  it('refuses an empty element where the bank does', async () => {
    const file = batch(pay(''));
    expect(rulesBroken(await openText(file, plain))).toEqual([]);
    expect(findingsOf(await openText(file, layoutWith({ refusesEmptyElements: true })))).toMatchObject([
      { rule: 'xml-empty-element', field: 'name' },
    ]);
  });

  it('refuses a DOCTYPE, and nesting beyond the limit', async () => {
    await expect(openText(`<!DOCTYPE Batch><Batch/>`, plain)).rejects.toMatchObject({ id: 'xml-doctype' });
    await expect(openText(batch(pay(`${'<a>'.repeat(120)}${'</a>'.repeat(120)}`)), plain)).rejects.toMatchObject({ id: 'xml-too-deep' });
  });

  it('opens a file that is not in the encoding that it declares, and mends that', async () => {
    const document = await openText(batch(pay('Růžička'), pay('Řehoř')), strict, { storedAs: 'windows-1250' });
    expect([namesIn(document), rulesBroken(document)]).toEqual([['Růžička', 'Řehoř'], ['xml-false-encoding']]);
    fixAll(document, isSafe);
    expect([document.storage.form.encoding, rulesBroken(document)]).toEqual(['utf-8', []]);
  });
});

describe('editing', () => {
  it('replaces several values in a row whose shape came before with other lengths', async () => {
    const document = await openText(batch(pay(), pay('B &amp; B', 'euro')), strict);
    typeInto(document, 2, { amount: '1234.50', name: 'A<B' });
    expect(await savedText(document)).toBe(batch(pay(), pay('A&lt;B', 'euro').replace('1.00', '1234.50')));
  });

  it('marks a new row that the schema refuses, after sound ones of its shape', async () => {
    const drafts = ['EUR', 'CZK', 'eur', 'EUR'].map((currency) => ({ values: { amount: '1.00', currency, name: 'Ann' } }));
    const { document } = await buildDocument(strict, drafts, { ...CONTEXT, stem: 'batch' });
    expect(findingsOf(document)).toMatchObject([{ rule: 'xml-value', row: 3, field: 'currency' }]);
  });

  it.each(['\x07', '\x85', '\uffff', '\ud800'])('blocks a new row with %j, after sound ones of its shape', async (character) => {
    const drafts = ['Ann', 'Bob', `E${character}ve`].map((name) => ({ values: { amount: '1.00', currency: 'EUR', name } }));
    const { document } = await buildDocument(strict, drafts, { ...CONTEXT, stem: 'batch' });
    expect(document.findings.all).toMatchObject([{ record: document.rows[2], field: 'name', blocking: true }]);
  });

  it('adds an element in the schema’s order, and removes one with the parent that it leaves empty', async () => {
    const document = await openText(batch('<Pay><Sum Ccy="EUR">1.00</Sum><Note>x</Note></Pay>', pay()), strict);
    typeInto(document, 1, { name: 'A & B' });
    typeInto(document, 2, { name: '' });
    const rows = [pay('A &amp; B').replace('</Pay>', '<Note>x</Note></Pay>'), '<Pay><Sum Ccy="EUR">1.00</Sum></Pay>'];
    expect(await savedText(document)).toBe(batch(...rows));
  });

  it('keeps the file’s prefix, comments and quotes', async () => {
    const file = (more) => `<p:Batch xmlns:p='urn:x'><p:Pay><!-- rent --><p:Sum Ccy='EUR'>1.00</p:Sum>${more}</p:Pay></p:Batch>`;
    const document = await openText(file(''), strict);
    typeInto(document, 1, { note: 'May' });
    expect(await savedText(document)).toBe(file('<p:Note>May</p:Note>'));
  });
});
