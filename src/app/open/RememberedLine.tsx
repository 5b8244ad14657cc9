import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { readAgain } from '../actions/tabs';
import type { Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';

/** What moves money comes first, since a long line is cut short. */
const FIRST: readonly string[] = ['amount', 'creditor.account', 'creditor.name'];
const placeOf = (role: string): number => (FIRST.includes(role) ? FIRST.indexOf(role) : FIRST.length);

/** How a table was read that opened without a question. */
export function RememberedLine({ tab }: { tab: Tab }): ReactNode {
  const library = useWorkerQuery((desk) => desk.library(), []).result;
  const { roles = {}, minorUnits } = tab.origin.table ?? {};
  const matches = Object.entries(roles)
    .filter(([, role]) => role)
    .sort(([, one], [, other]) => placeOf(one) - placeOf(other))
    .map(([heading, role]) => {
      const label = library?.roles.find((known) => known.role === role)?.label ?? '';
      return t(role === 'amount' && minorUnits ? 'column-in-minor-units' : 'column-is', { label, heading });
    });
  return (
    <section className="remembered-line" aria-label={t('remembered')}>
      <strong>{t('remembered')}</strong>
      <span title={matches.join('\n')}>{library && matches.join(' · ')}</span>
      <button onClick={() => readAgain(tab)}>{t('change-reading')}</button>
    </section>
  );
}
