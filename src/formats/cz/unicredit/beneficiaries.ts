import type { Layout } from '../../../model/layout';
import { domesticExample } from '../domestic';
import { foreignExample } from '../foreign';
import { accountHasBank, businessNetList, DOMESTIC_PAYEE_CODECS, domesticPayee, listEntry, uniqueName } from './business-net';
import { FOREIGN_ASSUMPTIONS, FOREIGN_PAYEE_CODECS, foreignPayee } from './foreign-payee';

export const unicreditBeneficiariesDomestic: Layout = {
  ...businessNetList({ ...listEntry('BEN:DOM', 'Partner'), ...domesticPayee }),
  id: 'cz.unicredit.beneficiaries-domestic',
  kind: 'beneficiaries',
  title: 'BusinessNet domestic beneficiaries (CSV)',
  rules: [uniqueName, accountHasBank],
  codecs: DOMESTIC_PAYEE_CODECS,
  example: (today) => domesticExample(today, '5873414774/2700'),
};

export const unicreditBeneficiariesForeign: Layout = {
  ...businessNetList({ ...listEntry('BEN:FOR', 'Partner'), ...foreignPayee }),
  id: 'cz.unicredit.beneficiaries-foreign',
  kind: 'beneficiaries',
  title: 'BusinessNet foreign beneficiaries (CSV)',
  assumptions: FOREIGN_ASSUMPTIONS,
  rules: [uniqueName],
  codecs: FOREIGN_PAYEE_CODECS,
  example: (today) => foreignExample(today, '5873414774/2700'),
};
