import { defineRule } from '../../messages/define-rule';
import { optional, required, type Fields, type FieldSpec } from '../../model/field';
import type { RoleCodec } from '../../model/layout';
import { extraKey, type Level } from '../../model/record';
import type { Row } from '../../model/row';
import { rowRule, type RecordRule } from '../../model/rule';
import { countOfRows, totalOfRows } from '../../rules/controls';
import { code, count, identifier, text } from '../../rules/types';
import { addressFields, ELEMENT_OF, type Side } from './parties';
import { controlSum, isoMoment, reference, yesOrNo } from './types';

const freshId = ({ today, time }: Row): string => `BD-${today.replaceAll('-', '')}-${time.replaceAll(':', '')}`;

/** Every message starts with these. */
// prettier-ignore
export const messageFields = {
  messageId: required('Message id', 'GrpHdr/MsgId', reference, { role: 'batch.id', initial: freshId, unique: true }),
  created:   required('Creation time', 'GrpHdr/CreDtTm', isoMoment, { initial: ({ today }) => today, unique: true }),
};

/** What the orders to pay and to collect have in common. */
// prettier-ignore
export const headerFields = (client: Side): Fields => ({
  ...messageFields,
  fileCount:     required('Number of payments', 'GrpHdr/NbOfTxs', count(15), { control: countOfRows() }),
  fileTotal:     optional('Control sum', 'GrpHdr/CtrlSum', controlSum(), { control: totalOfRows() }),
  initiatorName: optional('Sender’s name', 'GrpHdr/InitgPty/Nm', text(140), { initial: (file) => file.role(`${client}.name`) }),
  ...addressFields('initiator', 'Sender’s', 'GrpHdr/InitgPty'),
});

const ID_HOLDERS = { CompanyId: 'OrgId', PersonalId: 'PrvtId' };
const ID_PARTS = { '': 'Id', Code: 'SchmeNm/Cd', Kind: 'SchmeNm/Prtry', Issuer: 'Issr' };

const idKeysOf = (party: string, level: Level, element: string): [string, string][] =>
  Object.entries(ID_HOLDERS).flatMap(([holder, branch]) =>
    Object.entries(ID_PARTS).map(([part, path]): [string, string] => [
      party + holder + part,
      extraKey(level, `${element}/Id/${branch}/Othr/${path}`),
    ]),
  );

export const SENDER_ID = { initiatorCompanyId: 'Sender’s id at the bank' };

/**
 * Some banks know the sender and the client by an id, such as `initiatorCompanyId`. These are no fields, since stored drafts and exported
 * tables have them under their extra keys.
 */
export const senderIdKeys = (client: Side): Record<string, string> =>
  Object.assign(
    Object.create(null),
    Object.fromEntries([...idKeysOf('initiator', 'file', 'GrpHdr/InitgPty'), ...idKeysOf(client, 'group', ELEMENT_OF[client])]),
  );

const groupId = (group: Row): string => `${(group.value('messageId') || freshId(group)).slice(0, 28)}-${group.position}`;

// prettier-ignore
export const groupFields = {
  groupId:      required('Group id', 'PmtInfId', reference, { initial: groupId, unique: true }),
  batchBooking: optional('Booked as one sum', 'BtchBookg', yesOrNo),
  groupCount:   optional('Number of payments in the group', 'NbOfTxs', count(15), { control: countOfRows() }),
  groupTotal:   optional('Group’s control sum', 'CtrlSum', controlSum(), { control: totalOfRows() }),
};

const CHARGE_BEARERS = { SLEV: 'As the service level says', SHAR: 'Shared', DEBT: 'The payer pays all', CRED: 'The payee pays all' };

// prettier-ignore
const TERMS = {
  serviceLevel:    optional('Service level', 'PmtTpInf/SvcLvl/Cd', identifier(4)),
  priority:        optional('Priority', 'PmtTpInf/InstrPrty', code({ NORM: 'Normal', HIGH: 'High' })),
  localInstrument: optional('Local instrument', 'PmtTpInf/LclInstrm/Cd', identifier(35)),
  categoryPurpose: optional('Category', 'PmtTpInf/CtgyPurp/Cd', identifier(4)),
  charges:         optional('Charges', 'ChrgBr', code(CHARGE_BEARERS)),
};

/** Looked up, since building the key afresh for each row of a large batch is slow. */
const groupKeys = new Map<string, string>();

export const groupKey = (key: string): string =>
  groupKeys.get(key) ?? groupKeys.set(key, `group${key.charAt(0).toUpperCase()}${key.slice(1)}`).get(key) ?? key;

/** The terms of a payment, which may be stated in its row or once for its group. */
export function termFields(more: Fields): { row: Fields; group: Fields; rules: RecordRule[] } {
  const row: Fields = { ...TERMS, ...more };
  const forGroup = (field: FieldSpec): FieldSpec => ({ ...field, label: `${field.label} (group)` });
  return {
    row,
    group: Object.fromEntries(Object.entries(row).map(([key, field]) => [groupKey(key), forGroup(field)])),
    rules: Object.keys(row).map((key) => statedOnce(key, groupKey(key))),
  };
}

export const STATED_AT_BOTH_LEVELS = defineRule('stated-at-both-levels', {
  title: 'Stated twice',
  sentence: 'The {{field}} is given both for this payment and for its group, and some banks refuse that. Clear one of them.',
});

const statedOnce = (key: string, inGroup: string): RecordRule =>
  rowRule(STATED_AT_BOTH_LEVELS, 'warning', key, (row) => {
    return row.has(key) && row.has(inGroup) && { fix: row.text(key) === row.text(inGroup) ? { safe: true, value: '' } : undefined };
  });

export const termOf = (row: Row, key: string): string => row.value(key) || row.value(groupKey(key));

/** The same change to a term at both levels. */
export const atBothLevels = <Change>(key: string, change: Change): Record<string, Change> => ({ [key]: change, [groupKey(key)]: change });

const CHARGES: Readonly<Record<string, string>> = { SHAR: 'shared', SLEV: 'shared', DEBT: 'payer', CRED: 'payee' };

export const chargesIn = (row: Row): string | undefined => CHARGES[termOf(row, 'charges')];
export const chargeBearerOf = (charges: string | undefined): string | undefined =>
  Object.keys(CHARGES).find((key) => CHARGES[key] === charges);

export const purposeField = optional('Purpose code', 'Purp/Cd', identifier(4));

/** Other formats have purpose codes of their own, which are none of ISO's. */
export const purposeCodec: RoleCodec = {
  roles: ['purpose'],
  keys: ['purpose'],
  read: (row) => ({ purpose: row.value('purpose') }),
  write: ({ purpose = '' }) => ({ purpose: /^[A-Z]{4}$/.test(purpose) ? purpose : undefined }),
};
