import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Mark } from '../../protocol';
import { proposeFixOf } from '../actions/commands';
import { Sign } from '../ui/Sign';

/** What the bank found is not fixed: the user mends the row, or decides to send it again. */
export const isRejection = ({ rule }: Mark): boolean => rule.startsWith('reject');

/** One finding in full: what is wrong, whose rule it is, and its fix. */
export function FindingNote({ mark, keys }: { mark: Mark; keys?: string }): ReactNode {
  return (
    <div className="finding">
      <strong className={mark.severity}>
        <Sign of={mark.severity} />
        {mark.title}
      </strong>
      <p>{mark.message}</p>
      <div className="finding-foot">
        <small className="quiet">{mark.source}</small>
        {mark.fixable && (
          <button onClick={() => void proposeFixOf(mark)}>
            {isRejection(mark) ? t('resend-as-is', { count: 1 }) : t('fix-one')} {keys && <kbd aria-hidden>{keys}</kbd>}
          </button>
        )}
      </div>
    </div>
  );
}
