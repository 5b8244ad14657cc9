import { useState, type ReactNode } from 'react';
import { fingerprintsOf } from '../approval/fingerprint';
import type { ExportPlan, ExportRequest, Target } from '../protocol';
import { AcceptedConsent } from '../rejections/AcceptedConsent';
import { ProofTable } from '../rejections/ProofTable';
import { closeDialog, notify, updateTab, type Tab } from '../state/store';
import { openWith } from '../state/tabs';
import { useAnswer } from '../state/use-answer';
import { ask } from '../state/worker';
import { recordExport } from '../storage/history';
import { preferences, setPreferences } from '../storage/preferences';
import { t } from '../texts';
import { download, isOrder, sums } from '../ui/format';
import { Modal } from '../ui/Modal';
import { Picker, type ChoiceGroup } from '../ui/Picker';
import { Settings } from '../ui/Settings';
import { Questions } from './Questions';
import { ReportTable } from './ReportTable';
import { Verdict } from './Verdict';

const FITS: readonly Target['fit'][] = ['same', 'fits', 'lacks', 'misfit', 'other-kind'];

const groupsOf = (targets: readonly Target[]): ChoiceGroup[] =>
  FITS.map((fit) => ({
    title: t(`fit-${fit}`),
    dimmed: fit === 'misfit' || fit === 'other-kind',
    onSearch: fit === 'other-kind',
    choices: targets
      .filter((target) => target.fit === fit)
      .map(({ layout, reason }) => ({ id: layout.id, title: layout.title, note: reason })),
  }));

const requestFor = (layout: string): ExportRequest => ({
  layout,
  answers: preferences().answers[layout] ?? {},
  settings: {},
  split: false,
});

function rememberAnswers({ layout, answers }: ExportRequest, plan: ExportPlan | undefined, remember: boolean): void {
  const { [layout]: earlier, ...others } = preferences().answers;
  // Next month's file must not get this month's date or balance.
  const lasting = plan?.asked.filter(({ kind, name }) => kind !== 'date' && kind !== 'amount' && answers[name]) ?? [];
  if (lasting.length === 0) return;
  setPreferences({
    answers: remember
      ? { ...others, [layout]: { ...earlier, ...Object.fromEntries(lasting.map(({ name }) => [name, answers[name] ?? ''])) } }
      : others,
  });
}

