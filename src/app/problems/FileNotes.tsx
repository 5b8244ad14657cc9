import { useId, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { LayoutCard, Summary } from '../../protocol';
import { walkProblems } from '../actions/commands';
import { RejectionButtons } from '../rejections/RejectionCard';
import type { Tab } from '../state/store';
import { holdsPayments } from '../ui/format';
import { ProfileOffer } from './ProfileOffer';
import type { Panel } from './use-panel';

export const notesOn = ({ inferred, legacy }: LayoutCard): string[] => [
  ...(inferred ? [t('inferred-note', { what: inferred })] : []),
  ...(legacy ? [t('legacy-note', { what: legacy })] : []),
];

function FormatNotes({ layout }: { layout: LayoutCard }): ReactNode {
  const [id, notes] = [useId(), notesOn(layout)];
  return (
    notes.length > 0 && (
      <div>
        <button className="link" popoverTarget={id}>
          {t('format-notes')}
        </button>
        <div id={id} popover="auto" className="format-notes">
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </div>
      </div>
    )
  );
}

/** What the Problems panel offers, for as long as it is away. */
function Offers({ summary }: { summary: Summary }): ReactNode {
  return (
    <>
      <ProfileOffer summary={summary} isBrief />
      <FormatNotes layout={summary.layout} />
      {holdsPayments(summary) && (
        <p>
          {t('rejection-invite')} <RejectionButtons id={summary.id} className="link" />
        </p>
      )}
    </>
  );
}

/** What the note bar says while it has no finding to explain. */
export function FileNotes({ tab, panel }: { tab: Tab; panel: Panel }): ReactNode {
  const { checked, problems, verdict, readOnly, layout } = tab.summary;
  if (checked < 1) return <p>{t('checking')}</p>;
  if (problems.length > 0)
    return (
      <p>
        {t('choose-marked')}{' '}
        <button className="link" data-repeats onClick={() => void walkProblems(tab, 1)}>
          {t('next-problem')}
        </button>
        {!panel.isOpen && (
          <button className="link" onClick={panel.open}>
            {t('problems')}
          </button>
        )}
      </p>
    );
  return (
    <div className="file-notes">
      <p>
        {verdict === 'assumed' && `${t('assumed-note')} `}
        {t(readOnly ? 'read-only-note' : layout.id.startsWith('table.') ? 'table-unchecked' : 'offline-limits')}
      </p>
      {!panel.isOpen && <Offers summary={tab.summary} />}
    </div>
  );
}
