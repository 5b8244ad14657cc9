import { ArrowLeft, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { addDays, localClock } from '../../model/day';
import type { Choice, RunPlan, RunRequest } from '../../protocol';
import { keepBeside } from '../actions/bank-answers';
import { companyWithId } from '../actions/companies';
import { isWeighty } from '../export/Prompt';
import { updateTab, useStore, type Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { catchUpOnHistory } from '../storage/history';
import { Sign } from '../ui/Sign';
import { isList } from '../ui/format';
import { ItemTable } from './ItemTable';
import { Remittances } from './Remittances';
import { RunPanel } from './RunPanel';
import { RunProof } from './RunProof';
import { RunSheet } from './RunSheet';
import { SaveButton } from './SaveButton';
import { saveRun } from './save-run';

/** What falls due before next week's run is paid in this one. */
const DAYS_AHEAD = 7;
const PAUSE_MS = 120;
const VIEWS = ['open-items', 'pane-approval', 'remittances'] as const;

const unchosenIn = ({ formats }: RunPlan): string[] =>
  formats.flatMap(({ asked }) => asked.filter((one) => !one.isAnswered && isWeighty(one)).map(({ label }) => label));

function Verdict({ plan }: { plan: RunPlan }): ReactNode {
  const { refusal, findings, files, verdict, savedOn } = plan;
  const unchosen = unchosenIn(plan);
  const obstacle = refusal ?? (unchosen.length > 0 ? t('choose-first', { what: unchosen.join(', ') }) : undefined);
  if (savedOn)
    return (
      <p className="good">
        <Sign of="good" /> {t('run-saved', { day: savedOn })}
      </p>
    );
  if (obstacle)
    return (
      <p className="error">
        <Sign of="error" /> {obstacle}
      </p>
    );
  if (files.length === 0) return <p>{t('nothing-to-pay')}</p>;
  if (verdict === 'warnings')
    return (
      <p className="warning">
        <Sign of="warning" /> {t('warnings', { count: findings.length })}
      </p>
    );
  if (verdict === 'assumed') return <p>{t('only-assumed', { count: files.flatMap(({ decisions }) => decisions).length })}</p>;
  return (
    <p className="good">
      <Sign of="good" /> {t('no-problems')}
    </p>
  );
}

/** A table of open items as its company's payment run. What the user says is kept with the table's draft. */
export function RunScreen({ tab: { summary, origin } }: { tab: Tab }): ReactNode {
  const { id } = summary;
  const [company, tabs, screening] = [
    useStore((state) => companyWithId(summary.company, state)),
    useStore((state) => state.tabs),
    useStore((state) => state.screening),
  ];
  const [view, setView] = useState<(typeof VIEWS)[number]>(origin.savedRun ? 'pane-approval' : 'open-items');
  const [earlier, setEarlier] = useState<readonly RunRequest[]>([]);
  const [addsPayees, setAddsPayees] = useState(true);
  const lists = tabs
    .map((tab) => tab.summary)
    .filter((other) => other.id !== id && isList(other))
    .filter((other) => (other.company ?? summary.company) === summary.company);
  const given: RunRequest = origin.run ?? {
    others: [],
    dueBy: addDays(localClock().today, DAYS_AHEAD),
    combine: company?.combine ?? false,
    choices: {},
    answers: {},
    confirmedAccounts: [],
  };
  const request = { ...given, others: given.others.filter((other) => lists.some((list) => list.id === other)) };
  const answer = useWorkerQuery(
    async (desk) => (origin.savedRun ? undefined : catchUpOnHistory(desk).then(() => desk.planRun(id, request))),
    [request, screening, origin.savedRun !== undefined, tabs.map(({ steps }) => steps.length)],
    PAUSE_MS,
  );
  const plan = origin.savedRun ?? answer.result;
  const isSaved = origin.savedRun !== undefined;

  const change = (changes: Partial<RunRequest>): void => {
    setEarlier([...earlier, request]);
    keepBeside(id, { run: { ...request, ...changes } });
  };
  const undo = (): void => {
    keepBeside(id, { run: earlier.at(-1) });
    setEarlier(earlier.slice(0, -1));
  };
  const choose = (choices: Readonly<Record<string, Choice | undefined>>): void => {
    const all = Object.entries({ ...request.choices, ...choices });
    change({ choices: Object.fromEntries(all.filter((entry): entry is [string, Choice] => entry[1] !== undefined)) });
  };
  const startAfresh = (): void => {
    keepBeside(id, { run: undefined, savedRun: undefined });
    setEarlier([]);
    setView('open-items');
  };
  const isReady = plan !== undefined && plan.downloads.length > 0 && unchosenIn(plan).length === 0;
  const save = async (): Promise<void> => {
    if (plan && (await saveRun(id, plan, request, addsPayees))) setView('pane-approval');
  };

  return (
    <>
      <section className="run-bar" aria-label={t('payment-run')}>
        <button onClick={() => updateTab(id, { pane: 'rows' })}>
          <ArrowLeft size={14} aria-hidden /> {t('back-to-list')}
        </button>
        <h2>
          {t('payment-run')}: {plan?.company ?? company?.name}
        </h2>
        {!isSaved && (
          <>
            <label className="check">
              {t('due-by')} <input type="date" value={request.dueBy} onChange={({ target }) => change({ dueBy: target.value })} />
            </label>
            <label className="check">
              <input type="checkbox" checked={request.combine} onChange={({ target }) => change({ combine: target.checked })} />{' '}
              {t('combine')}
            </label>
            {lists.map((list) => (
              <label key={list.id} className="check">
                <input
                  type="checkbox"
                  checked={request.others.includes(list.id)}
                  onChange={({ target }) =>
                    change({ others: target.checked ? [...request.others, list.id] : request.others.filter((other) => other !== list.id) })
                  }
                />
                {t('also-from', { name: list.name })}
              </label>
            ))}
            <button disabled={earlier.length === 0} data-repeats onClick={undo}>
              <Undo2 size={14} aria-hidden /> {t('undo')}
            </button>
          </>
        )}
        <span className="spacer" />
        <div className="buttons">
          {VIEWS.map((name) => (
            <button key={name} aria-pressed={view === name} onClick={() => setView(name)}>
              {t(name)}
            </button>
          ))}
        </div>
      </section>
      <div className="workbench run" aria-busy={!isSaved && !answer.isCurrent}>
        <main>
          <div className="pane padded" tabIndex={0}>
            {!plan && <p className={answer.refusal ? 'error' : 'quiet'}>{answer.refusal ?? (company ? t('working') : '')}</p>}
            {plan && view === 'open-items' && (
              <>
                <RunProof proof={plan.proof} />
                <fieldset className="run-choices" disabled={isSaved}>
                  <ItemTable items={plan.items} choices={request.choices} choose={choose} />
                </fieldset>
              </>
            )}
            {plan && view === 'pane-approval' && <RunSheet plan={plan} />}
            {plan && view === 'remittances' && <Remittances plan={plan} />}
          </div>
        </main>
        {plan && (
          <aside className="problems run-panel" aria-label={t('bank-files')}>
            <div className="run-files">
              <RunPanel plan={plan} request={request} change={change} />
            </div>
            {!isSaved && plan.items.some(({ payee, outcome }) => payee === 'new' && outcome === 'paid') && (
              <label className="check">
                <input type="checkbox" checked={addsPayees} onChange={({ target }) => setAddsPayees(target.checked)} /> {t('add-to-payees')}
              </label>
            )}
            <div role="status">
              <Verdict plan={plan} />
            </div>
            {isSaved ? (
              <button onClick={startAfresh}>{t('another-run')}</button>
            ) : (
              <SaveButton plan={plan} request={request} isReady={isReady} isCurrent={answer.isCurrent} save={() => void save()} />
            )}
          </aside>
        )}
      </div>
    </>
  );
}
