import { defineRule } from '../../messages/define-rule';
import type { Amendment } from '../../model/edition';
import { optional, type Fields } from '../../model/field';
import { recordsOf, type Layout, type RoleCodec } from '../../model/layout';
import { extraKey, LEVELS } from '../../model/record';
import type { Row } from '../../model/row';
import { rowRule, type RecordRule } from '../../model/rule';
import { identifier } from '../../rules/types';
import { otherPathsOf } from '../iso/element-table';
import { termOf } from '../iso/initiation';
import { isRevenueAccount, liablePersonRules, type StatedId } from './budget';
import { ID_KINDS, parseLiableId, spellLiableId } from './identifiers';

/** The parties that may carry an identifier: the payer, and the liable person in the row or once for its group. */
type Holder = 'debtor' | 'liable' | 'groupLiable';

/** A second identifier is a mistake, and has a field so that it can be seen and cleared. */
const SLOTS = {
  CompanyId: { label: 'company id', path: 'OrgId/Othr' },
  CompanyId2: { label: 'second company id', path: 'OrgId/Othr[2]' },
  PersonalId: { label: 'personal id', path: 'PrvtId/Othr' },
  PersonalId2: { label: 'second personal id', path: 'PrvtId/Othr[2]' },
};

const keysOf = (holder: Holder): string[] => Object.keys(SLOTS).map((slot) => holder + slot);
const KEYS = { debtor: keysOf('debtor'), liable: [...keysOf('liable'), ...keysOf('groupLiable')] };
const ID_KEYS = [...KEYS.debtor, ...KEYS.liable];
/** Made once, since putting a key together for each row of a large batch is slow. */
const KIND_KEYS = new Map(ID_KEYS.map((key) => [key, `${key}Kind`]));

export function idFields(holder: Holder, whose: string, element: string): Fields {
  const fields = Object.entries(SLOTS).flatMap(([slot, { label, path }]) => {
    const within = `${element}/Id/${path}`;
    const kind = optional(`${whose} ${label}: kind`, `${within}/SchmeNm/Prtry`, identifier(35), {
      at: [`${within}/SchmeNm/Cd`, `${within}/Issr`],
    });
    return [
      [holder + slot, optional(`${whose} ${label}`, `${within}/Id`, identifier(35))],
      [`${holder}${slot}Kind`, kind],
    ] as const;
  });
  return Object.fromEntries(fields);
}

/** Another edition may state one of our kinds as a code or as the issuer. Any other scheme stays in its own element. */
export function kindFitter(layout: Layout): Amendment {
  const kinds: readonly string[] = [...ID_KINDS, 'CNT'];
  const others = [...KIND_KEYS.values()].flatMap((key) =>
    LEVELS.flatMap((level) => otherPathsOf(recordsOf(layout)[level]?.[key]).map((path) => [key, extraKey(level, path)] as const)),
  );
  return (values) => {
    for (const [key, other] of others) {
      const kind = values[other];
      if (kind && !values[key] && kinds.includes(kind.toUpperCase())) Object.assign(values, { [key]: kind, [other]: '' });
    }
  };
}

const kindAt = (row: Row, key: string): string => row.value(KIND_KEYS.get(key) ?? '').toUpperCase();
const filled = (row: Row, keys: readonly string[]): string[] => keys.filter((key) => row.has(key));
const sebraCodeIn = (row: Row, keys: readonly string[]): string | undefined =>
  keys.find((key) => row.has(key) && kindAt(row, key) === 'CNT');

/** A transfer by which a budget organisation hands its balance to the treasury. */
export const isCentralisation = (row: Row): boolean => sebraCodeIn(row, ID_KEYS) !== undefined;

const idsAt = (row: Row, keys: readonly string[]): StatedId[] =>
  filled(row, keys).flatMap((field) => {
    const stated = kindAt(row, field);
    const kind = ID_KINDS.find((known) => known === stated);
    return kind ? { kind, field, number: row.value(field) } : [];
  });

