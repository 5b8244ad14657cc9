import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import { localClock } from '../../model/day';
import type { Approval } from '../../protocol';
import { ChangeTable } from '../changes/ChangeTable';
import { PaymentTable } from '../compare/PaymentTable';
import { valueInWords } from '../export/Prompt';
import { ProofTable } from '../rejections/ProofTable';
import { stateOf } from '../state/edit-state';
import type { Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { screeningRulesFor } from '../storage/preferences';
import { Sign } from '../ui/Sign';
import { count, sums } from '../ui/format';
import { fingerprintsOf, type Fingerprint } from './fingerprint';

function Part({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section>
      <h3>{title}</h3>
      {children}
    </section>
  );
}

function Facts({ tab, approval, fingerprints }: { tab: Tab; approval: Approval; fingerprints: readonly Fingerprint[] }): ReactNode {
  const { layout, held } = tab.summary;
  const { described, payers, rowCount, totals } = approval;
  const files = fingerprints.map(({ name, sha256 }, index) => (
    <div key={index}>
      {name}
      <br />
      <code>{sha256}</code>
    </div>
  ));
  const facts: [string, ReactNode][] = [
    [t('format'), described?.format ?? layout.title],
    [t('your-account'), payers.join('; ')],
    [t('payments'), count(rowCount)],
    [t('total'), <strong key="total">{sums(totals)}</strong>],
    [t('held'), held.count > 0 && `${count(held.count)} · ${sums(held.totals)}`],
    described
      ? [described.savedOn ? t('sha-saved', { day: formatDay(described.savedOn) }) : t('sha-opened'), files]
      : [
          t('where-file'),
          <strong key="none" className="warning">
            {t('no-file-matches')}
          </strong>,
        ],
  ];
  return (
    <dl>
      {facts
        .filter(([, value]) => value)
        .map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function ApprovalPane({ tab }: { tab: Tab }): ReactNode {
  const { id, version, name, answer, layout } = tab.summary;
  const { result, refusal, isCurrent } = useWorkerQuery(
    async (desk) => {
      const approval = await desk.approval(id, screeningRulesFor(layout.id), stateOf(tab.steps));
      return { approval, fingerprints: await fingerprintsOf(approval.described?.files ?? []) };
    },
    [id, version],
  );
  if (!result) return <p className="pane padded quiet">{refusal ?? t('working')}</p>;
  const { byDate, largest, payments, findings, changes, sources, decisions, rowCount, findingCount, described } = result.approval;
  const { today, time } = localClock();
  return (
    <section className="pane padded" aria-label={t('pane-approval')} tabIndex={0}>
      <article className="approval">
        <header>
          <h2>
            {t('pane-approval')}: {name}
          </h2>
          <span className="quiet">
            {formatDay(today)} {time.slice(0, 5)}
          </span>
          <button className="primary" disabled={!isCurrent} onClick={() => print()}>
            <Printer size={14} aria-hidden />
            {t('print')}
          </button>
        </header>
        {findings.some(({ standsOut }) => standsOut) && (
          <section className="stands-out">
            <h3>{t('standing-changed')}</h3>
            {findings
              .filter(({ standsOut }) => standsOut)
              .map(({ where, message }, index) => (
                <p key={index}>
                  <Sign of="warning" /> <strong>{where}.</strong> {message}
                </p>
              ))}
          </section>
        )}
        <Facts tab={tab} {...result} />
        <Part title={t('totals-by-date')}>
          <table className="list narrow">
            <tbody>
              {byDate.map((total, index) => (
                <tr key={index}>
                  <td>{formatDay(total.date) || '–'}</td>
                  <td>{t('rows', { count: total.count })}</td>
                  <td className="figure">{sums([total])}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Part>
        {answer && (
          <Part title={t('proof')}>
            <ProofTable proof={answer.proof} />
          </Part>
        )}
        <Part title={t('largest')}>
          <PaymentTable payments={largest} />
        </Part>
        <Part title={t('open-findings')}>
          {findings.length + decisions.length === 0 && (
            <p>{t(!described && layout.id.startsWith('table.') ? 'unchecked' : 'no-problems')}</p>
          )}
          {decisions.map((decision, index) => (
            <p key={index}>{t('assumed-earlier', { what: decision.label, value: valueInWords(decision) })}</p>
          ))}
          {findings.map(({ severity, where, message }, index) => (
            <p key={index}>
              <Sign of={severity} named />
              <strong>{where}.</strong> {message}
            </p>
          ))}
          {findingCount > findings.length && <p>{t('and-more', { count: findingCount - findings.length })}</p>}
        </Part>
        <Part title={t('changes-since-opening')}>{changes.count > 0 ? <ChangeTable changes={changes} /> : <p>{t('no-changes')}</p>}</Part>
        {sources.map((source) => (
          <Part key={source.id} title={t('made-from', { name: source.name })}>
            {source.changes.count > 0 ? <ChangeTable changes={source.changes} /> : <p>{t('no-changes')}</p>}
            {source.held.length > 0 && <h4>{t('held')}</h4>}
            {source.held.length > 0 && <PaymentTable payments={source.held} />}
          </Part>
        ))}
        <div className="signatures">
          {(['prepared-by', 'approved-by'] as const).map((role) => (
            <p key={role}>{t(role)}</p>
          ))}
        </div>
        <Part title={t('all-rows')}>
          <PaymentTable payments={payments} total={rowCount} />
        </Part>
      </article>
    </section>
  );
}
