import {
  HELD_BY_SCHEMA,
  INCOMPLETE_IN_PROFILE,
  inSepaProfile,
  ISO_ORDER,
  PAST_EXECUTION,
  REFERENCES_IN_PROFILE,
  SEPA_TRANSFER,
  standardCases,
  TO_QR_IBAN_IN_SEPA,
  TO_SWITZERLAND,
} from '../../testing/cases/iso';
import { describeRules, WARNS } from '../../testing/describe-rules';
import { germanTransfers } from './pain001';

// A payment's type has its service level, so no other term of it is stated twice alone.
const standard = standardCases({ ultimateDebtor: 'Zirbe' }).filter(({ spoil }) => !spoil.localInstrument && !spoil.categoryPurpose);

describeRules(
  germanTransfers,
  [
    ...inSepaProfile(germanTransfers, [...ISO_ORDER, ...SEPA_TRANSFER, ...PAST_EXECUTION, ...standard]),
    { rule: 'must-be-empty', spoil: { debtorBankId: 'NOTPROVIDED' } },
    ...REFERENCES_IN_PROFILE,
    ...INCOMPLETE_IN_PROFILE,
    { ...TO_QR_IBAN_IN_SEPA, alongside: 'transfer-outside-eea' },
    TO_SWITZERLAND,
    { rule: 'required', spoil: { groupServiceLevel: '' } },
    { rule: 'wrong-constant', spoil: { groupServiceLevel: 'URGP' } },
    { rule: 'characters', spoil: { endToEndId: 'GRÖSSE-1' } },
    { rule: 'characters-replaced', spoil: { creditorName: 'Café' }, given: { creditorName: 'Weiß & Söhne' }, ...WARNS },
  ],
  { unreachable: [...HELD_BY_SCHEMA, 'qr-iban-missing', 'stated-at-both-levels'] },
);
