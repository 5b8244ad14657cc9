// What may be wrong with a definition even though its sample comes out the same.
import type { BankDocument } from '../engine/document/document';
import { digitsOf } from '../formats/own/guess-outer';
import { isNrb } from '../formats/pl/domestic';
import type { Definition, FieldDefinition } from '../model/definition';
import { fromUnits } from '../model/money';
import type { SampleCaution } from '../protocol';

const TEN_BILLION_OR_MORE = /^\d{11}/;
const MONTHS = 12;

const isUnexplainedFigure = ({ control, constant = '' }: FieldDefinition, index: number): boolean =>
  control === 'sequence' || (/^[\d.,]*[1-9][\d.,]*$/.test(constant) && (index > 0 || constant.length > 3));

export function cautionsOf(document: BankDocument, { header = [], trailer = [], dateCells }: Definition): SampleCaution[] {
  const rows = document.rows.map((record) => document.view(record));
  const ofValues = document.schema.fields.flatMap(({ key, label, type, role }): SampleCaution[] => {
    const values = rows.map((row) => row.value(key)).filter(Boolean);
    if (role === 'amount' && values.some((value) => TEN_BILLION_OR_MORE.test(value))) return [{ is: 'long-amount', label }];
    // A field that knows the form reads it as an IBAN.
    if (/\.(account|iban|number)$/.test(role ?? '') && values.length > 0 && values.every((value) => isNrb(value.replaceAll(' ', ''))))
      return [{ is: 'unchecked-nrb', label }];
    const { kind, pattern = '' } = type;
    // Hardly a bank puts the day between the year and the month.
    const canSwap = kind === 'date' && !dateCells && /^[DM]/.test(pattern);
    const fitsBoth = canSwap && values.length > 0 && values.every((day) => Number(day.slice(-2)) <= MONTHS);
    return fitsBoth ? [{ is: 'either-order', label, pattern }] : [];
  });
  const total = fromUnits(document.rows.reduce((sum, row) => sum + (document.tallyOf(row).units ?? 0n), 0n));
  const isTotal = ({ constant = '' }: FieldDefinition): boolean => /[1-9]/.test(constant) && digitsOf(constant) === digitsOf(total);
  const odd = trailer.filter((field, index) => isUnexplainedFigure(field, index) && !isTotal(field));
  return [
    ...ofValues,
    ...[...header, ...trailer].filter(isTotal).map(({ label }): SampleCaution => ({ is: 'constant-total', label })),
    ...odd.map(({ label }): SampleCaution => ({ is: 'odd-figure', label })),
  ];
}
