import { defineRule } from '../../messages/define-rule';
import { optional, type FieldSpec, type FieldType } from '../../model/field';
import { offeredFix } from '../../model/finding';
import type { Layout, RoleCodec } from '../../model/layout';
import type { Payment } from '../../model/payment';
import { fieldRule, type FieldRule } from '../../model/rule';
import type { Sample } from '../../model/syntax';
import { ignoredByBank, NO_ROUTE } from '../../rules/common';
import { bankCodeIn, isIban, UNKNOWN_BANK } from '../../rules/iban';
import { bic, code, iban } from '../../rules/types';
import { WRONG_CONSTANT } from '../../rules/types/text';
import { derive, type Dialect } from '../derive';
import { ABOUT_STRUCTURED } from './creditor-reference';
import { atBothLevels, purposeCodec, STATED_AT_BOTH_LEVELS } from './initiation';
import { offsetOf, textWithin } from './message';
import { pain001v03, PAIN_001_03, SEPA_TRANSFER, termsCodec } from './pain001';
import { accountCodec, addressCodec, SIDES, type Side } from './parties';
import { remittanceCodec, type RemittanceOptions } from './remittance';
import { ADDRESS_IN_LINES, ID_KEYS, SEPA_TEXT } from './sepa';
import { sepaFitter, stateSepa } from './sepa-fitting';

/** The bank that takes the file, and so keeps the payer's account. */
export interface OwnBank {
  bic: string;
  /** As it stands in the bank's IBANs. */
  code: string;
}

export interface SepaDialect extends Dialect {
  own: OwnBank;
  /** The width of an address line, 70 unless the bank says less. */
  lineWidth?: number;
  endToEndHolds?: RemittanceOptions['endToEndHolds'];
  /** Replaces the usual terms: SEPA's service level and charges, once for the group. */
  terms?: RoleCodec;
  /** The elements that the bank's document lists and the standard's table has no field for. A conversion leaves the others out. */
  alsoTakes?: readonly string[];
}

type Changes = Record<string, Partial<FieldSpec>>;

export const sameChange = (keys: readonly string[], change: Partial<FieldSpec>): Changes =>
  Object.fromEntries(keys.map((key) => [key, change]));

/** The bank's document names no character set, so not even an id is refused for one. */
export const LENIENT_IDS = sameChange(ID_KEYS, { characters: undefined });

const NOT_SUPPORTED = defineRule('not-supported', {
  title: 'Not supported by the bank',
  sentence:
    '{{bank}} does not support the {{field}}, so it will not arrive and the file may be refused. Move it to another field if it matters.',
  concern: 'form',
});

/** What the bank's table of elements lacks. It does not say that such a file is refused. */
export const unsupported: FieldRule = fieldRule(NOT_SUPPORTED, 'warning', () => ({ fix: offeredFix('') }));

export const ADDRESS_PARTS = SIDES.flatMap((side) => ['Street', 'Building', 'Postcode', 'Town'].map((part) => side + part));

const isOwn = (account: string, own: OwnBank): boolean => account.startsWith(own.bic.slice(4, 6)) && bankCodeIn(account) === own.code;

/** A bank that has closed is on no list of ours, and is no unknown bank in its own file. */
function payersIban(): FieldType {
  const type = iban();
  const check: FieldType['check'] = (found, row) => {
    const fault = type.check(found, row);
    return fault?.rule === UNKNOWN_BANK ? undefined : fault;
  };
  return { ...type, check };
}

const NOT_OWN_ACCOUNT = defineRule('not-own-account', {
  title: 'Account at another bank',
  sentence: 'The {{field}} must be an account with {{bank}}. Give that account, or choose the format of this account’s bank.',
  concern: 'form',
});

const ownAccount = (own: OwnBank): FieldRule => fieldRule(NOT_OWN_ACCOUNT, 'error', (account) => !isOwn(account, own));

