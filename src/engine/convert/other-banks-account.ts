import type { Layout } from '../../model/layout';
import { ACCOUNT_FACTS, BANK_FACTS, partyRole, type AccountForms, type Payment } from '../../model/payment';
import { accountForms } from '../../rules/account-forms';

const AT_OLD_BANK: ReadonlySet<string> = new Set([...ACCOUNT_FACTS, ...BANK_FACTS].map((fact) => partyRole('client', fact)));

const ownCodeOf = ({ implies = {} }: Layout): string | undefined => implies['client.bank'] ?? implies['debtor.bank'];

/** Whether a layout's bank keeps an account, where the account tells. */
export function isKeptBy(layout: Layout, account: AccountForms): boolean | undefined {
  const code = ownCodeOf(layout);
  return code && account.bank ? account.bank === code : layout.keeps?.(account);
}

export const isOneBanks = (layout: Layout): boolean => ownCodeOf(layout) !== undefined || layout.keeps !== undefined;

/**
 * A bank takes orders only from accounts that it keeps, so one at another bank is left out and asked for. An account that does not
 * tell its bank is at the bank whose file it came in.
 */
export function movingTo(target: Layout, source: Layout, home: string | undefined): (payment: Payment) => Payment {
  if (!isOneBanks(target)) return (payment) => payment;
  const comesFromElsewhere = isOneBanks(source) && source.bank !== target.bank;
  return (payment) => {
    if (isKeptBy(target, accountForms(payment, 'client', home)) ?? !comesFromElsewhere) return payment;
    return Object.fromEntries(Object.entries(payment).filter(([role]) => !AT_OLD_BANK.has(role)));
  };
}
