import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { localClock, secondsOn } from '../../model/day';
import { addedUp } from '../../model/total';
import type { Asked, ExportPlan, ExportRequest } from '../../protocol';
import { companyWithId } from '../actions/companies';
import { HistorySwitch } from '../export/HistorySwitch';
import { Prompt } from '../export/Prompt';
import { noteSaved, requestFor } from '../export/saving';
import { byCountry } from '../library/groups';
import { closeDialog, notify, useStore } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { ask, type RemoteDesk } from '../state/worker';
import { catchUpOnHistory } from '../storage/history';
import { FileVerdict } from '../ui/FileVerdict';
import { Modal } from '../ui/Modal';
import { Picker } from '../ui/Picker';
import { Settings } from '../ui/Settings';
import { download, sums } from '../ui/format';
import { isBatch } from './lines';
import { answerOf, askedOf, askedTogether, byPayer, peersOf, whyLeftOut, withIdTwins, withSuccessors, type Outgoing } from './outgoing';
import { OutgoingFile } from './OutgoingFile';

/** In the place of a format's id. */
const AS_THEY_ARE = 'as-they-are';

type Planned = Pick<Outgoing, 'plan' | 'refusal'>;

const planned = (desk: RemoteDesk, { tab, request }: Outgoing): Promise<Planned> =>
  desk.planExport(tab.summary.id, request).then(
    (plan: ExportPlan) => ({ plan }),
    (cause: unknown) => ({ refusal: cause instanceof Error ? cause.message : String(cause) }),
  );

async function saveZip(files: readonly Outgoing[], leftOut: readonly Outgoing[]): Promise<void> {
  const zip = await ask((desk) => desk.zipOfShown(files.map(({ tab }) => tab.summary.id)));
  if (!zip) return;
  download(zip);
  closeDialog();
  notify(t('saved', { name: zip.name }));
  if (leftOut.length > 0) notify(t('not-in-zip', { names: leftOut.map(({ tab }) => tab.summary.name).join(', ') }), true);
  for (const { tab, request, plan } of files) if (plan) await noteSaved(tab, request, plan);
}

