import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import type { RoleCodec } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { fieldRule } from '../../../model/rule';
import { code, date, identifier, isBic } from '../../../rules/types';
import { czechAccount } from '../domestic';
import { signedAmount } from '../statements';

const plainDate = date('YYYYMMDD');
const withoutTime = (text: string): string => text.replace(/^(\d{8})\d{6}(\d{6})?$/, '$1');

/** A date that may be followed by a time. */
export const exportDate: FieldType = {
  ...plainDate,
  read: (text, row) => plainDate.read(withoutTime(text), row),
  check: (text, row) => plainDate.check(withoutTime(text), row),
};

/** An account as the bank prints it: a Czech one loses its padding, any other is left as it is. */
export const printedAccount = (max: number): FieldType => ({ ...identifier(max), read: czechAccount().read });

const PPF_REJECTED_ENTRY = defineRule('ppf-rejected-entry', {
  title: 'Rejected entry',
  sentence: 'The bank rejected this entry, so its amount is not counted. Remove the row before you export the statement.',
});

export const direction = code({ D: 'Debit', C: 'Credit', DR: 'Debit', CR: 'Credit', N: 'Rejected' });
export const rejectedEntry = fieldRule(PPF_REJECTED_ENTRY, 'warning', (value) => value === 'N');

export const isDebit = (entry: Row): boolean => /^DR?$/.test(entry.value('direction'));
export const isCredit = (entry: Row): boolean => /^CR?$/.test(entry.value('direction'));

export const signedMovement = signedAmount((entry) => (isDebit(entry) || isCredit(entry) ? isDebit(entry) : undefined), {
  debit: 'D',
  credit: 'C',
});

export const cancellation: RoleCodec = {
  roles: ['entry.reversal'],
  keys: ['cancelled'],
  read: (entry) => ({ 'entry.reversal': /^(1|Y|A|true)$/i.test(entry.value('cancelled')) ? 'yes' : undefined }),
  write: (payment) => ({ cancelled: payment['entry.reversal'] && '1' }),
};

export const statedBank: RoleCodec = {
  roles: ['client.bank'],
  keys: ['clientBank'],
  read: (entry) => ({ 'client.bank': /^\d{4}$/.exec(entry.value('clientBank'))?.[0] }),
  write: () => ({}),
};

/** A Czech account is a number beside its bank's code. Any other has a BIC or a name in that field. */
export const counterparty: RoleCodec = {
  roles: ['counterparty.account', 'counterparty.bank', 'counterparty.bic', 'counterparty.bankName'],
  keys: ['account', 'bank'],
  read(entry) {
    const bank = entry.value('bank');
    return {
      'counterparty.account': entry.value('account'),
      [`counterparty.${/^\d{4}$/.test(bank) ? 'bank' : isBic(bank) ? 'bic' : 'bankName'}`]: bank,
    };
  },
  write(payment) {
    return payment['counterparty.bankCountry'] === 'CZ' && payment['counterparty.number']
      ? { account: payment['counterparty.number'], bank: payment['counterparty.bank'] }
      : { account: payment['counterparty.account'], bank: payment['counterparty.bic'] };
  },
};

export const SIGN_ASSUMPTION =
  'An entry has the sign of its direction, a cancellation too. A rejected one has no amount, since it was not booked.';
