// What a field holds, as one choice: a role, a control figure, a constant or a plain value.
import { t } from '../../messages/page-texts';
import { roleLabel } from '../../messages/roles';
import { word } from '../../messages/translate';
import { CONTROLS, isAmountField, isDateField, type FieldDefinition, type LineKind } from '../../model/definition';
import { isRole, type Role } from '../../model/payment';

const OUTER_ROLES = /^(date|currency|debtor\.|creditor\.|mandate\.creditorId)/;

export const holdingOf = ({ role, control, constant, date }: FieldDefinition): string =>
  role ?? control ?? (constant !== undefined ? 'constant' : date ? 'day' : '');

export function holdingsFor(kind: LineKind, roles: readonly Role[], { role: own }: FieldDefinition): [string, string][] {
  const fitting = kind === 'row' ? roles : ['batch.id' as const, ...roles.filter((role) => OUTER_ROLES.test(role))];
  return [
    ['', t('own-plain')],
    ['constant', t('own-constant')],
    ['day', t(kind === 'row' ? 'own-other-date' : 'own-day-made')],
    ...CONTROLS.filter((control) => kind !== 'row' || control === 'sequence').map((control): [string, string] => [
      control,
      word(`control-${control}`),
    ]),
    ...[...new Set([...fitting, own ?? []].flat())].map((role): [string, string] => [role, roleLabel(role)]),
  ];
}

/** Keeps only what still applies. A total is spelt as `amounts` are, until the user says otherwise. */
export function withHolding(field: FieldDefinition, holding: string, amounts: FieldDefinition['amount']): FieldDefinition {
  const { label, at, width, align, pad, required } = field;
  const plain = { label, at, width, align, pad, required };
  if (holding === 'constant') return { ...plain, constant: '', required: undefined };
  const control = CONTROLS.find((name) => name === holding);
  const held: FieldDefinition = { ...plain, control, role: isRole(holding) ? holding : undefined };
  if (isAmountField(held)) return { ...held, required: true, amount: field.amount ?? amounts ?? 'point' };
  if (holding === 'day' || isDateField(held)) return { ...held, date: field.date ?? 'YYYYMMDD' };
  if (control) return held;
  const isAccount = /\.(account|iban|number)$/.test(holding);
  // The form in which the sample has an account stays, whoever's it is said to be.
  const keepsForm = field.check === 'polish-account' || (field.check?.endsWith('-account') && !holding.endsWith('.iban'));
  const check = keepsForm && (isAccount || holding === '') ? field.check : undefined;
  return { ...held, check, required: required ?? (isAccount || undefined), characters: field.characters, alsoAllowed: field.alsoAllowed };
}
