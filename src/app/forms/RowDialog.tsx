import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { run } from '../actions/commands';
import type { Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { Modal } from '../ui/Modal';
import { useSmallScreen } from '../ui/small-screen';
import { FieldForm } from './FieldForm';

export function RowDialog({ tab: { summary, cursor } }: { tab: Tab }): ReactNode {
  const rows = { top: cursor.row, bottom: cursor.row };
  const [pointed] = useState({ key: cursor.key });
  const { result } = useWorkerQuery(
    async (desk) => ({ form: await desk.form(summary.id, cursor.row), number: (await desk.rows(summary.id, rows, []))[0]?.number }),
    [summary.id, summary.version, cursor.row],
  );
  // A sound payment is opened to be read, and a phone's keyboard would hide half of it.
  const isForReading = useSmallScreen() && !result?.form.fields.some(({ cell }) => cell.mark);
  const set = (key: string, typed: string): void => void run({ do: 'set', range: { ...rows, keys: [key] }, typed });
  return (
    <Modal title={t('row-title', { row: result?.number ?? '' })} size="wide">
      {result && <FieldForm form={result.form} readOnly={summary.readOnly} pointed={isForReading ? undefined : pointed} set={set} />}
    </Modal>
  );
}
