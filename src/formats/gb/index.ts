import type { Layout } from '../../model/layout';
import { bacs18 } from './bacs/standard';
import { banklineCsv } from './bankline/csv';
import { barclaysBacs18 } from './barclays/bacs18';
import { barclaysBobsBeneficiaries } from './barclays/beneficiaries-bobs';
import { barclaysInternationalBeneficiaries } from './barclays/beneficiaries-international';
import { barclaysSameDayBeneficiaries } from './barclays/beneficiaries-same-day';
import { barclaysMt100 } from './barclays/mt100';
import { barclaysMt103 } from './barclays/mt103';
import { barclaysSif } from './barclays/sif';
import { barclaysThreeDayCsv } from './barclays/three-day-csv';
import { barclaysThreeDaySif } from './barclays/three-day-sif';
import { hsbcCsv } from './hsbc/csv';

export const britishLayouts: readonly Layout[] = [
  bacs18,
  barclaysMt103,
  barclaysMt100,
  barclaysSif,
  barclaysThreeDaySif,
  barclaysThreeDayCsv,
  barclaysBacs18,
  barclaysSameDayBeneficiaries,
  barclaysInternationalBeneficiaries,
  barclaysBobsBeneficiaries,
  hsbcCsv,
  banklineCsv,
];
