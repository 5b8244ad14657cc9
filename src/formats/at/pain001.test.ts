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
} from '../../testing/cases/iso';
import { describeRules, inEach } from '../../testing/describe-rules';
import { austrianTransfers } from './pain001';

const standard = standardCases({ ultimateDebtor: 'Zirbe', localInstrument: 'INST' }).filter(({ rule }) => rule !== 'address-in-lines');

describeRules(
  austrianTransfers,
  [
    ...inSepaProfile(austrianTransfers, [...ISO_ORDER, ...SEPA_TRANSFER, ...PAST_EXECUTION, ...standard]),
    { rule: 'address-in-lines', spoil: { creditorTown: '' } },
    ...REFERENCES_IN_PROFILE,
    ...INCOMPLETE_IN_PROFILE,
    TO_QR_IBAN_IN_SEPA,
    ...inEach('address-line-not-taken', 'creditorAddress1 creditorAddress2', 'Hof'),
    { rule: 'moment-needs-zone', spoil: { created: '2026-12-21T09:30:00' }, given: { created: '2026-12-21T09:30:00.25+01:00' } },
    { rule: 'moment-needs-zone', spoil: { created: '2026-12-21T09:30:00.000Z' } },
    { rule: 'sepa-slashes', spoil: { endToEndId: '/VS1/SS/KS' } },
    { rule: 'characters', spoil: { creditorName: 'Café' }, given: { creditorName: 'Weiß & Söhne' } },
    { rule: 'xml-value', spoil: { purpose: 'ZZZZ' }, given: { purpose: 'GDDS' } },
  ],
  { unreachable: [...HELD_BY_SCHEMA, 'qr-iban-missing'] },
);
