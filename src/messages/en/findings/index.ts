import { lazy } from '../../../model/lazy';
import { british } from './british';
import { bulgarian } from './bulgarian';
import { czech } from './czech';
import { ibank2 } from './ibank2';
import { ifobs } from './ifobs';
import { iso } from './iso';
import { kazakh } from './kazakh';
import { latvian } from './latvian';
import { romanian } from './romanian';
import { russian } from './russian';
import { safeguards } from './safeguards';
import { structure } from './structure';
import { swift } from './swift';
import { tables } from './tables';
import { values } from './values';
import { workbooks } from './workbooks';

export const FINDING_LISTS = [
  structure,
  values,
  tables,
  workbooks,
  safeguards,
  british,
  bulgarian,
  czech,
  ibank2,
  ifobs,
  iso,
  kazakh,
  latvian,
  romanian,
  russian,
  swift,
];

export const findings = lazy(() => ({
  ...structure,
  ...values,
  ...tables,
  ...workbooks,
  ...safeguards,
  ...british,
  ...bulgarian,
  ...czech,
  ...ibank2,
  ...ifobs,
  ...iso,
  ...kazakh,
  ...latvian,
  ...romanian,
  ...russian,
  ...swift,
}));
