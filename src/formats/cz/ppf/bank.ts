import type { FieldSpec } from '../../../model/field';
import type { FileNaming, Layout } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { CZECHIA } from '../../../rules/calendars';
import { onBankingDay, pastIsMoved } from '../../../rules/dates';
import { digits } from '../../../rules/types';
import { ACCOUNT_AT_OTHER_BANK } from '../domestic';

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

/** The own bank's code in an order. That of another bank is read as it stands, so that its account is not taken for one here. */
export const OWN_BANK = {
  type: digits(4, { exact: true }),
  role: 'client.bank',
  initial: PPF_CODE,
  technical: true,
  rules: [fieldRule(ACCOUNT_AT_OTHER_BANK, 'error', (bank) => bank !== PPF_CODE)],
} satisfies Partial<FieldSpec>;

export const dueDateRules = [pastIsMoved(CZECHIA), onBankingDay(CZECHIA)];

/** The bank takes a name of letters, digits, `-` and `_` with one dot, and for some formats only a few extensions. */
export const plainNaming = (usual: string, extensions = /^\.\w+$/): FileNaming => ({
  write({ fileName }) {
    const [, stem = '', extension = ''] = /^(.*?)(\.[^.]*)?$/s.exec(fileName) ?? [];
    return [stem.replace(/[^\p{Script=Latin}\p{M}\d_-]+/gu, '_') + (extensions.test(extension) ? extension : usual)];
  },
});

export const csvNaming = plainNaming('.csv', /^\.(txt|csv|p0[\da-uw-z])$/i);
