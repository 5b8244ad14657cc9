import type { Layout } from '../../model/layout';
import { budgetPain001 } from './budget-pain001';
import { ubbMassBudget } from './ubb/mass-budget';
import { ubbMassLocal } from './ubb/mass-local';
import { ubbMassSebra } from './ubb/mass-sebra';
import { ubbTxt } from './ubb/txt';
import { ubbXml } from './ubb/xml';

export const bulgarianLayouts: readonly Layout[] = [ubbMassLocal, ubbMassBudget, ubbMassSebra, ubbTxt, ubbXml, budgetPain001];