/** Exports several files into one ZIP. Each goes the way of a single export, and one that cannot go does not stop the others. */
export function ExportManyDialog({ ids }: { ids: readonly string[] }): ReactNode {
  const [tabs, language, screening] = [
    useStore((state) => state.tabs),
    useStore((state) => state.language),
    useStore((state) => state.screening),
  ];
  const [clock] = useState(() => localClock());
  const [format, setFormat] = useState(AS_THEY_ARE);
  const [settings, setSettings] = useState<ExportRequest['settings']>({});
  const [changes, setChanges] = useState<Readonly<Record<string, Partial<ExportRequest>>>>({});
  const [meant, setMeant] = useState<Readonly<Record<string, boolean>>>({});
  const [passedOn, setPassedOn] = useState<ExportRequest['answers']>({});
  const [isSaving, setSaving] = useState(false);
  const layouts = useWorkerQuery((desk) => desk.library(), []).result?.layouts ?? [];

  const requested = ids
    .flatMap((id) => tabs.find(({ summary }) => summary.id === id) ?? [])
    .map((tab, index): Outgoing => {
      const { id, layout } = tab.summary;
      const usual = format === AS_THEY_ARE ? { ...requestFor(layout.id, tab.summary), afresh: false } : requestFor(format, tab.summary);
      return { tab, isMeant: meant[id], request: { ...usual, settings, time: secondsOn(clock, index).time, ...changes[id] } };
    });
  const answer = useWorkerQuery(
    async (desk) => {
      await catchUpOnHistory(desk);
      return { format, plans: await Promise.all(requested.map((file) => planned(desk, file))) };
    },
    [screening, requested.map(({ tab, request }) => [tab.summary.version, request])],
    200,
  );
  const plans = answer.result?.format === format ? answer.result.plans : undefined;
  const files = plans ? withIdTwins(withSuccessors(requested.map((file, index) => ({ ...file, ...plans[index] })))) : [];
  const [ready, leftOut] = [files.filter((file) => !whyLeftOut(file)), files.filter(whyLeftOut)];
  const warned = ready.filter(({ plan, idTwin }) => plan?.warnings || idTwin);

  const change = (changed: readonly Outgoing[], of: (request: ExportRequest) => Partial<ExportRequest>): void => {
    const own = changed.map(({ tab: { summary }, request }) => [summary.id, { ...changes[summary.id], ...of(request) }] as const);
    setChanges({ ...changes, ...Object.fromEntries(own) });
  };
  const promptFor = (own: readonly Outgoing[], asked: Asked): ReactNode => {
    const [first] = askedOf(own, asked);
    if (!first) return null;
    const [given, peers] = [answerOf(first, asked), peersOf(first, files, asked, passedOn)];
    const answerFor = (some: readonly Outgoing[], text: string): void =>
      change(askedOf(some, asked), ({ answers }) => ({ answers: { ...answers, [asked.name]: text } }));
    const passOn = (): void => {
      answerFor(peers, given);
      setPassedOn({ ...passedOn, [asked.name]: given });
    };
    return (
      <div key={`${asked.is} ${asked.name}`} className="shared-prompt">
        <Prompt asked={asked} answer={given} setAnswer={(text) => answerFor(own, text)} />
        {given && peers.some((peer) => answerOf(peer, asked) !== given) && (
          <button className="link" onClick={passOn}>
            {t('answer-for-all', { total: peers.length })}
          </button>
        )}
      </div>
    );
  };
  const choose = (id: string): void => {
    setFormat(id);
    setSettings({});
    setChanges({});
    setMeant({});
  };
  const save = (): void => {
    setSaving(true);
    void saveZip(ready, leftOut).finally(() => setSaving(false));
  };

  const hasStatements = requested.some(({ tab }) => tab.summary.layout.kind === 'statement');
  const targets = layouts.filter(({ direction, kind }) => direction !== 'download' || (hasStatements && kind === 'statement'));
  const groups = [{ title: t('fit-same'), choices: [{ id: AS_THEY_ARE, title: t('each-as-it-is') }] }, ...byCountry(targets, language)];
  const action = (
    <button className="primary" disabled={!answer.isCurrent || ready.length === 0 || isSaving} onClick={save}>
      {t('save-zip', { ready: ready.length, total: requested.length })}
    </button>
  );
  return (
    <Modal title={t('zip-title')} size="full" actions={action}>
      <Picker groups={groups} chosen={format} choose={choose} byBank={{}} />
      <div className="detail export-detail" aria-busy={!answer.isCurrent}>
        <Settings layout={layouts.find(({ id }) => id === format)} chosen={settings} withoutDecided choose={setSettings} />
        {!plans && <p className="quiet">{answer.isCurrent ? answer.refusal : t('working')}</p>}
        {byPayer(files).map((own) => {
          const { id, name, company, clientName, clientAccounts = [] } = own[0]?.tab.summary ?? {};
          const payer = clientAccounts.length > 0 ? clientAccounts : [name, t('no-payer')];
          return (
            <section key={id} className="payer">
              <h3>{[companyWithId(company)?.name ?? clientName, ...payer].filter(Boolean).join(' · ')}</h3>
              {askedTogether(own).map((asked) => promptFor(own, asked))}
              <ul>
                {own.map((file) => (
                  <OutgoingFile
                    key={file.tab.summary.id}
                    file={file}
                    change={(changed) => change([file], () => changed)}
                    setMeant={(isMeant) => setMeant({ ...meant, [file.tab.summary.id]: isMeant })}
                  />
                ))}
              </ul>
            </section>
          );
        })}
        {ready.some(({ tab, plan }) => plan?.isOrder && !tab.summary.company) && <HistorySwitch />}
        <span className="spacer" />
        {plans && (
          <div className="export-verdict" role="status">
            {ready.length > 0 && (
              <p>
                <strong>{t('read-back')}</strong>{' '}
                {[
                  t('file-count', { count: ready.length }),
                  sums(addedUp(ready.flatMap(({ tab, plan }) => (isBatch(tab.summary) && plan?.totals) || []))),
                ]
                  .filter(Boolean)
                  .join(', ')}
              </p>
            )}
            {warned.length > 0 && (
              <p>
                <FileVerdict sign="warning" words={t('with-warnings', { total: warned.length })} />
              </p>
            )}
            {leftOut.length > 0 && (
              <p>
                <FileVerdict sign="error" words={t('left-out-files', { total: leftOut.length })} />
              </p>
            )}
          </div>
        )}
      </div>
    </Modal>
  );
}
