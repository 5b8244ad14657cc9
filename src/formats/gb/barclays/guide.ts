import type { Layout } from '../../../model/layout';
import { keptAt } from '../../../rules/account-forms';
import type { TextOptions } from '../../../syntax/text-file';

/** What all the layouts of BusinessMaster share. */
export const BUSINESS_MASTER = {
  direction: 'upload',
  bank: 'Barclays',
  country: 'GB',
  source: { document: 'Guide to Importing Payments and Transfers into BusinessMaster II', edition: 'March 2012' },
  keeps: (account) => keptAt('BARC', 'BUKB')(account) ?? (/^20\d{4}$/.test(account.bank ?? '') || undefined),
} as const satisfies Partial<Layout>;

/** The files are ASCII, which these encodings spell alike. Any other letter is marked in its field. */
export const ASCII_FILE: TextOptions = { encodings: ['windows-1252', 'utf-8'], lineEnd: '\r\n' };
