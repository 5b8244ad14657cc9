import type { Layout } from '../../model/layout';
import { pain001v03, pain001v09 } from './pain001';

export const isoLayouts: readonly Layout[] = [pain001v03, pain001v09];
