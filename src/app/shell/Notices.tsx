import { X } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { t } from '../../messages/page-texts';
import { useDesign } from '../state/design';
import { closeDialog, dismiss, getState, useStore, type Notice } from '../state/store';
import { restartWorker } from '../state/worker';
import { Sign } from '../ui/Sign';

const SHOWN_MS = 5000;

function Line({ notice: { id, text, isFault, action, otherAction } }: { notice: Notice }): ReactNode {
  const lasts = isFault || action !== undefined;
  useEffect(() => {
    const timer = lasts ? undefined : setTimeout(() => dismiss(id), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [id, lasts]);
  return (
    <div className="notice" role={isFault ? 'alert' : undefined}>
      {isFault && <Sign of="error" />}
      <span>{text}</span>
      {[action, otherAction].map(
        (offered) =>
          offered && (
            <button
              key={offered.label}
              onClick={() => {
                dismiss(id);
                offered.run();
              }}
            >
              {offered.label}
            </button>
          ),
      )}
      <button className="plain" aria-label={t('dismiss')} onClick={() => dismiss(id)}>
        <X size={14} aria-hidden />
      </button>
    </div>
  );
}

function cancel(): void {
  if (getState().dialogs.length > 0) closeDialog();
  restartWorker();
}

/** Puts the notices in the open dialog, or else on the page. They stay put otherwise, since moving them would lose the focus. */
function placeNotices(host: HTMLElement): void {
  const place = document.querySelector('dialog[open]') ?? document.body;
  if (host.parentElement !== place) place.append(host);
}

/** What the page has to say, and the progress of long work. An open dialog shuts out the page, so they move into it. */
export function Notices(): ReactNode {
  const [notices, busy] = [useStore((state) => state.notices), useStore((state) => state.busy)];
  // The designer swaps one dialog element for another when a design is begun or discarded.
  const [dialog, hasDesign] = [useStore((state) => state.dialogs[0]), useDesign((state) => state.design !== undefined)];
  const host = useRef(document.createElement('div')).current;
  useLayoutEffect(() => placeNotices(host), [dialog, hasDesign, notices, busy, host]);
  useLayoutEffect(() => () => host.remove(), [host]);
  return createPortal(
    <section className="notices" aria-label={t('notices')} aria-live="polite">
      {notices.map((notice) => (
        <Line key={notice.id} notice={notice} />
      ))}
      {busy && (
        <div className="notice">
          {t('working')} <progress aria-label={t('working')} />
          <button onClick={cancel}>{t('stop')}</button>
        </div>
      )}
    </section>,
    host,
  );
}
