import type { Layout } from '../../model/layout';
import { camt } from './camt';
import { pain001v03, pain001v09 } from './pain001';
import { pain002 } from './pain002';
import { pain008v02, pain008v08 } from './pain008';

export const isoLayouts: readonly Layout[] = [pain001v03, pain001v09, pain008v02, pain008v08, pain002, camt];
