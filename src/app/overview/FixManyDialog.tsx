import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Command } from '../../protocol';
import { editWith } from '../actions/commands';
import { ChangeTable, FixNotes } from '../changes/ChangeTable';
import { closeDialog, notify, tabWithId } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { Modal } from '../ui/Modal';

const SAFE_FIXES: Command = { do: 'fix', scope: { all: 'safe' } };
/** Of each file. Its own tab shows more. */
const LINES_SHOWN = 50;

/** Shows the safe fixes of several files, and makes them. In each file they are one undo step. */
export function FixManyDialog({ ids }: { ids: readonly string[] }): ReactNode {
  const fixable = ids.flatMap((id) => tabWithId(id)?.summary ?? []).filter(({ safeFixes }) => safeFixes > 0);
  const { result: files, refusal } = useWorkerQuery(
    (desk) => Promise.all(fixable.map(async ({ id, name }) => ({ id, name, changes: await desk.preview(id, SAFE_FIXES) }))),
    ids,
  );
  const apply = async (): Promise<void> => {
    closeDialog();
    let total = 0;
    for (const { id } of files ?? []) if ((await editWith(id, (desk) => desk.run(id, SAFE_FIXES)))?.changed) total++;
    notify(t('fixed-files', { total }));
  };
  const action = (
    <button className="primary" disabled={!files} onClick={() => void apply()}>
      {files ? t('apply-changes', { count: files.reduce((sum, { changes }) => sum + changes.count, 0) }) : t('working')}
    </button>
  );
  return (
    <Modal title={t('safe-fixes')} size="wide" actions={action}>
      {refusal && <p className="error">{refusal}</p>}
      {files?.map(({ id, name, changes }) => (
        <section key={id} className="file-changes" aria-label={name}>
          <h3>{name}</h3>
          <FixNotes changes={changes} />
          <ChangeTable changes={{ ...changes, lines: changes.lines.slice(0, LINES_SHOWN) }} />
        </section>
      ))}
    </Modal>
  );
}
