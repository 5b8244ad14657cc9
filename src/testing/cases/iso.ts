import type { Severity } from '../../model/finding';
import type { Layout } from '../../model/layout';
import type { Values } from '../../model/record';
import { inEach, under, WARNS, type RuleCase } from '../describe-rules';

const TURKISH = 'TR980006100519786457841999';

/** For every order to pay or to collect. */
export const ISO_ORDER: readonly RuleCase[] = [
  ...inEach('required', 'debtorIban creditorIban', ''),
  { rule: 'bic-iban-mismatch', spoil: { creditorBic: 'ABNANL2A' }, severity: 'warning' },
  { rule: 'duplicate-value', spoil: { groupId: 'BD-20261221-093000-1' }, given: { batchBooking: 'true' }, row: 2, severity: 'warning' },
  { rule: 'control-total', spoil: { fileTotal: '1.00' } },
  { rule: 'control-count', spoil: { fileCount: '3' } },
  { rule: 'not-a-moment', spoil: { created: '2026-12-21 09:30' } },
];

/** A reference that is wrong, wherever a transfer has it. */
export const REFERENCE_AS_WRITTEN = inEach('creditor-reference-checksum', 'message endToEndId', '+++090/9337/55494+++', WARNS);

export const SEPA_ORDER: readonly RuleCase[] = [
  { rule: 'wrong-currency', spoil: { currency: 'USD' } },
  { rule: 'over-limit', spoil: { amount: '1000000000.00' } },
  { rule: 'sepa-slashes', spoil: { endToEndId: 'RE//40218' } },
  { rule: 'sepa-one-message', spoil: { message2: 'and more' } },
  ...inEach('sepa-slashes', 'messageId groupId instructionId', 'RE//40218'),
  { rule: 'outside-sepa', spoil: { creditorIban: TURKISH, creditorBic: 'TGBATRIS' } },
  { rule: 'must-be-empty', spoil: { debtorNumber: '581726300', debtorIban: '' }, alongside: 'required' },
  { rule: 'must-be-empty', spoil: { creditorNumber: '581726300', creditorIban: '' }, alongside: 'required' },
  ...inEach('sepa-address-lines', 'debtorAddress3 creditorAddress3', 'Hof'),
];

export const SEPA_TRANSFER: readonly RuleCase[] = [
  ...REFERENCE_AS_WRITTEN,
  ...SEPA_ORDER,
  { rule: 'not-a-banking-day', spoil: { executionDate: '2026-12-25' }, severity: 'warning' },
  { rule: 'must-be-empty', spoil: { transferCurrency: 'USD' } },
];

export const PAST_EXECUTION: readonly RuleCase[] = [
  { rule: 'past-date-unusual', spoil: { executionDate: '2026-12-18' }, severity: 'warning' },
];

const IN_SEPA = { groupServiceLevel: 'SEPA' };
const TERMS = { serviceLevel: 'SEPA', priority: 'NORM', localInstrument: 'CORE', categoryPurpose: 'SUPP', charges: 'SLEV' };

/** For the standard, where the banks' dialects differ from it. `terms` are those that only this message has. */
export const standardCases = (terms: Values): RuleCase[] => [
  { rule: 'bic-iban-mismatch', spoil: { debtorBic: 'ABNANL2A' }, severity: 'warning' },
  { rule: 'bank-not-stated', spoil: { debtorBic: '' } },
  { rule: 'outside-sepa', spoil: { debtorIban: TURKISH, debtorBic: 'TGBATRIS' }, given: IN_SEPA },
  ...Object.entries({ ...TERMS, ...terms }).flatMap(([key, text]) => {
    const given = { [`group${key.charAt(0).toUpperCase()}${key.slice(1)}`]: text, [key]: '' };
    return inEach('stated-at-both-levels', key, text, { ...WARNS, given });
  }),
  ...['debtor', 'creditor'].flatMap((side) => {
    const given = { [`${side}Address1`]: 'Weidengasse 17', [`${side}Town`]: 'Koeln', [`${side}Country`]: 'DE' };
    return inEach('address-in-lines', `${side}Town`, '', { ...WARNS, given: { ...given, ...IN_SEPA } });
  }),
];

/** For one bank's own pain.001. */
export const SEPA_DIALECT: readonly RuleCase[] = [
  ...ISO_ORDER,
  ...SEPA_TRANSFER,
  { rule: 'outside-sepa', spoil: { debtorIban: TURKISH } },
  { rule: 'not-own-account', spoil: { debtorIban: 'CZ4608000000002837465028' } },
  { rule: 'wrong-constant', spoil: { debtorBic: 'GIBACZPX' } },
];

/** The elements that the dialects' documents do not list. */
export const UNLISTED = `debtorStreet debtorBuilding debtorPostcode debtorTown creditorStreet creditorBuilding creditorPostcode creditorTown
  instruction debtorTaxId creditorTaxId`;

