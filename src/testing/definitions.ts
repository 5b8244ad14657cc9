// Definitions as users might make them.
import fc from 'fast-check';
import { checkedDefinition } from '../formats/own';
import { AMOUNT_FORMS, DATE_PATTERNS, SYNTAXES, type Definition, type FieldDefinition } from '../model/definition';

type Some = fc.Arbitrary<FieldDefinition[]>;

const either = (...choices: FieldDefinition[][]): Some => fc.constantFrom(...choices);
const maybe = (...fields: FieldDefinition[]): Some => either([], fields);
const joined = (...parts: Some[]): Some => fc.tuple(...parts).map((lists) => lists.flat());
const shuffled = (fields: Some): Some => fields.chain((list) => fc.shuffledSubarray(list, { minLength: list.length }));

const spelling = fc.record({
  amount: fc.constantFrom(...AMOUNT_FORMS),
  width: fc.integer({ min: 12, max: 18 }),
  pad: fc.constantFrom(' ', '0'),
  align: fc.constant('right'),
});
const dated = (field: FieldDefinition): Some => fc.constantFrom(...DATE_PATTERNS).map((date) => [{ ...field, date, width: 10 }]);

const rowFields = shuffled(
  joined(
    spelling.map((how) => [{ label: 'Sum', role: 'amount', limit: '900000.00', ...how }]),
    either(
      [{ label: 'To IBAN', role: 'creditor.iban', width: 34 }],
      [
        { label: 'To IBAN', role: 'creditor.iban', width: 24 },
        { label: 'To BIC', role: 'creditor.bic', width: 11, required: true },
      ],
      [{ label: 'To account', role: 'creditor.account', width: 34 }],
      [{ label: 'To account', role: 'creditor.account', width: 22, check: 'czech-account' }],
      [
        { label: 'To account', role: 'creditor.account', width: 8, check: 'uk-account' },
        { label: 'Sort code', role: 'creditor.bank', width: 6, pad: '0', required: true },
      ],
    ),
    dated({ label: 'Pay day', role: 'date', required: true, bankingDay: 'TARGET' }),
    either(
      [{ label: 'Holder', role: 'creditor.name', width: 35 }],
      [{ label: 'constructor', role: 'creditor.name', width: 20, characters: 'swift' }],
    ),
    maybe({ label: 'From IBAN', role: 'debtor.iban', width: 34, required: true }),
    maybe({ label: 'Ccy', role: 'currency', width: 3 }),
    either(
      [],
      [{ label: 'Text', role: 'message', width: 70 }],
      [1, 2].map((line) => ({ label: `Text ${line}`, role: 'message', width: 35 })),
    ),
    maybe({ label: 'Speed', role: 'priority', width: 1, codes: { N: 'Normal', U: 'Urgent' } }),
    maybe({ label: 'Number', control: 'sequence', width: 5, pad: '0' }),
    maybe({ label: 'Type', width: 2, required: true, codes: { SA: 'Salary', SU: 'Supplier' } }),
    maybe({ label: 'Spare', constant: '', width: 4 }),
  ),
);

const figures = (mark: string): Some =>
  joined(
    either([{ label: 'Record', constant: mark, width: 5 }]),
    spelling.map((how) => [{ label: 'Total', control: 'total', ...how }]),
    either([], [{ label: 'Count', control: 'count', width: 6, pad: '0' }], [{ label: 'Lines', control: 'lines', width: 6 }]),
    maybe({ label: 'File number', control: 'sequence', width: 4, pad: '0' }),
    fc.oneof(either([]), dated({ label: 'Made on' })),
  );

const definitions = fc.record({
  syntax: fc.constantFrom(...SYNTAXES),
  encoding: fc.constantFrom('utf-8', 'windows-1250', 'windows-1251'),
  lineEnd: fc.constantFrom('crlf', 'lf'),
  separator: fc.constantFrom(';', ',', '#', '|'),
  quotes: fc.constantFrom('as-needed', 'always'),
  headings: fc.boolean(),
  numberCells: fc.boolean(),
  dateCells: fc.boolean(),
  header: fc.oneof(either([]), figures('HEAD')),
  row: joined(maybe({ label: 'Record', constant: 'PAY', width: 5 }), rowFields),
  trailer: fc.oneof(either([]), figures('TOTAL')),
});

export function generatedDefinitions(count: number, seed: number): Definition[] {
  return fc.sample(definitions, { seed, numRuns: count }).map(({ header, trailer, headings, ...made }, index) =>
    checkedDefinition({
      ...made,
      ...(made.syntax !== 'spreadsheet' && { header, trailer }),
      // The suite of damages takes apart a file with every cell in quotes only where commas part them.
      quotes: made.separator === ',' ? made.quotes : 'as-needed',
      version: 1,
      id: `own.generated-${index + 1}`,
      title: `Generated ${index + 1}`,
      headings: headings && (made.syntax === 'spreadsheet' || (made.syntax === 'delimited' && header.length === 0)),
      implies: made.row.some(({ role }) => role === 'currency') ? {} : { currency: 'EUR' },
    }),
  );
}