export function ExportDialog({ tab }: { tab: Tab }): ReactNode {
  const { summary } = tab;
  const { id, layout: own } = summary;
  const [request, setRequest] = useState(() => requestFor(own.id));
  const [remember, setRemember] = useState(false);
  const [warned, setWarned] = useState<ExportRequest>();
  const [repeatsAccepted, setRepeatsAccepted] = useState(false);
  const accepted = summary.answer?.accepted ?? 0;
  const isTyping = Object.keys(request.answers).length > 0;
  const answer = useAnswer(
    async (desk) => ({ ...(await desk.planExport(id, request)), layout: request.layout }),
    [id, summary.version, request],
    isTyping ? 200 : 0,
  );
  const targets = useAnswer((desk) => desk.targets(id), [id], 150).result;
  const plan = answer.result?.layout === request.layout ? answer.result : undefined;
  const isOwn = request.layout === own.id && !request.afresh;

  const save = async (): Promise<void> => {
    const final = answer.isCurrent ? plan : await ask((desk) => desk.planExport(id, request));
    if (!final || final.refusal) return;
    if (final.errors > 0 && warned !== request) return setWarned(request);
    final.files.forEach(download);
    rememberAnswers(request, final, remember);
    updateTab(id, { savedStep: tab.steps.at(-1) });
    closeDialog();
    const name = final.files.map((file) => file.name).join(', ');
    notify(t('saved', { name }));
    if (isOrder(summary) && !request.layout.startsWith('table.'))
      recordExport(summary, name).catch(() => notify(t('history-failed'), true));
    const format = targets?.find(({ layout }) => layout.id === request.layout)?.layout.title ?? own.title;
    updateTab(id, { exported: { format, files: await fingerprintsOf(final.files) } });
  };
  const openInTab = (): void => {
    rememberAnswers(request, plan, remember);
    closeDialog();
    void openWith((desk) => desk.openConverted(id, request));
  };
  const choose = (layout: string): void => {
    setRequest(requestFor(layout));
    setRemember(layout in preferences().answers);
  };

  const isUnconfirmed = accepted > 0 && !repeatsAccepted && !request.layout.startsWith('table.');
  const isWarning = warned === request && plan !== undefined && plan.errors > 0;
  const actions = (
    <>
      {isWarning && (
        <strong className="error" role="alert">
          {t('save-errors-warning', { count: plan.errors })}
        </strong>
      )}
      {!isOwn && (
        <button disabled={!plan || isUnconfirmed} onClick={openInTab}>
          {t('open-in-tab')}
        </button>
      )}
      <button
        className={isWarning ? 'danger' : 'primary'}
        disabled={isUnconfirmed || (answer.isCurrent && (!plan || plan.refusal !== undefined))}
        // The second half of a double click must not answer the warning that the first half raised.
        onClick={(event) => event.detail < 2 && void save()}
      >
        {t(isWarning ? 'save-anyway' : 'save-file')}
      </button>
    </>
  );
  return (
    <Modal title={t('export-title', { count: summary.rowCount })} size="full" actions={actions}>
      <Picker groups={groupsOf(targets ?? [{ layout: own, fit: 'same' }])} chosen={request.layout} choose={choose}>
        {!targets && <p className="quiet">{t('ranking')}</p>}
      </Picker>
      <div className="detail export-detail" aria-busy={!answer.isCurrent}>
        {!isOwn && (
          <Settings
            layout={targets?.find(({ layout }) => layout.id === request.layout)?.layout}
            chosen={request.settings}
            choose={(settings) => setRequest({ ...request, settings })}
          />
        )}
        {request.layout === own.id && own.kind === 'statement' && summary.readOnly && (
          <label className="check">
            <input type="checkbox" checked={!isOwn} onChange={(event) => setRequest({ ...request, afresh: event.target.checked })} />
            {t('afresh')}
          </label>
        )}
        {answer.isCurrent && answer.refusal && <p className="error">{answer.refusal}</p>}
        {!plan && !answer.isCurrent && <p className="quiet">{t('working')}</p>}
        {plan && (
          <>
            <Questions
              plan={plan}
              answers={request.answers}
              setAnswers={(answers) => setRequest({ ...request, answers })}
              remember={remember}
              setRemember={setRemember}
            />
            {summary.answer && (
              <section>
                <h3>{t('proof')}</h3>
                <ProofTable proof={summary.answer.proof} />
                <AcceptedConsent count={accepted} isGiven={repeatsAccepted} give={setRepeatsAccepted} />
              </section>
            )}
            {plan.parts && (
              <section>
                <label className="check">
                  <input
                    type="checkbox"
                    checked={request.split}
                    onChange={(event) => setRequest({ ...request, split: event.target.checked })}
                  />
                  <strong>{t('split', { count: plan.parts.length })}</strong>
                </label>
                <p className="quiet">
                  {plan.parts.map(({ name, count, totals }) => `${name}: ${t('rows', { count })}, ${sums(totals)}`).join('; ')}
                </p>
              </section>
            )}
            <section>
              <h3>{t('what-changes')}</h3>
              {isOwn ? (
                <p>{t(summary.canUndo ? 'only-your-edits' : summary.fromFile ? 'same-bytes' : 'as-in-grid')}</p>
              ) : (
                <ReportTable report={plan.report} />
              )}
            </section>
            <h3>
              {t('preview')} <span className="quiet">{plan.form}</span>
            </h3>
            <pre className="code preview" tabIndex={0}>
              {plan.preview}
            </pre>
            <Verdict plan={plan} held={summary.held} />
          </>
        )}
      </div>
    </Modal>
  );
}