export const REFERENCE_CHECKSUM: RuleCase = {
  rule: 'creditor-reference-checksum',
  spoil: { creditorReference: 'RF19539007547034' },
  given: { message: '' },
  severity: 'warning',
};
export const MESSAGE_AND_REFERENCE: RuleCase = {
  rule: 'message-and-reference',
  spoil: { creditorReference: 'RF18539007547034' },
  field: 'message',
};

export const QR_IBAN = 'CH9630700110004826193';
export const QR_REFERENCE = '000000000000000000000402182';
export const QR_KIND = 'row+RmtInf/Strd/CdtrRefInf/Tp/CdOrPrtry/Prtry';

/** For a bank that takes structured references. */
export const STRUCTURED: readonly RuleCase[] = [
  { rule: 'reference-as-text', spoil: { message: 'RF18 5390 0754 7034' }, ...WARNS },
  {
    rule: 'reference-spelling',
    spoil: { creditorReference: 'rf18 5390 0754 7034' },
    given: { message: '', creditorReference: 'RF18539007547034', creditorReferenceType: 'SCOR' },
    ...WARNS,
  },
];

export const toQrIban = (severity: Severity, given: Values): RuleCase[] => [
  { rule: 'qr-reference-missing', field: 'creditorReference', spoil: { creditorIban: QR_IBAN, creditorBic: '' }, given, severity },
  {
    rule: 'qr-iban-missing',
    field: 'creditorReference',
    spoil: { creditorIban: 'CH7400700110004826193' },
    given: { ...given, creditorIban: QR_IBAN, creditorBic: '', message: '', creditorReference: QR_REFERENCE, [QR_KIND]: 'QRR' },
    severity,
  },
];

/** For a profile in which every payment is a SEPA one, and an address without its town is an error. */
export const inSepaProfile = (layout: Layout, cases: readonly RuleCase[]): RuleCase[] =>
  fitting(layout, cases).map((spoilt) => (spoilt.rule === 'address-in-lines' ? { ...spoilt, severity: 'error' } : spoilt));

/** The cases that name none of the fields which a layout lacks. */
export const fitting = (layout: Layout, cases: readonly RuleCase[]): RuleCase[] =>
  cases.filter(({ spoil, given }) => !Object.keys({ ...spoil, ...given }).some((key) => layout.lacks?.includes(key)));

const AS_SCOR = { creditorReferenceType: 'SCOR' };

/** A profile takes no reference without its kind. */
export const REFERENCES_IN_PROFILE: readonly RuleCase[] = [
  ...STRUCTURED,
  ...[REFERENCE_CHECKSUM, MESSAGE_AND_REFERENCE].map((spoilt) => ({ ...spoilt, spoil: { ...spoilt.spoil, ...AS_SCOR } })),
];

export const TO_QR_IBAN_IN_SEPA: RuleCase = {
  rule: 'qr-reference-missing',
  field: 'creditorReference',
  spoil: { creditorIban: QR_IBAN, creditorBic: '' },
  ...WARNS,
};

const ONE_REFERENCE = { message: '', creditorReference: 'RF18539007547034', ...AS_SCOR };
const IN_STRUCTURED = 'row+RmtInf/Strd';

/** SEPA's usage rules on remittance, where the schema does not hold them. */
export const REMITTANCE_USAGE: readonly RuleCase[] = under(WARNS, [
  { rule: 'sepa-one-reference', given: ONE_REFERENCE, spoil: { [`${IN_STRUCTURED}[2]/CdtrRefInf/Ref`]: 'RF712348231' } },
  { rule: 'sepa-reference-length', given: ONE_REFERENCE, spoil: { [`${IN_STRUCTURED}/AddtlRmtInf`]: 'Invoices 1 and 12' } },
  { rule: 'message-and-reference', field: 'message', spoil: { [`${IN_STRUCTURED}/RfrdDocInf/Nb`]: '417' } },
  ...inEach('reference-incomplete', 'creditorReferenceType creditorReference', '', { given: ONE_REFERENCE }),
]);

/** For a profile whose schema holds the other usage rules on remittance, which it lists as unreachable. */
export const INCOMPLETE_IN_PROFILE = inEach('reference-incomplete', 'creditorReferenceType creditorReference', '', {
  given: ONE_REFERENCE,
});
export const HELD_BY_SCHEMA = ['sepa-one-reference', 'sepa-reference-length', 'message-and-reference'];

export const TO_SWITZERLAND: RuleCase = {
  rule: 'transfer-outside-eea',
  field: 'debtorTown',
  spoil: { creditorIban: 'CH7400700110004826193', creditorBic: '' },
  ...WARNS,
};
