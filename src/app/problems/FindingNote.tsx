import type { ReactNode } from 'react';
import type { Mark } from '../protocol';
import { proposeFixOf } from '../state/commands';
import { t } from '../texts';
import { Sign } from '../ui/Sign';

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
            {t('fix-one')} {keys && <kbd aria-hidden>{keys}</kbd>}
          </button>
        )}
      </div>
    </div>
  );
}
