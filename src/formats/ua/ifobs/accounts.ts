import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import { safeFix, type Severity } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Level } from '../../../model/record';
import type { Row } from '../../../model/row';
import { fieldRule, onlyWhen, type FieldRule, type RecordRule } from '../../../model/rule';
import { isIban, looksLikeIban } from '../../../rules/iban';
import { iban } from '../../../rules/types';
import { accountKey } from '../../../rules/ukraine';

/** The bank's setting ifobs.iban.mode. The mode that takes both forms comes first, since it refuses the fewest files. */
export const IBAN_MODES: Layout['settings'] = {
  ibanMode: {
    label: 'The bank’s IBAN mode',
    choices: { both: 'Account numbers or IBANs (mode 2)', iban: 'IBANs only (mode 1)', numbers: 'Account numbers only (mode 0)' },
  },
};

export const IBAN_MODE_ASSUMED = 'A file does not show the bank’s IBAN mode. Until it is chosen, an account may be given in either form.';

export const ukrainianIban = (): FieldType => ({ ...iban(), max: 29 });

/** The account number is the IBAN's last 19 characters, without their leading zeros. */
export const numberIn = (account: string): string =>
  account.startsWith('UA') && isIban(account) ? account.slice(10).replace(/^0+/, '') : '';

/** An account that stands in two fields: as its old number, and as an IBAN. */
export interface AccountPair {
  level: Level;
  number: string;
  iban: string;
}

export const EMPLOYEE_ACCOUNT: AccountPair = { level: 'row', number: 'account', iban: 'iban' };

const ACCOUNT_IBAN_MISMATCH = defineRule('account-iban-mismatch', {
  title: 'Account and IBAN disagree',
  sentence: 'The IBAN beside the {{field}} is that of the account {{wanted}}, not {{value}}. Check both.',
  concern: 'iban',
});

/** For the number's field. An IBAN has better check digits than the old key, so the number is compared with it where there is one. */
export const numberRules = ({ iban: ibanKey }: AccountPair, mfoKey?: string): FieldRule[] => [
  fieldRule(ACCOUNT_IBAN_MISMATCH, 'warning', (number, row) => {
    const iban = row.value(ibanKey);
    const wanted = numberIn(iban);
    // Card accounts moved from 2625 to 2620, and got a new key.
    const moved = number.startsWith('2625') && wanted.startsWith('2620') && number.slice(5) === wanted.slice(5);
    return wanted !== '' && wanted !== number.replace(/^0+/, '') && !moved && { params: { iban, wanted } };
  }),
  ...onlyWhen((_, row) => !row.has(ibanKey), mfoKey ? [accountKey(mfoKey)] : []),
];

const IBAN_NEEDED = defineRule('iban-needed', {
  title: 'IBAN missing',
  sentence: 'The bank works with IBANs only, but this account is given by its old number. Fill in the {{field}}.',
  concern: 'form',
});

export const ibanInItsMode = (pair: AccountPair, severity: Severity): RecordRule => ({
  id: IBAN_NEEDED,
  severity,
  level: pair.level,
  field: pair.iban,
  test: (row) => row.setting('ibanMode') === 'iban' && row.has(pair.number) && !row.has(pair.iban),
});

const ACCOUNT_NUMBER_NEEDED = defineRule('account-number-needed', {
  title: 'Account number missing',
  sentence: 'The bank works with account numbers only, but this account is given by its IBAN. Fill in the {{field}}.',
  concern: 'form',
});

export const numberInItsMode = (pair: AccountPair, severity: Severity): RecordRule => ({
  id: ACCOUNT_NUMBER_NEEDED,
  severity,
  level: pair.level,
  field: pair.number,
  test(row) {
    if (row.setting('ibanMode') !== 'numbers' || row.has(pair.number) || !row.has(pair.iban)) return false;
    const meant = numberIn(row.value(pair.iban));
    return { fix: meant ? safeFix(meant) : undefined };
  },
});

/** The form that the bank's mode reads must be there where the other is. */
export const inBanksMode = (pair: AccountPair, severity: Severity): RecordRule[] => [
  ibanInItsMode(pair, severity),
  numberInItsMode(pair, severity),
];

/** The account must be there in one form at least. */
export const inEitherForm = (pair: AccountPair, severity: Severity, excused?: (row: Row) => boolean): RecordRule => ({
  id: severity === 'error' ? 'required' : 'expected',
  severity,
  level: pair.level,
  field: pair.iban,
  test: (row) => !row.has(pair.number) && !row.has(pair.iban) && !excused?.(row),
});

const OLD_NUMBER = /^\d{1,14}$/;

/** An IBAN may hold a longer number than the old field has room for, and then stands alone. */
function inBothForms(pair: AccountPair, account: string | undefined, number: string | undefined): Record<string, string | undefined> {
  if (!account || !looksLikeIban(account)) return { [pair.number]: account };
  const old = number ?? numberIn(account);
  return { [pair.iban]: account, [pair.number]: OLD_NUMBER.test(old) ? old : undefined };
}

export const debitAccount = (pair: AccountPair): RoleCodec => ({
  roles: ['debtor.iban', 'debtor.number'],
  keys: [pair.iban, pair.number],
  read: (row) => ({ 'debtor.iban': row.value(pair.iban), 'debtor.number': row.value(pair.number) }),
  write: (payment) => inBothForms(pair, payment['debtor.iban'] ?? payment['debtor.number'], payment['debtor.number']),
});

export const transitAccount = (pair: AccountPair): RoleCodec => ({
  roles: ['batch.transitAccount'],
  keys: [pair.iban, pair.number],
  read: (row) => ({ 'batch.transitAccount': row.value(pair.iban) || row.value(pair.number) }),
  write: (payment) => inBothForms(pair, payment['batch.transitAccount'], undefined),
});
