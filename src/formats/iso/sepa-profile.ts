// The profiles in which every payment is a SEPA one.
import type { Amendment } from '../../model/edition';
import type { Layout, RoleCodec } from '../../model/layout';
import type { Values } from '../../model/record';
import { asError } from '../../model/rule';
import { NO_ROUTE } from '../../rules/common';
import { code } from '../../rules/types';
import { at, oneOf, only, type Subset } from '../../syntax/xml';
import { derive } from '../derive';
import { atBothLevels, groupKey } from './initiation';
import { termsCodec } from './pain001';
import { accountCodec, SIDES, type Side } from './parties';
import { addressKeysOf, profileOf, withAddressesInParts, type Profile } from './profile';
import { REFERENCE_INCOMPLETE } from './sepa-usage';
import { controlSum, NOT_PROVIDED } from './types';

export const NAME: Subset = { maxLength: 70 };
export const IBAN_ONLY = only('IBAN');
export const BIC_ONLY = only('FinInstnId', { FinInstnId: only('BICFI!') });
export const NO_BIC = only('Id', { Id: oneOf(NOT_PROVIDED) });
export const CODE_ONLY = only('Cd');

/** One id of each kind. */
export const PARTY_ID: Subset = { within: { OrgId: only('AnyBIC LEI Othr*1'), PrvtId: only('DtAndPlcOfBirth Othr*1') } };

const ADDRESS_PARTS = 'Dept SubDept StrtNm BldgNb BldgNm Flr PstBx Room PstCd TwnNm! TwnLctnNm DstrctNm CtrySubDvsn Ctry!';
export const HYBRID_ADDRESS = only(`${ADDRESS_PARTS} AdrLine*2`);

export const CREDITOR_REFERENCE = only('Tp! Ref!', { Tp: at('CdOrPrtry', only('Cd', { Cd: oneOf('SCOR') })) });

const BANK_DETAILS = ['Number', 'Bank', 'Clearing', 'BankName', 'BankCountry', 'BankAddress1', 'BankAddress2', 'Address3'];

/** The standard's fields that SEPA has no use for. */
const BEYOND_SEPA = [
  ...SIDES.flatMap((side) => BANK_DETAILS.map((part) => side + part)),
  ...addressKeysOf('initiator'),
  'message2',
  'message3',
  'priority',
];

export const BEYOND_SEPA_TRANSFER = ['creditorBankId', 'transferCurrency', 'instruction', 'debtorTaxId', 'creditorTaxId'];

/** An account in another form goes into the IBAN's field, where it is marked. */
export const ibanAndBic = (side: Side, { bankDemanded }: { bankDemanded?: boolean } = {}): RoleCodec => ({
  ...accountCodec(side),
  write: (payment) => ({
    [`${side}Iban`]: payment[`${side}.iban`] ?? payment[`${side}.account`],
    [`${side}Bic`]: payment[`${side}.bic`],
    [`${side}BankId`]: bankDemanded && !payment[`${side}.bic`] ? NOT_PROVIDED : undefined,
  }),
});

/** SEPA's terms of a transfer, with those that make one urgent. */
export const sepaTerms = (urgent: Values): RoleCodec => ({
  ...termsCodec,
  write: ({ priority }) => ({
    groupServiceLevel: 'SEPA',
    groupCharges: 'SLEV',
    groupLocalInstrument: priority === 'instant' ? 'INST' : undefined,
    ...(priority === 'urgent' && urgent),
  }),
});

const fitAccounts: Amendment = (values, { written }) => {
  for (const side of SIDES) {
    values[`${side}Iban`] ||= written[`${side}Iban`] ?? '';
    // Where the bank is demanded and has no BIC, NOTPROVIDED is filled in afterwards.
    if (values[`${side}BankId`] !== NOT_PROVIDED || values[`${side}Bic`]) values[`${side}BankId`] = '';
  }
};

const TYPE_TERMS = ['serviceLevel', 'localInstrument', 'sequence', 'categoryPurpose'];

/** The type of a payment stands whole at one level. A term that means something else than SEPA's stays, to be marked. */
const fitTerms: Amendment = (values, { inRows, written }) => {
  const inRow = inRows.has('PmtTpInf');
  for (const term of TYPE_TERMS) {
    const stated = values[term] || values[groupKey(term)];
    const isImplied = term === 'serviceLevel' && (!stated || stated === 'NURG');
    const value = isImplied ? 'SEPA' : stated || written[groupKey(term)];
    if (value) Object.assign(values, { [term]: inRow ? value : '', [groupKey(term)]: inRow ? '' : value });
  }
  if (inRow && values.groupPriority) values.groupPriority = '';
  for (const key of ['charges', 'groupCharges']) if (values[key] === 'SHAR') values[key] = 'SLEV';
  // Only the advice is lost. A cheque is no transfer, and is marked.
  if (values.method === 'TRA') values.method = 'TRF';
};

export function sepaProfileOf(standard: Layout, profile: Profile): Layout {
  const lacks = [...BEYOND_SEPA, ...profile.lacks];
  const { fields, rules } = standard.variants?.sepa ?? {};
  const total = { need: 'required', type: controlSum(2) } as const;
  const sepa = derive(standard, {
    id: profile.id,
    fields,
    rules: withAddressesInParts(rules).map((rule) => (rule.id === REFERENCE_INCOMPLETE ? asError(rule) : rule)),
    without: [NO_ROUTE],
  });
  return profileOf(sepa, {
    ...profile,
    profileOf: standard.id,
    lacks,
    variantOf: undefined,
    variants: undefined,
    implies: { currency: 'EUR' },
    fields: {
      ...atBothLevels('serviceLevel', { type: code({ SEPA: 'SEPA' }) }),
      fileTotal: total,
      groupTotal: total,
      groupCount: { need: 'required' },
      ...profile.fields,
    },
    amendments: [fitAccounts, fitTerms, ...profile.amendments],
  });
}
