import type { Layout } from '../../../model/layout';
import { fileRule, type RecordRule } from '../../../model/rule';
import { CZECHIA } from '../../../rules/calendars';
import { onBankingDay, pastIsMoved } from '../../../rules/dates';

export const PPF_CODE = '6000';
export const PPF_BIC = 'PMBPCZPP';

export const PPF_IMPORT = {
  direction: 'upload',
  bank: 'PPF banka',
  country: 'CZ',
  source: { document: 'Formats of files for the importing of payment orders in the Internet Banking of PPF banka a.s.' },
} satisfies Partial<Layout>;

export const PPF_EXPORT = {
  kind: 'statement',
  direction: 'download',
  bank: 'PPF banka',
  country: 'CZ',
  source: { document: 'Formáty souborů pro import a export dat pro internetové bankovnictví PPF banky a.s.' },
} satisfies Partial<Layout>;

export const dueDateRules = [pastIsMoved(CZECHIA), onBankingDay(CZECHIA)];

const plainName = fileRule('ppf-file-name', 'warning', undefined, ({ fileName }) => {
  return !/^[\p{Script=Latin}\d_-]*(\.[^.]*)?$/u.test(fileName.normalize('NFC')) && { value: fileName };
});

/** `allowed` matches the extensions that the bank takes, which `listed` names. Without it any will do. */
export function fileNameRules(extensions?: { allowed: RegExp; listed: string }): RecordRule[] {
  if (!extensions) return [plainName];
  const { allowed, listed } = extensions;
  const extension = fileRule('ppf-file-extension', 'warning', undefined, ({ fileName }) => {
    return fileName !== '' && !allowed.test(fileName) && { value: fileName, params: { listed } };
  });
  return [plainName, extension];
}

export const csvNameRules = fileNameRules({ allowed: /\.(txt|csv|p0[\da-uw-z])$/i, listed: '.csv, .txt or .p01 and the like' });
