import type { RuleCase } from '../describe-rules';
import { ISO_ORDER, MESSAGE_AND_REFERENCE, REFERENCE_CHECKSUM, SEPA_ORDER, standardCases } from './iso';

export const DIRECT_DEBIT: readonly RuleCase[] = [
  ...ISO_ORDER,
  ...SEPA_ORDER,
  REFERENCE_CHECKSUM,
  MESSAGE_AND_REFERENCE,
  { rule: 'required', spoil: { mandateId: '' } },
  { rule: 'required', spoil: { groupSequence: '' } },
  { rule: 'required', spoil: { groupCreditorId: '', groupCreditorIdKind: '' } },
  { rule: 'future-date', spoil: { mandateSigned: '2027-01-04' } },
  { rule: 'creditor-id', spoil: { groupCreditorId: 'DE98ZZZ09999999998' }, given: { groupCreditorId: 'DE98ABC09999999999' } },
  { rule: 'collection-too-soon', spoil: { collectionDate: '2026-12-21' }, severity: 'warning' },
  { rule: 'unknown-code', spoil: { groupLocalInstrument: 'COR1' } },
  { rule: 'schemes-mixed', spoil: { groupLocalInstrument: 'B2B' }, row: 2 },
  { rule: 'amendment-unexplained', field: 'amended', spoil: { formerAccount: '' }, given: { amended: 'true', formerAccount: 'SMNDA' } },
  { rule: 'amendment-unflagged', field: 'amended', spoil: { formerMandateId: 'M-0001' }, severity: 'warning' },
  { rule: 'debit-outside-eea', field: 'debtorTown', spoil: { debtorIban: 'CH2900700110004827391' }, row: 2, severity: 'warning' },
  ...standardCases({ sequence: 'RCUR', ultimateCreditor: 'Eisvogel' }),
  { rule: 'required', spoil: { groupLocalInstrument: '' } },
  { rule: 'bank-not-stated', spoil: { creditorBic: '' } },
  { rule: 'past-date-unusual', spoil: { collectionDate: '2026-12-18' }, severity: 'warning' },
  { rule: 'not-a-banking-day', spoil: { collectionDate: '2026-12-25' }, severity: 'warning' },
  { rule: 'creditor-id', spoil: { creditorId: 'DE98ZZZ09999999998' } },
  {
    rule: 'creditor-id',
    spoil: { formerCreditorId: 'DE98ZZZ09999999998' },
    given: { amended: 'true', formerCreditorId: 'DE98ZZZ09999999999' },
  },
];

const ID = 'DE98ZZZ09999999999';
const WITHOUT_ID = { groupCreditorId: '', groupCreditorIdKind: '' };

export const MISPLACED_ID: readonly RuleCase[] = [
  { rule: 'creditor-id-misplaced', spoil: { ...WITHOUT_ID, 'group+CdtrSchmeId/Id/OrgId/Othr/Id': ID } },
  { rule: 'creditor-id-misplaced', field: 'creditorId', spoil: { 'row+DrctDbtTx/CdtrSchmeId/Id/OrgId/Othr/Id': ID } },
];
