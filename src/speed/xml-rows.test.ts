import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newRowSpeller } from '../syntax/xml/new-rows';
import { XmlLevel } from '../syntax/xml/records';
import { elementText } from '../syntax/xml/write';

// prettier-ignore
const types = {
  Batch: { sequence: [['Pay', 'Payment', 1, 0]] },
  Payment: { sequence: [['Sum', 'Money', 1, 1], ['Name', 'Short', 0, 1], ['Note', 'Short', 0, 2]] },
  Money: { base: 'decimal', fractionDigits: 2, attributes: { Ccy: 'Currency' } },
  Currency: { base: 'string', pattern: '[A-Z]{3}' },
  Short: { base: 'string', minLength: 1, maxLength: 10 },
};
const STRUCTURE = { elements: { file: 'Batch', row: 'Pay' }, schema: { types, type: 'Batch' } };
const PATHS = { amount: 'Sum', currency: 'Sum@Ccy', name: 'Name', note: 'Note' };
const SHAPE = { levels: ['file', 'row'], fields: { file: [], row: Object.entries(PATHS).map(([key, name]) => ({ key, name })) } };

/** It has seen no row, so it must parse. */
const newLevel = () => new XmlLevel(STRUCTURE, SHAPE, 'row');
const STYLE = { prefix: '', indent: ' ', lineEnd: '\n', orderAt: (names) => newLevel().orderAt(names.join('/')) };
const write = (element) => elementText(element, [], '', STYLE);

const odd = fc.string({ unit: fc.constantFrom(...'aZ1.č &<>"\';\t\u00a0', '😀', '&amp;', '&#65;', '&#32;'), maxLength: 12 });
const text = fc.oneof(fc.constantFrom('12.50', 'EUR', 'Far too long a name', 'A &amp; B', ' Ann'), odd);
const values = fc.record({ amount: text, currency: text, name: text, note: text }, { requiredKeys: ['amount'] });
const rowOf = ({ amount, currency = 'EUR', name = 'Ann' }) => `<Pay>\n<Sum Ccy="${currency}">${amount}</Sum>\n<Name>${name}</Name></Pay>`;

function withPattern() {
  const level = newLevel();
  level.read(rowOf({ amount: '1.00' }));
  return level;
}

const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 400 });

it('reads a row by its pattern as the parser does', () => {
  holds(values.map(rowOf), (row) => {
    expect(withPattern().read(row)).toEqual(newLevel().read(row));
  });
});

it('edits a row by its pattern as the parser does', () => {
  holds(values.map(rowOf), values, (row, changes) => {
    const before = newLevel().read(row).values;
    const [fast, plain] = [withPattern(), newLevel()].map((level) => level.patch(row, before, { ...before, ...changes }, false, STYLE));
    expect(fast).toBe(plain);
  });
});

it('spells a new row from a template as it would element by element', () => {
  const spell = newRowSpeller(STRUCTURE, newLevel(), write);
  holds(values, (row) => {
    expect(spell(row)).toBe(write(newLevel().build(row, false)));
  });
});
