// From a company and a list of open items straight to its payment run.
import { columnsKnownTo } from '../../model/company';
import type { Opened, Origin, Reading, StoredCompany } from '../../protocol';
import { notify, openDialog, tabWithId, updateTab } from '../state/store';
import { ask } from '../state/worker';
import { choicesOf, rememberedFor } from '../storage/remembered-columns';
import { isList } from '../ui/format';
import { showOpened, withCompany } from './tabs';

/** What turns out to be no list of open items opens like any other file. */
async function showAsRun(opened: Opened | undefined, company: string): Promise<void> {
  if (!opened?.summary.layout.id.startsWith('table.')) return showOpened(opened);
  showOpened(await withCompany(opened, company));
  const { id } = opened.summary;
  const tab = tabWithId(id);
  if (tab && (isList(tab.summary) || tab.summary.checked < 1)) updateTab(id, { pane: 'run' });
}

export const openAsRun = async (files: Origin['files'], reading: Reading, company: string): Promise<void> =>
  showAsRun(await ask((desk) => desk.openAs(files, reading)), company);

export async function startRun(company: StoredCompany, list: Origin['files'][number]): Promise<void> {
  for (const result of (await ask((desk) => desk.open([list]))) ?? []) {
    if ('summary' in result) await showAsRun(result, company.id);
    else if (result.needs === 'refused') notify(result.reason, true);
    else {
      const { files, candidates, table } = result;
      const known = table && !table.rivals?.length && (columnsKnownTo(company, table) ?? rememberedFor(table));
      const reading = { layout: candidates[0], ...(known && { table: { ...choicesOf(table), ...known }, remembered: true }) };
      if (known) await openAsRun(files, reading, company.id);
      else openDialog({ is: 'reading', files, reading, undecided: result, runFor: company.id });
    }
  }
}
