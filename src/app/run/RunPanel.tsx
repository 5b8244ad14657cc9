import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { RunPlan, RunRequest } from '../../protocol';
import { Prompt } from '../export/Prompt';
import { ReportTable } from '../export/ReportTable';
import { Sign } from '../ui/Sign';
import { download, sums } from '../ui/format';
import { placeInWords } from './RunSheet';

const FINDINGS_SHOWN = 20;

interface PanelProps {
  plan: RunPlan;
  request: RunRequest;
  change(changes: Partial<RunRequest>): void;
}

const FIXES_SHOWN = 200;

/** What the formats' safe fixes have changed, such as letters that a bank does not take. */
const respeltIn = (files: RunPlan['files']): string[] =>
  [...new Set(files.flatMap(({ fixes }) => fixes.flatMap(({ value, fixedTo }) => (fixedTo ? `${value} → ${fixedTo}` : []))))].slice(
    0,
    FIXES_SHOWN,
  );

function Confirmations({ plan, request: { confirmedAccounts }, change }: PanelProps): ReactNode {
  return plan.changedAccounts.map(({ name, account, usual }) => (
    <section key={`${name} ${account}`} className="stands-out">
      <p>
        <Sign of="warning" /> <strong>{name}</strong>: {t('account-instead', { account, usual })}
      </p>
      <label className="check">
        <input
          type="checkbox"
          checked={confirmedAccounts.includes(account)}
          onChange={({ target }) =>
            change({
              confirmedAccounts: target.checked ? [...confirmedAccounts, account] : confirmedAccounts.filter((other) => other !== account),
            })
          }
        />
        {t('confirm-account', { name, account })}
      </label>
    </section>
  ));
}

/** The run's files, with what each still needs or assumes. Once they are saved, each can be saved again. */
export function RunPanel(props: PanelProps): ReactNode {
  const { plan, request, change } = props;
  const { formats, files, downloads, savedOn } = plan;
  const findings = plan.findings.filter(({ row }) => row === 0).toSorted((one, other) => one.severity.localeCompare(other.severity));
  return (
    <>
      {!savedOn && <Confirmations {...props} />}
      <h2>{t('bank-files')}</h2>
      {formats.map(({ id, title, asked, replies, report }) => (
        <section key={id} className="run-format" aria-label={title}>
          <h3>{title}</h3>
          {files
            .filter(({ format }) => format === id)
            .map(({ name, account, count, totals }) => (
              <p key={name}>
                <strong>{sums(totals)}</strong> · {t('rows', { count })}
                <small className="quiet">
                  {t('your-account')}: {account}
                </small>
                {savedOn ? (
                  <button className="link" onClick={() => downloads.filter((file) => file.name === name).forEach(download)}>
                    {name}
                  </button>
                ) : (
                  <small className="quiet">{name}</small>
                )}
              </p>
            ))}
          {(savedOn ? [] : asked).map((one) => (
            <Prompt
              key={one.name}
              asked={one}
              answer={request.answers[id]?.[one.name] ?? replies[one.name] ?? ''}
              setAnswer={(answer) => change({ answers: { ...request.answers, [id]: { ...request.answers[id], [one.name]: answer } } })}
            />
          ))}
          <details>
            <summary>{t('what-changes')}</summary>
            {respeltIn(files.filter(({ format }) => format === id)).map((text) => (
              <p key={text}>{text}</p>
            ))}
            <ReportTable report={report} />
          </details>
        </section>
      ))}
      {findings.slice(0, FINDINGS_SHOWN).map((finding, index) => (
        <p key={index}>
          <Sign of={finding.severity} named /> <strong>{placeInWords(finding)}.</strong> {finding.message}
        </p>
      ))}
      {findings.length > FINDINGS_SHOWN && <p className="quiet">{t('and-more', { count: findings.length - FINDINGS_SHOWN })}</p>}
    </>
  );
}