/** The payer's identifier counts only where no one else is liable. */
const liableKeys = (row: Row): string[] =>
  termOf(row, 'ultimateDebtor') || filled(row, KEYS.liable).length > 0 ? KEYS.liable : KEYS.debtor;

const idsOf = (row: Row): StatedId[] => (isCentralisation(row) ? [] : idsAt(row, liableKeys(row)));

const LIABLE_ID_KIND = defineRule('liable-id-kind', {
  title: 'Kind of identifier missing',
  sentence: 'In a payment to a revenue account, the kind of identifier must be given. Choose EIK, EGN or LNC.',
});

const SEBRA_CODE_MISPLACED = defineRule('sebra-code-misplaced', {
  title: 'SEBRA code in the wrong place',
  sentence: 'The SEBRA code (CNT) identifies the payer, not a liable person. Move it to the payer’s company id.',
});

const SEBRA_CODE_FORM = defineRule('sebra-code-form', {
  title: 'Not a SEBRA code',
  sentence: 'A SEBRA code has 10 digits. Check it; a spreadsheet may have dropped leading zeros.',
});

const ID_IN_CENTRALISATION = defineRule('id-in-centralisation', {
  title: 'Identifier in a centralisation',
  sentence: 'A transfer with the payer’s SEBRA code cannot also have an EIK, EGN or LNC. Clear one or the other.',
});

export const LIABLE_PERSON_RULES: readonly RecordRule[] = [
  ...liablePersonRules({
    idsOf,
    field: 'liableCompanyId',
    isExempt: (row) => isCentralisation(row) || filled(row, liableKeys(row)).length > 0,
  }),
  rowRule(LIABLE_ID_KIND, 'error', undefined, (row) => {
    const [key] = filled(row, liableKeys(row));
    return (
      key &&
      idsAt(row, liableKeys(row)).length === 0 &&
      !isCentralisation(row) &&
      isRevenueAccount(row.value('creditorIban')) && { field: `${key}Kind` }
    );
  }),
  rowRule('expected', 'warning', 'ultimateDebtor', (row) => !termOf(row, 'ultimateDebtor') && idsAt(row, KEYS.liable).length > 0),
  rowRule(SEBRA_CODE_MISPLACED, 'error', undefined, (row) => {
    const field = sebraCodeIn(row, KEYS.liable);
    return field && { field };
  }),
  rowRule(SEBRA_CODE_FORM, 'error', undefined, (row) => {
    const field = sebraCodeIn(row, KEYS.debtor);
    return field && !/^\d{10}$/.test(row.value(field)) && { field };
  }),
  rowRule(ID_IN_CENTRALISATION, 'error', undefined, (row) => {
    const [id] = sebraCodeIn(row, KEYS.debtor) ? idsAt(row, [...KEYS.liable, ...KEYS.debtor]) : [];
    return id && { field: id.field };
  }),
];

export const liablePersonCodec: RoleCodec = {
  roles: ['budget.liableName', 'budget.liableId'],
  keys: [
    'ultimateDebtor',
    'groupUltimateDebtor',
    ...['liableCompanyId', 'liablePersonalId', 'debtorCompanyId', 'debtorPersonalId'].flatMap((key) => [key, `${key}Kind`]),
  ],
  read: (row) => ({ 'budget.liableName': termOf(row, 'ultimateDebtor'), 'budget.liableId': idsOf(row).map(spellLiableId)[0] }),
  write({ 'budget.liableName': name, 'budget.liableId': id = '' }) {
    const { kind, number } = parseLiableId(id);
    const key = (name ? 'liable' : 'debtor') + (kind === 'EIK' ? 'CompanyId' : 'PersonalId');
    return { ultimateDebtor: name, ...(number && { [key]: number, [`${key}Kind`]: kind }) };
  },
};
