import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import { error, offeredFix, safeFix } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { fieldRule, type FieldRule } from '../../../model/rule';
import { keptAt } from '../../../rules/account-forms';
import { characterSet, SWIFT_LETTERS } from '../../../rules/characters';
import { matching } from '../../../rules/common';
import { BIC_IBAN_MISMATCH, bicMatchesIban, bicOfIban } from '../../../rules/iban';
import { bic, compact, identifier } from '../../../rules/types';
import { accountTypeOf, liablePersonRules, type StatedId } from '../budget';
import { ID_KINDS, parseLiableId, spellLiableId, type IdKind } from '../identifiers';

export const UBB = { kind: 'payments', direction: 'upload', bank: 'UBB', country: 'BG', keeps: keptAt('UBBS') } satisfies Partial<Layout>;

export const LOCAL_LETTERS = characterSet(
  "Cyrillic and Latin letters, digits and / - ? : ( ) . ' +",
  `\\p{Script=Cyrillic}${SWIFT_LETTERS.replace(',', '')}`,
);

/** A BIC without its branch code. */
export function shortBic(): FieldType {
  const full = bic();
  return {
    ...full,
    max: 8,
    write: (value) => compact(value).replace(/(?<=^.{8})XXX$/, ''),
    check(text, row) {
      const fault = full.check(text, row);
      if (fault || text.length === 8) return fault;
      const fix = (text.endsWith('XXX') ? safeFix : offeredFix)(text.slice(0, 8));
      return error('too-long', { params: { length: text.length, max: 8 }, marks: 8, fix });
    },
  };
}

/** The accounts of the two banks that UBB took over kept their IBANs. */
export const isAtUbb = (iban: string): boolean => /^BG..(UBBS|RZBB|BUIB)/.test(iban);

/** A Bulgarian IBAN holds its bank's letters. Those of a bank that is not on our list may have passed to another, so they only warn. */
export const bicOfAccount = (ibanKey: string): FieldRule[] => [
  fieldRule(BIC_IBAN_MISMATCH, 'error', (stated, row) => {
    const iban = row.value(ibanKey);
    const own = accountTypeOf(iban) ? bicOfIban(iban) : undefined;
    const agree = stated === own || (isAtUbb(iban) && stated === 'UBBSBGSF');
    return own !== undefined && !agree && { params: { iban }, fix: offeredFix(own) };
  }),
  bicMatchesIban(ibanKey),
];

const SEBRA_TYPE_FORM = defineRule('sebra-type-form', {
  title: 'Not a SEBRA payment type',
  sentence: 'The payment type in SEBRA has 2 or 6 digits. Take it from the Ministry of Finance’s list.',
});

export const sebraTypeForm = matching(SEBRA_TYPE_FORM, /^\d\d(\d{4})?$/);

/** How wrong a wrong identifier is depends on the payee's account, so the budget rules judge it. A zero stands for none. */
export const liableNumber = (max: number): FieldType => ({ ...identifier(max), read: (found) => (/^0+$/.test(found) ? '' : found) });

const ID_FIELDS: Readonly<Record<IdKind, string>> = { EIK: 'bulstat', EGN: 'egn', LNC: 'lnc' };

const idsOf = (row: Row): StatedId[] =>
  ID_KINDS.map((kind) => ({ kind, field: ID_FIELDS[kind], number: row.value(ID_FIELDS[kind]) })).filter((id) => id.number);

export const liablePerson = liablePersonRules({ idsOf, field: ID_FIELDS.EIK });

export const liableIdFields: RoleCodec = {
  roles: ['budget.liableId'],
  keys: Object.values(ID_FIELDS),
  read: (row) => ({ 'budget.liableId': idsOf(row).map(spellLiableId)[0] }),
  write(payment) {
    const { kind, number } = parseLiableId(payment['budget.liableId'] ?? '');
    return { bulstat: undefined, egn: undefined, lnc: undefined, [ID_FIELDS[kind]]: number || undefined };
  },
};
