import { isDateField, takesLines, type Definition } from '../../model/definition';
import type { Control, Fields, FieldSpec } from '../../model/field';
import type { Layout, RoleCodec } from '../../model/layout';
import { ACCOUNT_FACTS, partyFactOf, partyRole, type Role } from '../../model/payment';
import { inCodes, inLines } from '../../rules/codecs';
import { countOfRows, sequenceNumber, totalOfRows } from '../../rules/controls';
import { isTerm, termMeant, usualTerm } from '../../rules/terms';
import { unused } from '../../rules/types';
import { charactersOf, rulesFor, siblingOf } from './checks';
import { columnsOf, type Column } from './columns';
import { exampleOf } from './example';
import { codesOf, factOf, typeOf } from './field-types';
import { syntaxOf } from './lines';
import { recognitionOf } from './recognise';

/** It stands where a bank's name would, in titles and in sentences. */
export const OWN_BANK = 'Your own format';

const EXTENSIONS = { delimited: '.csv', fixed: '.txt', spreadsheet: '.xlsx' } as const;
const COUNTRIES: Readonly<Record<string, string>> = {
  'czech-account': 'CZ',
  'uk-account': 'GB',
  'ukrainian-account': 'UA',
  'russian-account': 'RU',
};

/** A national check says in which form the bank wants an account: as its number, or in Czechia with the bank code after it. */
function withAccountForm(column: Column, _index: number, columns: readonly Column[]): Column {
  const [party, fact] = partyFactOf(column.role ?? '') ?? [];
  const keepsBank = column.check === 'czech-account' && !siblingOf(column, 'bank', columns);
  if (!party || fact !== 'account' || keepsBank || siblingOf(column, 'number', columns)) return column;
  return COUNTRIES[column.check ?? ''] ? { ...column, role: partyRole(party, 'number') } : column;
}

const meaningsOf = (column: Column, role: Role): [string, string][] =>
  Object.entries(codesOf(column) ?? {}).map(([code, meaning]) => [code, termMeant(role, meaning) ?? termMeant(role, code) ?? '']);

function codecOf(column: Column, columns: readonly Column[]): RoleCodec | undefined {
  const { role, key } = column;
  if (!role) return undefined;
  if (isTerm(role)) return inCodes(role, key, meaningsOf(column, role));
  const [party, fact] = partyFactOf(role) ?? [];
  if (party && fact === 'account' && column.check === 'czech-account') {
    const write: RoleCodec['write'] = (payment) => {
      const [number, bank] = [payment[partyRole(party, 'number')], payment[partyRole(party, 'bank')]];
      return { [key]: number && bank ? `${number}/${bank}` : payment[role] };
    };
    return { roles: [role], keys: [key], read: (row) => ({ [role]: row.value(key) }), write };
  }
  const lines = columns.filter((other) => other.role === role);
  if (lines.length < 2 || lines[0] !== column || !takesLines(role as Role)) return undefined;
  return inLines(
    role,
    lines.map((line) => line.key),
    Math.min(...lines.map(({ width = Infinity }) => width)),
  );
}

function controlOf({ control, line }: Column, { header = [], trailer = [], headings }: Definition): Control | undefined {
  if (control === 'total') return totalOfRows();
  if (control === 'count') return countOfRows();
  const others = Number(header.length > 0 || headings === true) + Number(trailer.length > 0);
  if (control === 'lines') return { ...countOfRows(), expected: (file) => String(file.rowCount + others) };
  return control === 'sequence' && line === 'row' ? sequenceNumber() : undefined;
}

function initialOf(column: Column): FieldSpec['initial'] {
  const { constant, control, line, role } = column;
  if (constant) return constant.trim();
  if (role && isTerm(role)) return meaningsOf(column, role).find(([, meaning]) => meaning === usualTerm(role))?.[0];
  if (line !== 'row' && (control === 'sequence' || role === 'batch.id')) return '1';
  const isDayMade = role === 'batch.created' || (line !== 'row' && !role && isDateField(column));
  return isDayMade ? ({ today }) => today : undefined;
}

/** No payment is whole without its amount, nor, unless the definition says so, without its currency or the other party's account. */
function isRequired(column: Column, columns: readonly Column[], { kind, implies }: Definition): boolean {
  const { role, required, control, constant } = column;
  if (role === 'amount' || control || constant) return true;
  const isAccount = (other: Column): boolean =>
    ACCOUNT_FACTS.some((fact) => fact === factOf(other)) && other.role?.startsWith(kind === 'debits' ? 'debtor.' : 'creditor.') === true;
  return required ?? ((role === 'currency' && !implies?.currency) || (isAccount(column) && columns.filter(isAccount).length === 1));
}

/** The layout of a definition that `checkedDefinition` has passed. */
export function ownLayout(definition: Definition): Layout {
  const { id, title, kind = 'payments', syntax, implies } = definition;
  const columns = columnsOf(definition).map(withAccountForm);
  const codecs = columns.flatMap((column) => codecOf(column, columns) ?? []);

  function specOf(column: Column): FieldSpec {
    const { key, label, line, constant, control, width, align, pad } = column;
    const part = line === 'trailer' ? line : undefined;
    if (constant?.trim() === '') return { ...unused(label, width, { part }), label };
    // Only a fixed-width line fills an empty field with zeros.
    const type = syntax === 'fixed' ? typeOf(column) : { ...typeOf(column), blank: undefined };
    return {
      ...{ label, name: label, part, type, initial: initialOf(column), control: controlOf(column, definition) },
      need: isRequired(column, columns, definition) ? 'required' : 'optional',
      align: align === 'right' || (pad === '0' && !constant) ? 'right' : undefined,
      role: codecs.some(({ keys }) => keys.includes(key)) ? undefined : column.role,
      rules: constant ? [] : rulesFor(column, columns),
      characters: charactersOf(column),
      technical: constant !== undefined,
      unique: line !== 'row' && (control === 'sequence' || column.role === 'batch.id'),
    };
  }

  const fieldsOf = (some: readonly Column[]): Fields => Object.fromEntries(some.map((column) => [column.key, specOf(column)]));
  const [file, row] = [false, true].map((isRow) => fieldsOf(columns.filter(({ line }) => (line === 'row') === isRow)));
  const isAsked = (column: Column): boolean => isRequired(column, columns, definition) && !column.control && !initialOf(column);
  return {
    ...{ id, kind, title, implies, codecs, definition },
    direction: 'upload',
    bank: OWN_BANK,
    country: definition.country ?? columns.map(({ check }) => COUNTRIES[check ?? '']).find(Boolean),
    source: { document: title },
    syntax: syntaxOf(definition),
    extension: definition.extension ?? EXTENSIONS[syntax],
    recognise: recognitionOf(definition),
    records: { file, row: row ?? {} },
    example: (today) =>
      exampleOf(columns, isAsked, today).map((values) => ({
        ...values,
        ...(implies?.currency && values.currency && { currency: implies.currency }),
      })),
  };
}
