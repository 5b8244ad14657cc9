import type { Layout } from '../../model/layout';
import { ingMt100 } from './ing/mt100';
import { ingMt100Foreign } from './ing/mt100-foreign';
import { unicreditRomaniaSepa } from './unicredit/sepa';

export const romanianLayouts: readonly Layout[] = [ingMt100, ingMt100Foreign, unicreditRomaniaSepa];
