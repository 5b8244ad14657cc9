import { describeRules } from '../../testing/describe-rules';
import { pain001v03 } from '../iso/pain001';
import { budgetPain001 } from './budget-pain001';
import { ubbMassBudget } from './ubb/mass-budget';

const NO_LIABLE_ID = { liablePersonalId: '', liablePersonalIdKind: '' };
const PAYER_IS_LIABLE = { ...NO_LIABLE_ID, ultimateDebtor: '', debtorCompanyId: '206814374', debtorCompanyIdKind: 'EIK' };
const CENTRALISATION = { ...PAYER_IS_LIABLE, debtorCompanyId: '0230419006', debtorCompanyIdKind: 'CNT', endToEndId: '181000' };

describeRules(
  budgetPain001,
  [
    { rule: 'wrong-currency', spoil: { currency: 'USD' } },
    { rule: 'liable-id-missing', row: 2, spoil: NO_LIABLE_ID },
    { rule: 'liable-id-missing', row: 2, given: PAYER_IS_LIABLE, spoil: { ultimateDebtor: 'Явор Шопов' } },
    { rule: 'liable-id-checksum', row: 2, given: PAYER_IS_LIABLE, spoil: { debtorCompanyId: '206814375' } },
    { rule: 'several-liable-ids', row: 2, spoil: { liablePersonalId2: '1002003004', liablePersonalId2Kind: 'LNC' } },
    { rule: 'liable-id-kind', spoil: { liableCompanyIdKind: '' } },
    { rule: 'expected', spoil: { ultimateDebtor: '' }, severity: 'warning' },
    { rule: 'payment-code-missing', spoil: { endToEndId: 'NOTPROVIDED' }, severity: 'warning' },
    { rule: 'sebra-code-misplaced', spoil: { liableCompanyId: '0230419006', liableCompanyIdKind: 'CNT' } },
    { rule: 'sebra-code-form', row: 2, given: CENTRALISATION, spoil: { debtorCompanyId: '230419006' } },
    { rule: 'id-in-centralisation', row: 2, given: CENTRALISATION, spoil: { debtorCompanyId2: '206814374', debtorCompanyId2Kind: 'EIK' } },
    { rule: 'centralisation-code', row: 2, given: CENTRALISATION, spoil: { endToEndId: 'NOTPROVIDED' }, severity: 'warning' },
  ],
  { testedWith: [pain001v03, ubbMassBudget] },
);
