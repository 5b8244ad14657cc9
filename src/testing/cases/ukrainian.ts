import { inEach, under, WARNS, type RuleCase } from '../describe-rules';

const KEYED = '26008731904562';

/** An account in the old form whose key does not suit the MFO beside it. */
export const accountKeys = (keys: string): RuleCase[] => inEach('ukrainian-account-key', keys, '26008731904526', WARNS);

/** An MFO that must agree with an IBAN. */
export const mfoOfIban = (keys: string): RuleCase[] => inEach('mfo-iban-mismatch', keys, '300528');

/** An MFO that an account in the old form cannot do without. */
export const mfoNeeded = (mfo: string, account: string): RuleCase => ({
  rule: 'mfo-missing',
  given: { [mfo]: '300335', [account]: KEYED },
  spoil: { [mfo]: '' },
});

/** The rules of an account and the MFO of its bank. */
export const heldAtMfo = (party: string): RuleCase[] => [
  ...under({ given: { [`${party}Mfo`]: '300335', [`${party}Account`]: KEYED } }, accountKeys(`${party}Account`)),
  ...mfoOfIban(`${party}Mfo`),
  mfoNeeded(`${party}Mfo`, `${party}Account`),
];

export const taxCodes = (keys: string): RuleCase[] => inEach('ukrainian-tax-code', keys, '35918436', WARNS);

export const sepTexts = (keys: string): RuleCase[] => inEach('sep-control-character', keys, '1\t7');

export const PAST_DOCUMENT: RuleCase = { rule: 'past-date-unusual', spoil: { documentDate: '18.12.2026' }, severity: 'warning' };

export const VALUE_DATE: readonly RuleCase[] = [
  { ...PAST_DOCUMENT, given: { valueDate: '' } },
  { rule: 'past-date-unusual', spoil: { valueDate: '18.12.2026', documentDate: '18.12.2026' }, severity: 'warning' },
  { rule: 'before-document-date', spoil: { documentDate: '22.12.2026' }, field: 'valueDate', severity: 'warning' },
];

export const EXCHANGE_APPLICATION: readonly RuleCase[] = [
  ...VALUE_DATE,
  ...heldAtMfo('bought'),
  { rule: 'before-document-date', spoil: { lastDay: '18.12.2026' }, severity: 'warning' },
];

export const CARD_HOLDER: readonly RuleCase[] = [
  ...accountKeys('cardAccount'),
  { rule: 'ukrainian-personal-number', given: { taxNumber: 'АВ123456' }, spoil: { taxNumber: '3158209472' }, severity: 'warning' },
];

export const BANK_ABROAD: readonly RuleCase[] = [
  { rule: 'bic-iban-mismatch', spoil: { payeeBankCode: 'CITIUS33', payeeBankCountry: '840' }, severity: 'warning' },
  { rule: 'bic-country-differs', spoil: { payeeBankCountry: '040' }, severity: 'warning' },
  {
    rule: 'bic-country-differs',
    spoil: { viaBankCountry: '040', viaBankCodeKind: 'SWIFT', viaBankCode: 'CITIUS33XXX' },
    severity: 'warning',
  },
];

/** The transit account needs the MFO of the client's bank as well as its own. */
export const TRANSIT_ACCOUNT: readonly RuleCase[] = [
  ...under({ given: { bankMfo: '300335' } }, heldAtMfo('transit')),
  ...under({ given: { transitMfo: '300335' } }, [mfoNeeded('bankMfo', 'transitAccount')]),
];
