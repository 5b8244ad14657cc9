import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { ExportRequest, LayoutCard, Target } from '../../protocol';
import { run } from '../actions/commands';
import { companyWithId } from '../actions/companies';
import { openWith } from '../actions/tabs';
import { AcceptedConsent, needsConsent } from '../rejections/AcceptedConsent';
import { ProofTable } from '../rejections/ProofTable';
import { closeDialog, notify, useStore, type Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { catchUpOnHistory } from '../storage/history';
import { preferences } from '../storage/preferences';
import { Modal } from '../ui/Modal';
import { Picker, type ChoiceGroup } from '../ui/Picker';
import { Settings } from '../ui/Settings';
import { download, sums } from '../ui/format';
import { Causes } from './Causes';
import { ChangedAccounts } from './ChangedAccounts';
import { HistorySwitch } from './HistorySwitch';
import { isWeighty, unsettledIn } from './Prompt';
import { Offers, Questions } from './Questions';
import { ReportTable } from './ReportTable';
import { keepAnswers, noteSaved, requestFor } from './saving';
import { Verdict } from './Verdict';

const FITS: readonly Target['fit'][] = ['same', 'fits', 'lacks', 'list', 'misfit', 'other-kind'];

const groupsOf = (targets: readonly Target[]): ChoiceGroup[] =>
  FITS.map((fit) => ({
    title: t(`fit-${fit}`),
    dimmed: fit === 'misfit' || fit === 'other-kind',
    onSearch: fit === 'other-kind',
    choices: targets
      .filter((target) => target.fit === fit)
      .map(({ layout, reason }) => ({ id: layout.id, title: layout.title, note: reason })),
  }));

/** The list until each format has been tried. Those of the file's own country come first. */
function untriedGroups(own: LayoutCard, candidates: readonly LayoutCard[]): ChoiceGroup[] {
  const distanceOf = ({ country }: LayoutCard): number => (country === own.country ? 0 : country ? 2 : 1);
  const others = candidates.filter(({ id }) => id !== own.id).sort((one, other) => distanceOf(one) - distanceOf(other));
  return [
    { title: t('fit-same'), choices: [own] },
    { title: t('ranking'), choices: others },
  ];
}

interface ExportProps {
  tab: Tab;
  format?: string;
  candidates: readonly LayoutCard[];
}

export function ExportDialog({ tab, format, candidates }: ExportProps): ReactNode {
  const { summary } = tab;
  const { id, layout: own } = summary;
  const [request, setRequest] = useState(() => requestFor(format ?? own.id, summary));
  const [remember, setRemember] = useState(false);
  const [warned, setWarned] = useState<ExportRequest>();
  const screening = useStore((state) => state.screening);
  const { confirmedAccounts: confirmed = [] } = request;
  const company = useStore((state) => companyWithId(summary.company, state));
  const isTyping = Object.keys(request.answers).length > 0;
  const answer = useWorkerQuery(
    async (desk) => {
      await catchUpOnHistory(desk);
      return { ...(await desk.planExport(id, request)), layout: request.layout };
    },
    [id, summary.version, screening, request],
    isTyping ? 200 : 0,
  );
  const targets = useWorkerQuery((desk) => desk.targets(id), [id], 150).result;
  const plan = answer.result?.layout === request.layout ? answer.result : undefined;
  const isOwn = request.layout === own.id && !request.afresh;

  const save = async (): Promise<void> => {
    if (!plan) return;
    if (plan.errors > 0 && warned !== request) return setWarned(request);
    plan.files.forEach(download);
    closeDialog();
    notify(t('saved', { name: plan.files.map((file) => file.name).join(', ') }));
    await noteSaved(tab, request, plan, remember);
  };
  const openInTab = (): void => {
    keepAnswers(summary, request, plan, remember);
    closeDialog();
    void openWith((desk) => desk.openConverted(id, request));
  };
  const choose = (layout: string): void => {
    setRequest({ ...requestFor(layout, summary), repeatsAccepted: request.repeatsAccepted, confirmedAccounts: confirmed });
    setRemember(layout in (company ?? preferences()).answers);
  };

  const isUnconfirmed = plan !== undefined && needsConsent(plan.repeats) && !request.repeatsAccepted;
  const open = plan ? unsettledIn(plan) : [];
  // Nothing is saved before its plan is on the screen, with its warnings and what it assumes.
  const isReady = plan !== undefined && answer.isCurrent && !isUnconfirmed && !open.some(isWeighty);
  const answering = plan && {
    plan,
    answers: { ...plan.replies, ...request.answers },
    setAnswers: (answers: ExportRequest['answers']) => setRequest({ ...request, answers }),
  };
  const isWarning = warned === request && plan !== undefined && plan.errors > 0;
  const actions = (
    <>
      {isWarning && (
        <strong className="error" role="alert">
          {t('save-errors-warning', { count: plan.errors })}
        </strong>
      )}
      {!isOwn && (
        <button disabled={!isReady} onClick={openInTab}>
          {t('open-in-tab')}
        </button>
      )}
      <button
        className={isWarning ? 'danger' : 'primary'}
        disabled={!isReady || plan.refusal !== undefined}
        // The second half of a double click must not answer the warning that the first half raised.
        onClick={(event) => event.detail < 2 && void save()}
      >
        {t(isWarning ? 'save-anyway' : 'save-file')}
      </button>
    </>
  );
  return (
    <Modal title={t('export-title', { count: summary.rowCount })} size="full" actions={actions}>
      <Picker
        groups={targets ? groupsOf(targets) : untriedGroups(own, candidates)}
        isBusy={!targets}
        chosen={request.layout}
        choose={choose}
        byBank={{ fileId: id }}
      />
      <div className="detail export-detail" aria-busy={!answer.isCurrent}>
        {!isOwn && (
          <Settings
            layout={(targets?.map(({ layout }) => layout) ?? candidates).find((layout) => layout.id === request.layout)}
            chosen={request.settings}
            withoutDecided
            choose={(settings) => setRequest({ ...request, settings })}
          />
        )}
        {request.layout === own.id && (own.isOtherVersion || (own.kind === 'statement' && summary.readOnly)) && (
          <label className="check">
            <input type="checkbox" checked={!isOwn} onChange={(event) => setRequest({ ...request, afresh: event.target.checked })} />
            {t(own.isOtherVersion ? 'upgrade-version' : 'afresh')}
          </label>
        )}
        {answer.isCurrent && answer.refusal && <p className="error">{answer.refusal}</p>}
        {!plan && !answer.isCurrent && <p className="quiet">{t('working')}</p>}
        {plan && answering && (
          <>
            <Questions {...answering} remember={remember} setRemember={setRemember} />
            {summary.answer && (
              <section>
                <h3>{t('proof')}</h3>
                <ProofTable proof={summary.answer.proof} />
                <AcceptedConsent
                  repeats={plan.repeats}
                  isGiven={request.repeatsAccepted === true}
                  give={(repeatsAccepted) => setRequest({ ...request, repeatsAccepted })}
                />
                {plan.repeats.isIdSeen && isOwn && <button onClick={() => void run({ do: 'renew-ids' })}>{t('give-new-id')}</button>}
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
            <Causes causes={plan.causes} />
            <ChangedAccounts
              plan={plan}
              confirmed={confirmed}
              confirm={(confirmedAccounts) => setRequest({ ...request, confirmedAccounts })}
            />
            {plan.isOrder && !company && <HistorySwitch />}
            <Offers {...answering} />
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
            <Verdict plan={plan} held={summary.held} open={open} />
          </>
        )}
      </div>
    </Modal>
  );
}
