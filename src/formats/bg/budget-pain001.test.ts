import {
  ISO_ORDER,
  MESSAGE_AND_REFERENCE,
  PAST_EXECUTION,
  REFERENCE_CHECKSUM,
  SEPA_TRANSFER,
  standardCases,
} from '../../testing/cases/iso';
import { describeRules, under } from '../../testing/describe-rules';
import { budgetPain001 } from './budget-pain001';

const NO_LIABLE_ID = { liablePersonalId: '', liablePersonalIdKind: '' };
const PAYER_IS_LIABLE = { ...NO_LIABLE_ID, ultimateDebtor: '', debtorCompanyId: '206814374', debtorCompanyIdKind: 'EIK' };
const TO_BUDGET_BODY = { creditorIban: 'BG87SOMB91303127405861', endToEndId: 'NOTPROVIDED' };
const CENTRALISATION = { ...PAYER_IS_LIABLE, debtorCompanyId: '0230419006', debtorCompanyIdKind: 'CNT', endToEndId: '181000' };

// The header is judged as SEPA's only where its first payment is.
const onePayment = (today: string) => budgetPain001.example(today).slice(0, 1);

describeRules(budgetPain001, [
  ...ISO_ORDER,
  ...PAST_EXECUTION,
  { rule: 'wrong-currency', spoil: { currency: 'USD' } },
  { rule: 'liable-id-missing', field: 'liableCompanyId', row: 2, spoil: NO_LIABLE_ID },
  { rule: 'liable-id-missing', field: 'liableCompanyId', row: 2, given: PAYER_IS_LIABLE, spoil: { ultimateDebtor: 'Явор Шопов' } },
  { rule: 'liable-id-checksum', row: 2, given: PAYER_IS_LIABLE, spoil: { debtorCompanyId: '206814375' } },
  { rule: 'several-liable-ids', row: 2, spoil: { liablePersonalId2: '1002003004', liablePersonalId2Kind: 'LNC' } },
  { rule: 'liable-id-kind', spoil: { liableCompanyIdKind: '' } },
  { rule: 'expected', spoil: { ultimateDebtor: '' }, severity: 'warning' },
  { rule: 'payment-code-missing', spoil: { endToEndId: 'NOTPROVIDED' }, severity: 'warning' },
  { rule: 'sebra-code-misplaced', spoil: { liableCompanyId: '0230419006', liableCompanyIdKind: 'CNT' } },
  { rule: 'sebra-code-form', row: 2, given: CENTRALISATION, spoil: { debtorCompanyId: '230419006' } },
  { rule: 'id-in-centralisation', row: 2, given: CENTRALISATION, spoil: { debtorCompanyId2: '206814374', debtorCompanyId2Kind: 'EIK' } },
  { rule: 'centralisation-code', row: 2, given: CENTRALISATION, spoil: { endToEndId: 'NOTPROVIDED' }, severity: 'warning' },
  ...standardCases({ ultimateDebtor: 'Явор Шопов' }),
  ...under({ given: { groupServiceLevel: 'SEPA' }, example: onePayment }, [...SEPA_TRANSFER, REFERENCE_CHECKSUM, MESSAGE_AND_REFERENCE]),
  {
    rule: 'no-budget-account',
    given: TO_BUDGET_BODY,
    spoil: { creditorIban: 'BG63UNCR70001019374652', creditorBic: 'UNCRBGSF' },
    severity: 'warning',
  },
  { rule: 'liable-id-form', spoil: { liableCompanyId: '20681437' } },
  { rule: 'liable-id-form', given: TO_BUDGET_BODY, spoil: { liableCompanyId: '20681437' }, severity: 'warning' },
  { rule: 'liable-id-checksum', given: TO_BUDGET_BODY, spoil: { liableCompanyId: '206814375' }, severity: 'warning' },
  {
    rule: 'several-liable-ids',
    given: TO_BUDGET_BODY,
    spoil: { liableCompanyId2: '175302647', liableCompanyId2Kind: 'EIK' },
    severity: 'warning',
  },
  { rule: 'payment-code-unusual', spoil: { endToEndId: '110000' }, severity: 'warning' },
  { rule: 'payment-code-needless', given: TO_BUDGET_BODY, spoil: { endToEndId: '442100' }, severity: 'warning' },
]);
