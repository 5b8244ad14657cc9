import type { RoleCodec } from '../model/layout';
import { bankCodeIn, bicOfIban, looksLikeIban } from '../rules/iban';

/** The payer's bank is the layout's own, unless the account in `key` is an IBAN that names another. */
export const payersBank = (key: string, own: { bank: string; bic?: string }): RoleCodec => ({
  roles: own.bic ? ['debtor.bank', 'debtor.bic'] : ['debtor.bank'],
  keys: [],
  read(row) {
    const account = row.value(key);
    const bank = looksLikeIban(account) ? bankCodeIn(account) : own.bank;
    return { 'debtor.bank': bank, 'debtor.bic': own.bic && (bank === own.bank ? own.bic : bicOfIban(account)) };
  },
  write: () => ({}),
});
