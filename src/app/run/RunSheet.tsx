import { Printer } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import { localClock } from '../../model/day';
import type { RunPlan } from '../../protocol';
import { fingerprintsOf, type Fingerprint } from '../approval/fingerprint';
import { ChangeTable } from '../changes/ChangeTable';
import { valueInWords } from '../export/Prompt';
import { Sign } from '../ui/Sign';
import { money, sums } from '../ui/format';
import { outcomeInWords, PayeeCell } from './ItemTable';
import { RunProof } from './RunProof';

const MOST_PRINTED_FINDINGS = 500;

export const placeInWords = ({ file, row }: RunPlan['findings'][number]): string => (row ? `${file}, ${t('where-row', { row })}` : file);

/** One approval sheet for all of a run's files. */
export function RunSheet({ plan }: { plan: RunPlan }): ReactNode {
  const { company, dueBy, proof, files, formats, downloads, changedAccounts, findings, items, changes, savedOn } = plan;
  const [fingerprints, setFingerprints] = useState<readonly Fingerprint[]>([]);
  useEffect(() => void fingerprintsOf(savedOn ? downloads : []).then(setFingerprints), [downloads, savedOn]);
  const decisions = files.flatMap(({ name, decisions: own }) => own.map((decision) => ({ name, decision })));
  return (
    <article className="approval">
      <header>
        <h2>
          {t('pane-approval')}: {company}
        </h2>
        <span className="quiet">
          {formatDay(savedOn ?? localClock().today)}
          {dueBy && ` · ${t('due-by')} ${formatDay(dueBy)}`}
        </span>
        <button className="primary" onClick={() => print()}>
          <Printer size={14} aria-hidden /> {t('print')}
        </button>
      </header>
      {!savedOn && <strong className="warning">{t('run-unsaved')}</strong>}
      {changedAccounts.length > 0 && (
        <section className="stands-out">
          <h3>{t('standing-changed')}</h3>
          {changedAccounts.map(({ name, account, usual }, index) => (
            <p key={index}>
              <Sign of="warning" /> <strong>{name}</strong>: {t('account-instead', { account, usual })}
            </p>
          ))}
        </section>
      )}
      <h3>{t('proof')}</h3>
      <RunProof proof={proof} />
      <h3>{t('bank-files')}</h3>
      <table className="list run-files-sheet">
        <tbody>
          {files.map(({ name, format, account, count, totals }) => {
            const sha256 = fingerprints.find((one) => one.name === name)?.sha256;
            return (
              <tr key={name}>
                <td>
                  <strong>{name}</strong> {formats.find(({ id }) => id === format)?.title}
                  {sha256 && (
                    <small>
                      SHA-256 <code>{sha256}</code>
                    </small>
                  )}
                </td>
                <td>{account}</td>
                <td className="whole">{t('rows', { count })}</td>
                <td className="figure">{sums(totals)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <h3>{t('open-findings')}</h3>
      {plan.verdict === 'clean' && <p>{t('no-problems')}</p>}
      {decisions.map(({ name, decision }, index) => (
        <p key={index}>
          <strong>{name}.</strong> {t('assumed')}: {decision.label}: {valueInWords(decision)}
        </p>
      ))}
      {findings.slice(0, MOST_PRINTED_FINDINGS).map((finding, index) => (
        <p key={index}>
          <Sign of={finding.severity} named /> <strong>{placeInWords(finding)}.</strong> {finding.message}
        </p>
      ))}
      {findings.length > MOST_PRINTED_FINDINGS && <p>{t('and-more', { count: findings.length - MOST_PRINTED_FINDINGS })}</p>}
      {changes.map((list, index) => (
        <section key={index}>
          <h3>
            {t('changes-since-opening')}: {list.name}
          </h3>
          <ChangeTable changes={list.changes} />
        </section>
      ))}
      <div className="signatures">
        <p>{t('prepared-by')}</p>
        <p>{t('approved-by')}</p>
      </div>
      <h3>{t('open-items')}</h3>
      <table className="list run-items">
        <thead>
          <tr>
            <th>{t('payee')}</th>
            <th>{t('item-number')}</th>
            <th>{t('item-due')}</th>
            <th className="figure">{t('item-open')}</th>
            <th>{t('in-this-run')}</th>
          </tr>
        </thead>
        <tbody>
          {items.map((item) => (
            <tr key={item.id} className={`outcome-${item.outcome}`}>
              <PayeeCell item={item} />
              <td>{item.number}</td>
              <td className="whole">{formatDay(item.due)}</td>
              <td className="figure">{money({ amount: item.amount ?? '?', currency: item.currency })}</td>
              <td>{outcomeInWords(item)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  );
}
