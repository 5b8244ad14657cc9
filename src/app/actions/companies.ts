import { t } from '../../messages/page-texts';
import type { PayeesAdded, StoredCompany } from '../../protocol';
import { getState, notify, setState, type State, type Tab } from '../state/store';
import { ask, type RemoteDesk } from '../state/worker';
import { COMPANIES_CHANNEL, storeCompanies, storedCompanies } from '../storage/companies';
import { dropOrphans } from '../storage/recent-files';
import { keepBeside } from './bank-answers';
import { showOpened, showSummaries, withCompany } from './tabs';

const channel = new BroadcastChannel(COMPANIES_CHANNEL);

export const companyWithId = (id: string | undefined, { companies }: State = getState()): StoredCompany | undefined =>
  companies.find((company) => company.id === id);

async function screenAfresh(): Promise<void> {
  await showSummaries();
  setState(({ screening }) => ({ screening: screening + 1 }));
}

async function showCompanies(companies: readonly StoredCompany[]): Promise<void> {
  setState({ companies });
  await ask((desk) => desk.setCompanies(companies));
  await screenAfresh();
}

let loaded: Promise<void> | undefined;

/** Gives a new worker the companies. */
export async function sendCompanies(desk: RemoteDesk): Promise<void> {
  await (loaded ??= storedCompanies().then((companies) => setState({ companies })));
  await desk.setCompanies(getState().companies);
}

export const followCompanies = (): void => channel.addEventListener('message', () => void storedCompanies().then(showCompanies));

/** Where the browser will not store them, they hold for this page, and the user is told. */
export async function keepCompanies(changed: readonly StoredCompany[], removed: readonly string[] = []): Promise<void> {
  await storeCompanies(changed, removed).then(
    () => channel.postMessage('changed'),
    () => notify(t('companies-not-kept'), true),
  );
  void dropOrphans().catch(() => undefined);
  const others = getState().companies.filter(({ id }) => !removed.includes(id) && !changed.some((company) => company.id === id));
  await showCompanies([...others, ...changed].sort((one, other) => one.name.localeCompare(other.name)));
}

/** A table that is not edited yet is read again by the company's own column matches. What was said of a run was another company's. */
export async function assignCompany({ summary: { id, canUndo }, origin }: Tab, company: string | undefined): Promise<void> {
  keepBeside(id, { company, run: undefined, savedRun: undefined });
  const known = await ask((desk) => desk.chooseCompany(id, company));
  const reading = { layout: origin.layout, encoding: origin.encoding, table: { ...origin.table, ...known }, remembered: true };
  const again = known && !canUndo ? await ask((desk) => desk.openAs(origin.files, reading)) : undefined;
  if (again) showOpened(await withCompany(again, company), id);
  await screenAfresh();
}

const NAMED = 10;
const firstOf = (all: readonly (string | number)[]): string => all.slice(0, NAMED).join(', ') + (all.length > NAMED ? ', …' : '');

export const payeesAddedInWords = ({ added, changed, skipped }: PayeesAdded): string =>
  [
    t('payees-added', { total: added }),
    changed.length > 0 && t('payees-differ', { names: firstOf(changed) }),
    skipped.length > 0 && t('payees-skipped', { rows: firstOf(skipped) }),
  ]
    .filter(Boolean)
    .join(' ');

export async function addPayeesOf(id: string): Promise<void> {
  const result = await ask((desk) => desk.withPayeesOf(id));
  if (!result) return;
  await keepCompanies([result.company]);
  notify(payeesAddedInWords(result), result.changed.length + result.skipped.length > 0);
}
