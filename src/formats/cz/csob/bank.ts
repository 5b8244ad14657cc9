import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import type { RoleCodec } from '../../../model/layout';
import { fieldRule } from '../../../model/rule';
import { isCzechAccount, parseCzechAccount } from '../../../rules/czech-accounts';
import { looksLikeIban } from '../../../rules/iban';
import { amount, date } from '../../../rules/types';
import { czechAccount } from '../domestic';

export const CSOB_CODE = '0300';

/** Old foreign-currency accounts have only a number of the bank's IBIS system: up to 17 digits, with no check digit. */
export const ownAccount = (): FieldType => {
  const type = czechAccount();
  return { ...type, check: (text, row) => (/^\d{17}$/.test(text) ? undefined : type.check(text, row)) };
};

const CSOB_OWN_ACCOUNT = defineRule('csob-own-account', {
  title: 'Own account looks wrong',
  sentence:
    'Your account number fails the check that Czech banks use (modulo 11). Compare it with the original, unless it is an old foreign-currency account in IBIS form.',
});

export const ownAccountChecksum = fieldRule(CSOB_OWN_ACCOUNT, 'warning', (account) => {
  const parsed = parseCzechAccount(account);
  return !looksLikeIban(account) && !(parsed && isCzechAccount(parsed));
});

/** One code states both the direction and the speed. */
export const orderTypes = (codes: Readonly<Record<'normal' | 'urgent' | 'instant' | 'debit', string>>): RoleCodec => ({
  roles: ['type', 'priority'],
  keys: ['orderType'],
  read(row) {
    const meaning = Object.entries(codes).find(([, code]) => code === row.value('orderType'))?.[0];
    return meaning === 'debit' ? { type: 'debit' } : { type: meaning && 'transfer', priority: meaning === 'normal' ? undefined : meaning };
  },
  write: ({ type, priority }) => ({
    orderType: codes[type === 'debit' ? type : priority === 'urgent' || priority === 'instant' ? priority : 'normal'],
  }),
});

export const SHEET_SOURCE = { document: 'Domestic and cross-border batches in XLS (XLSX) format' };
export const sheetDate = date('DD.MM.YYYY', 'D.M.YYYY');
export const sheetAmount = amount({ separator: 'either', max: 15, wholeDigits: 12 });

export const DATE_CELL = /^(\d\d?\.\d\d?\.\d{4}|\d{4}-\d\d-\d\d)$/;
export const AMOUNT_CELL = /^-?\d[\d\s.,]*$/;
export const ACCOUNT_CELL = /^(CZ)?[\d-]{2,22}$/;
