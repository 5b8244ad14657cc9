import type { Layout } from '../../model/layout';
import { equaCamt052 } from '../cz/equa/camt052';
import { equaPain001 } from '../cz/equa/pain001';
import { ppfSepa } from '../cz/ppf/sepa';
import { sberbankSepa } from '../cz/sberbank/sepa';
import { unicreditRomaniaSepa } from '../ro/unicredit/sepa';
import { camt } from './camt';
import { pain001v03, pain001v09 } from './pain001';
import { pain002 } from './pain002';
import { pain008v02, pain008v08 } from './pain008';

/** The standards, and the banks' dialects of them. */
export const isoLayouts: readonly Layout[] = [
  pain001v03,
  pain001v09,
  pain008v02,
  pain008v08,
  pain002,
  camt,
  sberbankSepa,
  equaPain001,
  equaCamt052,
  ppfSepa,
  unicreditRomaniaSepa,
];
