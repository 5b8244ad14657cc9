import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { ExportPlan } from '../../protocol';

interface ChangedAccountsProps {
  plan: ExportPlan;
  confirmed: readonly string[];
  confirm(accounts: readonly string[]): void;
}

/** A changed account becomes the payee's usual one only on the user's word. */
export function ChangedAccounts({ plan, confirmed, confirm }: ChangedAccountsProps): ReactNode {
  return (plan.isOrder ? plan.changedAccounts : []).map(({ name, account }) => (
    <label key={account} className="check">
      <input
        type="checkbox"
        checked={confirmed.includes(account)}
        onChange={({ target }) => confirm(target.checked ? [...confirmed, account] : confirmed.filter((other) => other !== account))}
      />
      {t('confirm-account', { name, account })}
    </label>
  ));
}
