import {
  inSepaProfile,
  ISO_ORDER,
  PAST_EXECUTION,
  QR_IBAN,
  QR_KIND,
  REFERENCES_IN_PROFILE,
  REMITTANCE_USAGE,
  SEPA_TRANSFER,
  standardCases,
  toQrIban,
} from '../../testing/cases/iso';
import { describeRules, inEach, under, WARNS } from '../../testing/describe-rules';
import { transferExample } from '../iso/pain001';
import { swissTransfers } from './pain001';

const payer = { 'debtor.name': 'Arve Möbel AG', 'debtor.account': 'CH2900700110004827391', 'debtor.bic': 'ZKBKCHZZ80A' };
const inSepa = [...ISO_ORDER, ...SEPA_TRANSFER, ...PAST_EXECUTION, ...standardCases({ ultimateDebtor: 'Arve' }), ...REFERENCES_IN_PROFILE];
const isSwissToo = ({ rule, spoil }) => rule !== 'bank-not-stated' && !spoil.transferCurrency;
const ORDINARY = { creditorIban: 'CH7400700110004826193', creditorReference: '', [QR_KIND]: '' };

describeRules(
  swissTransfers,
  [
    ...under({ example: (today) => transferExample(today, payer) }, [
      ...inSepaProfile(swissTransfers, inSepa.filter(isSwissToo)),
      ...REMITTANCE_USAGE.filter(({ rule }) => rule !== 'sepa-one-reference'),
      {
        rule: 'no-route',
        spoil: { creditorBic: '' },
        given: { groupServiceLevel: '', groupCharges: '', creditorIban: '', creditorNumber: '581726300' },
        ...WARNS,
      },
      ...toQrIban('error', { groupServiceLevel: '', groupCharges: '' }),
    ]),
    { rule: 'required', field: 'debtorBic', spoil: { debtorBank: '', debtorClearing: '' } },
    { rule: 'qr-iban-as-payer', spoil: { debtorIban: QR_IBAN } },
    { rule: 'creditor-reference-checksum', spoil: { creditorReference: '000000000000000000000402183' } },
    { rule: 'message-beside-reference', spoil: { message: 'Auftrag 7' } },
    { rule: 'swiss-reference-kind', spoil: { creditorReference: '4711', creditorReferenceType: 'SCOR' }, given: ORDINARY },
    { rule: 'over-limit', spoil: { amount: '10000000000.00' } },
    ...inEach('must-be-empty', 'creditorBankName localInstrument', 'INST'),
    ...inEach('must-be-empty', 'creditorBank creditorBankName', '700', { row: 2 }),
    { rule: 'characters', spoil: { creditorName: 'Жук' }, given: { creditorName: 'Šťastný & Müller' } },
    { rule: 'characters', spoil: { endToEndId: 'GRÖSSE-1' } },
    {
      rule: 'expected',
      spoil: { creditorTown: '', creditorStreet: '', creditorBuilding: '', creditorPostcode: '', creditorCountry: '' },
      given: { groupServiceLevel: '', groupCharges: '' },
      row: 2,
      ...WARNS,
    },
  ],
  { unreachable: ['sepa-one-reference'] },
);
