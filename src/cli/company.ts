import { readCompany } from '../engine/company/file';
import type { Company } from '../model/company';
import { readInput } from './files';
import { openOptionsOf, type Options } from './options';

export function companyOf(options: Options): Company | undefined {
  return options.company === undefined ? undefined : readCompany(readInput(options.company).bytes, openOptionsOf(options).catalogue);
}
