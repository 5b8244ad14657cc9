import { useEffect, useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { focusGrid, run } from '../actions/commands';
import { closeDialog, type Dialog } from '../state/store';
import { Modal } from '../ui/Modal';
import { ChangeTable, FixNotes } from './ChangeTable';

/** A long list is drawn in steps, so that the page goes on answering. */
const LINES_AT_A_TIME = 40;

export function PreviewDialog({ title, command, changes }: Extract<Dialog, { is: 'preview' }>): ReactNode {
  const [drawn, setDrawn] = useState(LINES_AT_A_TIME);
  useEffect(() => {
    if (drawn >= changes.lines.length) return;
    const frame = requestAnimationFrame(() => setDrawn(drawn + LINES_AT_A_TIME));
    return () => cancelAnimationFrame(frame);
  }, [drawn, changes]);
  const apply = (): void => {
    closeDialog();
    void run(command).then(focusGrid);
  };
  const action = (
    <button className="primary" data-autofocus onClick={apply}>
      {t('apply-changes', { count: changes.count })}
    </button>
  );
  return (
    <Modal title={title} size="wide" actions={action}>
      <FixNotes changes={changes} />
      <ChangeTable changes={{ ...changes, lines: changes.lines.slice(0, drawn) }} />
    </Modal>
  );
}
