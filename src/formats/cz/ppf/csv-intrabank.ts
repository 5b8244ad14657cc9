import type { Layout } from '../../../model/layout';
import { replacedByBank, SWIFT } from '../../../rules/characters';
import { leftEmpty } from '../../../rules/common';
import { text } from '../../../rules/types';
import { derive } from '../../derive';
import { keptUpTo } from '../domestic';
import { PPF_BIC } from './bank';
import { CSV_FOREIGN_CODECS, csvForeignFit, ppfCsvForeign } from './csv-foreign';
import {
  INTRABANK_CHARGES,
  INTRABANK_CODECS,
  INTRABANK_COUNTRY,
  intrabankAccount,
  intrabankAccountRules,
  intrabankExample,
  NOT_FOR_INTRABANK,
  ownBic,
} from './foreign-orders';

export const ppfCsvIntrabank: Layout = derive(ppfCsvForeign, {
  id: 'cz.ppf.csv-intrabank',
  title: 'Intrabank foreign-currency payments (CSV)',
  assumptions: [
    'The positions that may not hold a space, dash or colon are those given for foreign orders.',
    'The note is given both 70 and 140 characters; anything beyond the 50 that the bank keeps only warns.',
  ],
  recognise: (sample) => csvForeignFit(sample, true),

  without: NOT_FOR_INTRABANK,
  // prettier-ignore
  fields: {
    account:       { type: intrabankAccount, rules: intrabankAccountRules },
    bankCountry:   INTRABANK_COUNTRY,
    bic:           { initial: PPF_BIC, rules: [ownBic] },
    charges:       INTRABANK_CHARGES,
    note:          { type: text(140), rules: [keptUpTo(50)] },
    correspondent: { rules: [leftEmpty] },
  },
  characters: replacedByBank(SWIFT),
  implies: { charges: 'payer' },
  codecs: [...CSV_FOREIGN_CODECS, ...INTRABANK_CODECS],
  example: intrabankExample,
});
