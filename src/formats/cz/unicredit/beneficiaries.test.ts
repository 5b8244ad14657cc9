import { UNICREDIT_DOMESTIC, UNICREDIT_FOREIGN } from '../../../testing/cases/czech';
import { describeRules } from '../../../testing/describe-rules';
import { unicreditBeneficiariesDomestic, unicreditBeneficiariesForeign } from './beneficiaries';

describeRules(unicreditBeneficiariesDomestic, UNICREDIT_DOMESTIC);
describeRules(unicreditBeneficiariesForeign, UNICREDIT_FOREIGN);
