// A built-in layout as the start of a definition. Its fields carry over, and the rules that are the bank's own do not.
import { schemaOf } from '../engine/document/schema';
import { guessDefinition } from '../formats/own/guess';
import { DATE_PATTERNS, withoutGaps, type Definition, type FieldDefinition } from '../model/definition';
import type { Field } from '../model/field';
import { MONEY_ORDERS, type Layout } from '../model/layout';
import type { NamedBytes } from '../model/syntax';
import { isTerm, termMeant } from '../rules/terms';

const SYNTAX_OF: Readonly<Record<string, Definition['syntax']>> = {
  delimited: 'delimited',
  'fixed-width': 'fixed',
  workbook: 'spreadsheet',
};

/** One line a payment, with the same fields in each. */
export function isSimple(layout: Layout): boolean {
  const { kind, syntax, table, definition, variants, settings, payDay } = layout;
  if (!MONEY_ORDERS.includes(kind) || !SYNTAX_OF[syntax.family] || table || definition || variants || settings || payDay) return false;
  return schemaOf(layout).fields.every(({ level }) => level === 'row');
}

function copyOfField(field: Field, layout: Layout, guessed: Definition): FieldDefinition {
  const { key, label, name, type, need, at, align, technical, initial } = field;
  const isFixed = guessed.syntax === 'fixed';
  const [role, ...others] = schemaOf(layout).rolesOf(key);
  const isPadded = /^0\d/.test(type.write('1') ?? '') && type.kind !== 'code';
  const place = { label: guessed.headings ? name : label, width: type.max, align, at: isFixed && typeof at === 'number' ? at : undefined };
  if (technical) return { ...place, constant: typeof initial === 'string' ? initial : '' };
  const isMeant = ([code, meaning]: [string, string]): unknown => role && (termMeant(role, meaning) ?? termMeant(role, code));
  // A copy must never lose the difference between a transfer and a debit: with codes that are not understood, it is refused.
  const isStated = isTerm(role ?? '')
    ? role === 'type' || (type.codes && Object.entries(type.codes).every(isMeant))
    : field.role || type.kind === 'text';
  return {
    ...place,
    // What several fields state together, or in the bank's own codes, is the user's to say.
    role: isStated && others.length === 0 ? role : undefined,
    required: need === 'required',
    pad: isPadded ? '0' : undefined,
    codes: type.codes,
    check: type.pattern === '19-2000145399' ? 'czech-account' : undefined,
    date: DATE_PATTERNS.find((pattern) => pattern === type.pattern),
    amount:
      type.kind !== 'amount' ? undefined : type.pattern?.includes(',') ? 'comma' : type.pattern?.includes('.') ? 'point' : 'hundredths',
  };
}

/** `example` shows what the layout's syntax keeps to itself: the separator, the headings and the line ends. */
export async function copyOf(layout: Layout, example: NamedBytes): Promise<Definition> {
  const { syntax, country, implies, kind } = layout;
  const guessed = await guessDefinition(example, { syntax: SYNTAX_OF[syntax.family], encoding: syntax.encodings[0] });
  const row = withoutGaps(schemaOf(layout).fields.map((field) => copyOfField(field, layout, guessed)));
  return { ...guessed, kind: kind === 'debits' ? kind : 'payments', country, implies, header: [], row, trailer: [] };
}
