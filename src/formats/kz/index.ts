import type { Layout } from '../../model/layout';
import { citiDft } from './citi/dft';
import { citiEft } from './citi/eft';
import { citiPension } from './citi/pension';
import { citiSalaryCards } from './citi/salary-cards';
import { citiSalaryOtherBank } from './citi/salary-other-bank';

export const kazakhLayouts: readonly Layout[] = [citiDft, citiEft, citiSalaryCards, citiSalaryOtherBank, citiPension];