/** A test BIC has a zero for its eighth character. */
function ownBic({ bic: wanted }: OwnBank): FieldSpec {
  const isBanks = fieldRule(
    WRONG_CONSTANT,
    'error',
    (found) => ![wanted, `${wanted.slice(0, 7)}0`].includes(found.slice(0, 8)) && { params: { wanted }, fix: offeredFix(wanted) },
  );
  return optional('Payer’s BIC', 'DbtrAgt/FinInstnId/BIC', bic(), { initial: wanted, rules: [isBanks] });
}

/** An account in another form goes into the IBAN's field, where it is marked. The payer's BIC is always the bank's own. */
const ibanCodec = (side: Side): RoleCodec => ({
  ...accountCodec(side),
  write: (payment) => ({
    [`${side}Iban`]: payment[`${side}.account`],
    creditorBic: side === 'creditor' ? payment['creditor.bic'] : undefined,
  }),
});

/** An urgent payment says so even to a bank that will not hurry, whose rule then tells the user. */
export const priorityOf = ({ priority = 'normal' }: Payment): string | undefined => (priority === 'normal' ? undefined : 'HIGH');

const usualTerms: RoleCodec = {
  ...termsCodec,
  write: (payment) => ({ groupServiceLevel: 'SEPA', groupCharges: 'SLEV', groupPriority: priorityOf(payment) }),
};

/** The dialects differ from the standard, and from each other, only by the payer's bank. */
function ownBankFit({ text }: Sample, own: OwnBank): number {
  if (offsetOf(text, PAIN_001_03.elements.file) < 0 || /pain\.001\.001\.(0[4-9]|1\d)/.test(text.slice(0, 1000))) return 0;
  const account = textWithin(text, 'DbtrAcct', 'IBAN').replaceAll(' ', '').toUpperCase();
  const byBic = textWithin(text, 'DbtrAgt', 'BIC').toUpperCase().startsWith(own.bic.slice(0, 6));
  if (isOwn(account, own)) return byBic ? 0.95 : 0.85;
  return byBic ? (isIban(account) ? 0.7 : 0.8) : 0;
}

/** A bank's import of SEPA transfers in pain.001.001.03: the SEPA rules hold for every payment, whatever its service level says. */
export function sepaDialect({ own, lineWidth = 70, endToEndHolds, terms = usualTerms, alsoTakes = [], ...dialect }: SepaDialect): Layout {
  const sepa = derive(pain001v03, {
    id: dialect.id,
    title: 'SEPA credit transfers (pain.001.001.03)',
    assumptions: undefined,
    characters: SEPA_TEXT,
    without: ABOUT_STRUCTURED,
    variantOf: undefined,
    variants: undefined,
    fields: SEPA_TRANSFER.fields,
    records: { group: { debtorBic: ownBic(own) } },
    rules: SEPA_TRANSFER.rules,
  });
  const atOwnBank = derive(sepa, {
    id: dialect.id,
    takenBy: { banks: [own.bic.slice(0, 6)] },
    recognise: (sample) => ownBankFit(sample, own),
    fields: {
      debtorIban: { type: payersIban(), rules: [ownAccount(own)] },
      ...atBothLevels('serviceLevel', { type: code({ SEPA: 'SEPA' }) }),
      method: { type: code({ TRF: 'Transfer' }) },
    },
    // These banks know addresses only as lines, and say themselves which level of a term counts.
    without: [ADDRESS_IN_LINES, STATED_AT_BOTH_LEVELS, NO_ROUTE],
    implies: { currency: 'EUR' },
    codecs: [
      ...SIDES.flatMap((side) => [ibanCodec(side), addressCodec(side, lineWidth)]),
      remittanceCodec({ oneMessage: true, textOnly: true, endToEndHolds }),
      terms,
      purposeCodec,
    ],
    edition: {
      message: PAIN_001_03,
      spellOut: stateSepa,
      fitterFor: (layout) => sepaFitter(layout, { alsoTakes, endToEndHolds, unwanted: [unsupported, ignoredByBank] }),
    },
  });
  return derive(atOwnBank, dialect);
}
