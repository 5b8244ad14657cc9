import type { ReactNode } from 'react';
import { focusGrid, run } from '../state/commands';
import { closeDialog, type Dialog } from '../state/store';
import { t } from '../texts';
import { Modal } from '../ui/Modal';
import { ChangeTable } from './ChangeTable';

export function PreviewDialog({ title, command, changes }: Extract<Dialog, { is: 'preview' }>): ReactNode {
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
      <ChangeTable changes={changes} />
    </Modal>
  );
}
