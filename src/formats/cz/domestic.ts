import { defineRule } from '../../messages/define-rule';
import type { Day } from '../../model/day';
import type { FieldType } from '../../model/field';
import { error, offeredFix } from '../../model/finding';
import type { NeutralRow, RoleCodec } from '../../model/layout';
import { partyRole, type Party, type Payment } from '../../model/payment';
import { fieldRule, type FieldRule } from '../../model/rule';
import { bankingDayFrom, CZECHIA } from '../../rules/calendars';
import { characterSet } from '../../rules/characters';
import { isCzechAccount, parseCzechAccount, passesModulo11, spellCzechAccount, type CzechAccount } from '../../rules/czech-accounts';
import { digits, lostToExcel, type DigitsOptions } from '../../rules/types';
import { CUT_BY_BANK } from '../../rules/types/text';

/** What the Czech National Bank's clearing system carries. */
export const CERTIS = characterSet('the characters of Czech domestic payments', ' -~§áäčďéěíĺľňóôöŕřšťúůüýžÁÄČĎÉĚÍĹĽŇÓÔÖŔŘŠŤÚŮÜÝŽ');

export const withoutZeros = (number: string): string => (number[0] === '0' && /^\d+$/.test(number) ? number.replace(/^0+/, '') : number);

export const prefixChecksum: FieldRule = fieldRule('czech-account-checksum', 'error', (prefix) => !passesModulo11(prefix));
export const numberChecksum: FieldRule = fieldRule(
  'czech-account-checksum',
  'error',
  (number) => withoutZeros(number).length < 2 || !passesModulo11(number),
);
export const accountChecksum: FieldRule = fieldRule('czech-account-checksum', 'error', (account) => {
  const parsed = parseCzechAccount(account);
  return parsed && !isCzechAccount(parsed);
});

export const NOT_A_CZECH_ACCOUNT = defineRule('not-a-czech-account', {
  title: 'Not a Czech account',
  sentence:
    'The {{field}} must be up to 10 digits, after a prefix of up to 6 and a dash if it has one, as in 19-2000145399. Type it without the bank code.',
  concern: 'shape',
});

/** A prefix and a number in one field. Every spelling is read; `spell` gives the one that is written. */
export function czechAccount(spell: (account: CzechAccount) => string = spellCzechAccount): FieldType {
  const respell = (text: string, spelling: typeof spell): string => {
    const parsed = parseCzechAccount(text);
    return parsed?.number ? spelling(parsed) : text;
  };
  return {
    kind: 'identifier',
    max: 17,
    pattern: '19-2000145399',
    read: (text) => respell(text, spellCzechAccount),
    write: (value) => respell(value, spell),
    tidy: (typed) => typed.replace(/(?<!\s)\s*[-–]\s*/, '-'),
    check: (text) => (parseCzechAccount(text) ? undefined : (lostToExcel(text) ?? error(NOT_A_CZECH_ACCOUNT))),
  };
}

/** An account whose prefix and number have a field each. */
export function splitAccount(party: Party, prefixKey: string, numberKey: string): RoleCodec {
  const role = partyRole(party, 'number');
  return {
    roles: [role],
    keys: [prefixKey, numberKey],
    read(row) {
      const [prefix, number] = [withoutZeros(row.value(prefixKey)), withoutZeros(row.value(numberKey))];
      const payment: Payment = {};
      payment[role] = number && spellCzechAccount({ prefix, number });
      return payment;
    },
    write(payment) {
      const given = payment[role] ?? payment[partyRole(party, 'account')];
      const { prefix, number } = parseCzechAccount(given ?? '') ?? { number: given };
      return { [prefixKey]: prefix, [numberKey]: number };
    },
  };
}

/** A variable or specific symbol. Leading zeros are no part of it, and zero means that there is none. */
export const symbol = (options?: DigitsOptions): FieldType => ({ ...digits(10, options), read: withoutZeros });

const inFourDigits = (number: string): string => (/^\d+$/.test(number) ? withoutZeros(number).padStart(4, '0') : number);

/** A constant symbol is known by four digits, as `0308`, however wide its field is. */
export function constantSymbol(max: number, options?: DigitsOptions): FieldType {
  const type = digits(max, options);
  return { ...type, read: (text) => withoutZeros(text) && inFourDigits(text), write: (value) => type.write(inFourDigits(value)) };
}

/** A bank code in a field that also takes it with fewer or more leading zeros, in one of the given `lengths`. */
export function bankCode(...lengths: readonly number[]): FieldType {
  const type = digits(4, { exact: true });
  const read = (text: string): string => (lengths.includes(text.length) ? inFourDigits(text) : text);
  return { ...type, max: Math.max(4, ...lengths), read, check: (text, row) => type.check(read(text), row) };
}

/** For a text that the bank takes at its full length and then keeps only the beginning of. */
export const keptUpTo = (max: number): FieldRule =>
  fieldRule(CUT_BY_BANK, 'warning', ({ length }) => length > max && { params: { length, max }, marks: max });

export const UNUSUAL_VALUE = defineRule('unusual-value', {
  title: 'Unusual value',
  sentence: '{{bank}} asks for {{wanted}} as the {{field}}, although it does not use it. Check that the file is meant for this bank.',
});

/** For a field that the bank does not read, although its document says what to put there. */
export const customary = (wanted: string): FieldRule =>
  fieldRule(UNUSUAL_VALUE, 'warning', (value) => value !== wanted && { params: { wanted }, fix: offeredFix(wanted) });

/** Two invented payments or collections of the client whose account is given. */
export function domesticExample(today: Day, account: string, type: 'transfer' | 'debit' = 'transfer'): NeutralRow[] {
  const [client, other] = type === 'debit' ? ['creditor', 'debtor'] : ['debtor', 'creditor'];
  const shared = { type, date: bankingDayFrom(today, CZECHIA, 1), [`${client}.account`]: account, [`${client}.name`]: 'Labské strojírny' };
  return [
    {
      ...shared,
      amount: '11250.40',
      [`${other}.name`]: 'Železářství Kříž',
      [`${other}.account`]: '3208107740/0100',
      'symbol.variable': '20260417',
      'symbol.constant': '0308',
      message: 'Faktura 417',
    },
    {
      ...shared,
      amount: '980.00',
      [`${other}.name`]: 'Růžena Šťastná',
      [`${other}.account`]: '19-9807964469/0800',
      message: 'Nájem skladu',
    },
  ];
}

export const ACCOUNT_AT_OTHER_BANK = defineRule('account-at-other-bank', {
  title: 'Account at another bank',
  sentence: 'This format is for accounts at {{bank}}, but the {{field}} belongs to another bank. Check it, or choose another format.',
  concern: 'form',
});
