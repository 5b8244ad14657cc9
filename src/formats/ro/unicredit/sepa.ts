import type { FieldSpec } from '../../../model/field';
import type { RoleCodec } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { ignoredByBank } from '../../../rules/common';
import { code, identifier, text } from '../../../rules/types';
import { termsCodec, transferExample } from '../../iso/pain001';
import { MESSAGE_AND_REFERENCE } from '../../iso/sepa';
import { ADDRESS_PARTS, LENIENT_IDS, priorityOf, sameChange, sepaDialect } from '../../iso/sepa-dialect';

const LINE_WIDTH = 35;
const DROPPED = [...ADDRESS_PARTS, 'creditorReference', 'instruction', 'debtorTaxId', 'creditorTaxId'];

/** A code that every payment must state for itself, as `Cd` or as `Prtry`. */
const ownCode = (element: string, value: string, meaning: string): Partial<FieldSpec> => ({
  need: 'required',
  type: code({ [value]: meaning }),
  at: [`PmtTpInf/${element}/Prtry`],
  initial: value,
});

const addressLine = { type: text(LINE_WIDTH) };
const payers = (key: string): Partial<FieldSpec> => ({ initial: (file: Row) => file.value(key) });

const terms: RoleCodec = { ...termsCodec, write: (payment) => ({ groupCharges: 'SLEV', priority: priorityOf(payment) }) };

export const unicreditRomaniaSepa = sepaDialect({
  id: 'ro.unicredit.sepa',
  bank: 'UniCredit Romania',
  country: 'RO',
  own: { bic: 'BACXROBU', code: 'BACX' },
  source: { document: 'Customer guide for mapping information in PAIN 001.001.03 file for XML SEPA EUR payments' },
  assumptions: [
    'The document names no character set, so characters outside the SEPA Latin set only warn.',
    'The service level, local instrument and category are written as Cd, and read as Cd or Prtry.',
    'The instruction id and the payer’s address are described and not called mandatory, so their absence only warns.',
  ],

  lineWidth: LINE_WIDTH,
  terms,
  // The bank drops a structured reference, so it may stand beside the message and be of any kind.
  without: [MESSAGE_AND_REFERENCE],
  // prettier-ignore
  fields: {
    ...LENIENT_IDS,
    ...sameChange(DROPPED, { rules: [ignoredByBank] }),
    initiatorName:     { need: 'expected' },
    initiatorCountry:  payers('debtorCountry'),
    initiatorAddress1: { ...addressLine, ...payers('debtorAddress1') },
    initiatorAddress2: { ...addressLine, ...payers('debtorAddress2') },
    initiatorAddress3: { rules: [ignoredByBank] },
    debtorCountry:     { need: 'expected' },
    debtorAddress1:    { ...addressLine, need: 'expected' },
    debtorAddress2:    addressLine,
    debtorBic:         { need: 'required' },
    instructionId:     { need: 'expected', characters: undefined, initial: (row) => String(row.position) },
    serviceLevel:      ownCode('SvcLvl', 'SEPA', 'SEPA'),
    localInstrument:   ownCode('LclInstrm', 'TRF', 'Transfer'),
    categoryPurpose:   ownCode('CtgyPurp', 'CASH', 'Cash management'),
    creditorBic:       { need: 'required' },
    creditorCountry:   { need: 'required' },
    creditorAddress1:  { ...addressLine, need: 'required' },
    creditorAddress2:  addressLine,
    purpose:           { type: code({ CASH: 'Cash management' }), at: ['Purp/Prtry'] },
    creditorReferenceType: { type: identifier(4) },
    message:           { need: 'required' },
  },

  example: (today) =>
    transferExample(today, {
      'debtor.name': 'Carpin Textile SRL',
      'debtor.account': 'RO92BACX0000001938274001',
      'debtor.address': 'Str. Morii 21\nSibiu',
      'debtor.country': 'RO',
    }),
});
