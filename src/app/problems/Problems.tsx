import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { ProblemGroup, Summary } from '../../protocol';
import { goToFinding, proposeFix } from '../actions/commands';
import { AnswerCard, RejectionInvite, ReportAlone } from '../rejections/RejectionCard';
import { useWorkerQuery } from '../state/use-worker-query';
import { Sign } from '../ui/Sign';
import { count, holdsPayments } from '../ui/format';
import { notesOn } from './FileNotes';
import { isRejection } from './FindingNote';
import { ProfileOffer } from './ProfileOffer';

export const PROBLEMS_PANEL = 'problems';

function Occurrences({ summary, group }: { summary: Summary; group: ProblemGroup }): ReactNode {
  const { rule, severity } = group.first;
  const { result = [] } = useWorkerQuery(
    (desk) => desk.listProblems(summary.id, rule, severity),
    [summary.id, summary.version, rule, severity],
  );
  return (
    <ul className="occurrences">
      {result.map(({ mark, where }, index) => (
        <li key={index}>
          <button className="plain" onClick={() => void goToFinding(mark)}>
            <strong>{where}.</strong> {mark.message}
          </button>
        </li>
      ))}
      {result.length > 0 && group.count > result.length && (
        <li className="quiet">{t('and-more', { count: group.count - result.length })}</li>
      )}
    </ul>
  );
}

function Cause({ summary, group }: { summary: Summary; group: ProblemGroup }): ReactNode {
  const { first, fixable, where } = group;
  const [isOpen, setOpen] = useState(false);
  return (
    <li className="card">
      <h3 className={first.severity}>
        <button className="plain" onClick={() => void goToFinding(first)}>
          <Sign of={first.severity} named />
          {first.title}
          {group.count > 1 && ` · ${count(group.count)}`}
        </button>
      </h3>
      {isOpen && group.count > 1 ? (
        <Occurrences summary={summary} group={group} />
      ) : (
        <p>
          <strong>{where}.</strong> {first.message}
        </p>
      )}
      <small className="quiet source-name" title={first.source}>
        {first.source}
      </small>
      <div className="buttons">
        {fixable > 0 && (
          <button className={isRejection(first) ? undefined : 'primary'} onClick={() => void proposeFix(first.title, { rule: first.rule })}>
            {t(isRejection(first) ? 'resend-as-is' : 'review-and-fix', { count: fixable })}
          </button>
        )}
        <button onClick={() => void goToFinding(first)}>{t(group.count > 1 ? 'go-to-first' : 'go-to')}</button>
        {group.count > 1 && (
          <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {t(isOpen ? 'list-fewer' : 'list-all')}
          </button>
        )}
      </div>
    </li>
  );
}

export function Problems({ summary }: { summary: Summary }): ReactNode {
  const { problems, safeFixes, checked, layout } = summary;
  return (
    <aside id={PROBLEMS_PANEL} className="problems" aria-labelledby="problems-title" tabIndex={0}>
      <header>
        <h2 id="problems-title">{t('problems')}</h2>
        {problems.length > 0 && <span className="quiet">{t('f8-next')}</span>}
      </header>
      {summary.answer && <AnswerCard id={summary.id} answer={summary.answer} />}
      {safeFixes > 0 && (
        <button onClick={() => void proposeFix(t('safe-fixes'), { all: 'safe' })}>
          {t('fix-all-safe', { count: safeFixes })} <kbd aria-hidden>F9</kbd>
        </button>
      )}
      {checked < 1 && <p className="quiet">{t('checking')}</p>}
      {layout.kind === 'status' && <ReportAlone summary={summary} />}
      <ul>
        {problems.map((group) => (
          <Cause key={`${group.first.severity} ${group.first.rule}`} summary={summary} group={group} />
        ))}
      </ul>
      <ProfileOffer summary={summary} />
      {notesOn(layout).map((note) => (
        <p key={note} className="card dashed">
          {note}
        </p>
      ))}
      {holdsPayments(summary) && <RejectionInvite id={summary.id} />}
    </aside>
  );
}

/** On a small screen the panel stands above the payments, folded unless it has word from the bank. */
export function FoldedProblems({ summary }: { summary: Summary }): ReactNode {
  const { errors, warnings, answer, layout } = summary;
  return (
    <details className="folded-problems" open={answer !== undefined || layout.kind === 'status'}>
      <summary>
        {t('problems')}
        {errors + warnings > 0 && ` · ${count(errors + warnings)}`}
      </summary>
      <Problems summary={summary} />
    </details>
  );
}
